import { comparePerlVersions as order, isPerlVersion } from '../../../../version/decimal.ts'

// Version ranges as CPAN's metadata writes them: `1.2` is a minimum, and `>= 1.2, != 1.5, < 2` is a range.

interface Range {
  minimum?: string
  maximum?: string
  excluded: string[]
}

function clausesOf(range: string): { operator: string; version: string }[] {
  return range.split(',').map((clause) => {
    const [, operator = '>=', version = ''] = /^(==|!=|[<>]=?)?\s*(.*)$/s.exec(clause.trim()) ?? []
    return { operator, version }
  })
}

export function checkRange(range: string): string | undefined {
  if (clausesOf(range).every(({ version }) => isPerlVersion(version))) return undefined
  return 'Use a Perl version such as 1.23, 0 for any, or a range such as ">= 1.2, != 1.5".'
}

const isDotted = (version: string) => /^v|\..*\./.test(version)

/** A dotted version gets its `v` and three parts. A decimal one keeps its digits. */
export function normalVersion(version: string): string {
  if (!isDotted(version)) return version.replace(/^\./, '0.')
  const parts = version.replace(/[v_]/g, '').split('.').map(Number)
  return `v${[...parts, 0, 0].slice(0, Math.max(3, parts.length)).join('.')}`
}

/** `v5.10.1` as `5.010001`. */
export function asDecimal(version: string): string {
  const [whole = '', ...rest] = normalVersion(version).replace(/[v_]/g, '').split('.')
  const digits = rest.map((part) => (isDotted(version) ? part.padStart(3, '0') : part)).join('')
  return `${whole}.${digits.padEnd(Math.max(3, Math.ceil(digits.length / 3) * 3), '0')}`
}

export function isAtLeast(version: string, minimum: string): boolean {
  return order(version, minimum) >= 0
}

export function minimumOf(range: string): string | undefined {
  return clausesOf(range).find(({ operator }) => /^(>|==)/.test(operator))?.version
}

/** The one range that meets all of these, or undefined where no version can. */
export function mergeRanges(ranges: readonly string[]): string | undefined {
  const range: Range = { excluded: [] }
  let exact: string | undefined
  ranges.flatMap(clausesOf).forEach(({ operator, version: written }, index) => {
    const version = normalVersion(written)
    const { minimum = version, maximum = version } = range
    const isAny = version === '0' && index > 0
    if (/^(>|==)/.test(operator) && order(version, minimum) >= 0 && !(isAny && operator !== '=='))
      range.minimum = version
    if (/^(<|==)/.test(operator) && order(version, maximum) <= 0) range.maximum = version
    if (['<', '>', '!='].includes(operator) && !range.excluded.includes(version)) range.excluded.push(version)
    if (range.minimum && range.maximum && order(range.minimum, range.maximum) === 0) exact ??= range.minimum
  })
  const { minimum, maximum } = range
  const excluded = range.excluded.filter((each) => isAtLeast(each, minimum ?? each) && isAtLeast(maximum ?? each, each))
  if (minimum && maximum && order(minimum, maximum) > 0) return undefined
  if (exact) return excluded.length > 0 ? undefined : `== ${exact}`
  return written({ minimum, maximum, excluded })
}

function written({ minimum, maximum, excluded }: Range): string {
  if (minimum && !maximum && excluded.length === 0) return minimum
  const bound = (sign: string, version: string | undefined) =>
    version ? [`${sign}${excluded.some((each) => order(each, version) === 0) ? '' : '='} ${version}`] : []
  const inside = excluded.filter((each) => [minimum, maximum].every((end) => !end || order(each, end) !== 0))
  return [...bound('>', minimum), ...bound('<', maximum), ...inside.map((each) => `!= ${each}`)].join(', ')
}

export function checkVersion(version: string): string | undefined {
  return isPerlVersion(version) ? undefined : 'Use a Perl version, such as 1.23.'
}
