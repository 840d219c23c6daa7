import satisfies from 'semver/functions/satisfies.js'
import { partsOf } from './spellings.ts'

/** An ecosystem's way to write which versions will do. */
export interface Dialect {
  fits(range: string, version: string): boolean
  /** A range that admits `version`, for one that cannot be mended clause by clause. */
  instead(range: string, version: string): string
  /** The operator that admits one version alone. */
  exactly: string
}

export const NPM_RANGES: Dialect = {
  exactly: '',
  fits: (range, version) => range === '' || range === '*' || satisfies(version, range),
  instead: (range, version) => (/[\s<]/.test(range) ? `${range} || ^${version}` : `^${version}`),
}

export const CARGO_RANGES: Dialect = {
  exactly: '=',
  fits(range, version) {
    const clauses = range.split(',').map((clause) => clause.trim().replace(/^(?=\d)(?![\d.]*[*xX])/, '^'))
    return range === '' || satisfies(version, clauses.join(' '))
  },
  instead: (_range, version) => version,
}

const SIMPLE = /^(?:(?:[~^]|[>~=]?=|===) ?)?v?(\d+\.\d+\.\d[\w.+-]*)$/
const CLAUSE = /((?:[~^]|[<>~=!]?=|===|[<>]) ?)?(v?)(\d[\w.*+!-]*)/g

/** The version in a range that is one operator and one whole version. */
export function namedBy(range: string): string | undefined {
  return /[*xX]$/.test(range) ? undefined : SIMPLE.exec(range)?.[1]
}

/**
 * A peer range says all that will do, so it changes as little as it can. It admits no prerelease unless it names one,
 * so one is added to it, and taken off again by the final release.
 */
export function movedPeerRange(range: string, version: string, dialect: Dialect): string {
  const { numbers, suffix } = partsOf(version)
  const final = numbers.join('.')
  if (suffix && dialect.fits(range, version)) return range
  const [, before = '', added = ''] = /^(.*) \|\| \^([\d.]+)-[\w.-]+$/.exec(range) ?? []
  const own = added && dialect.fits(before, added) ? before : range
  if (!dialect.fits(own, final)) return movedRange(own, version, dialect, true)
  if (suffix) return `${own} || ^${version.replace(/\+.*/, '')}`
  return own.replace(/(\d+\.\d+\.\d+)-[a-z][\w.-]*/gi, (whole, core: string) => (core === final ? final : whole))
}

/** The range, with its operators, moved so that it admits `version`. With `widens` its lower bound stays. */
export function movedRange(range: string, version: string, dialect: Dialect, widens: boolean): string {
  const { numbers } = partsOf(version)
  const first = (count: number) => [...numbers, 0, 0].slice(0, count)
  // Build metadata means nothing in a range, and Python forbids it in most.
  const whole = version.replace(/\+.*/, '')
  const isBounded = range.includes('<')

  function bound(operator: string, old: string): string {
    const parts = old.split('.')
    const wildcard = parts.findIndex((part) => /^[*xX]$/.test(part))
    if (operator === '!=' || (operator.startsWith('>') && widens && isBounded)) return old
    if (operator.startsWith('<') && dialect.fits(operator + old, numbers.join('.'))) return old
    if (operator === '<') {
      // The ceiling stays as far off: <2 becomes <3, and <0.3 becomes <0.4.
      const { numbers: ceiling, suffix } = partsOf(old)
      const at = Math.max(0, ceiling.findLastIndex(Boolean))
      const raised = ceiling.map((_, index) => (index > at ? 0 : (numbers[index] ?? 0) + Number(index === at)))
      return raised.join('.') + suffix
    }
    if (wildcard !== -1) return [...first(wildcard), ...parts.slice(wildcard)].join('.')
    // In these the count of numbers says how much may change.
    const isCounted = operator === '~=' || (operator === '' && dialect === NPM_RANGES && parts.length < 3)
    return isCounted ? first(partsOf(old).numbers.length).join('.') + partsOf(whole).suffix : whole
  }

  const moved = /\|\|| - /.test(range)
    ? range
    : range.replace(CLAUSE, (_, operator: string | undefined, v: string, old: string) => {
        const next = bound(operator?.trim() ?? '', old)
        return (next === old ? (operator ?? '') : (operator ?? '').replace(/^>(?!=)/, '>=')) + v + next
      })
  return dialect.fits(moved, version) ? moved : dialect.instead(range, whole)
}
