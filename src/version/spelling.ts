import SemVer from 'semver/classes/semver.js'

/** A version taken apart, whichever ecosystem spelled it. */
export interface Spelled {
  /** `[1, 3, 0]` for `1.3.0rc1`. */
  core: number[]
  /** The prerelease part as written, with its separator: `-rc.1`, `rc1`, `.dev0`. Empty for a stable release. */
  suffix: string
  /** The prerelease part in semver's own spelling, which orders it. */
  stage?: SemVer
  post?: number
  dev?: number
}

const LONGEST = 120
const SHAPE = /^(\d{1,15}(?:\.\d{1,15})*)(?!\.?\d)([\w.-]*)(?:\+[\w.-]+)?$/
const SEMVER_SUFFIX = /^-[a-z\d][\w-]*(?:\.[\w-]+)*$/i
// Without a hyphen only known words count, or the alias `2.1.x` would be a prerelease.
const NATIVE_SUFFIX = /^[._]?(?:alpha|beta|preview|pre|rc|cr|[abcm])[._]?\d*(?:\.\d+)*$/i
export const JAVA_STABLE = /^[.-](?:final|release|ga)$/i
const LONG_NAMES = new Map([
  ['a', 'alpha'],
  ['b', 'beta'],
  ['c', 'rc'],
  ['cr', 'rc'],
])

export function withoutV(version: string): string {
  return version.replace(/^v(?=\d)/i, '')
}

// A sort asks about each tag many times.
const known = new Map<string, Spelled | undefined>()

/** Reads the spellings of semver, Python, Ruby and Maven, with any number of parts. */
export function readVersion(text: string): Spelled | undefined {
  if (!known.has(text)) known.set(text, text.length > LONGEST ? undefined : parse(text))
  return known.get(text)
}

function parse(text: string): Spelled | undefined {
  const [, numbers, tail = ''] = SHAPE.exec(text) ?? []
  if (!numbers) return undefined
  const core = numbers.split('.').map(Number)
  if (tail === '' || JAVA_STABLE.test(tail)) return { core, suffix: '' }
  if (SEMVER_SUFFIX.test(tail) && !/^-post\.?\d+$/i.test(tail)) return { core, suffix: tail, stage: stageOf(tail) }

  const [, pre = '', post, dev] = /^(.*?)(?:[._-]?post\.?(\d*))?(?:[._]?dev\.?(\d*))?$/i.exec(tail) ?? []
  if (pre && !NATIVE_SUFFIX.test(pre)) return undefined
  return {
    core,
    suffix: pre || dev !== undefined ? tail : '',
    stage: pre ? stageOf(pre) : undefined,
    post: post === undefined ? undefined : Number(post),
    dev: dev === undefined ? undefined : Number(dev),
  }
}

/** Letters and digits are set apart, so that `rc10` follows `rc9`. */
function stageOf(suffix: string): SemVer {
  const words = (suffix.match(/[a-z]+|\d+/gi) ?? []).map((word) => word.replace(/^0+(?=\d)/, ''))
  return new SemVer(`0.0.0-${words.map((word, at) => (at === 0 ? longName(word) : word.toLowerCase())).join('.')}`)
}

/** `beta` for Python's `b`. */
export function longName(label: string): string {
  return LONG_NAMES.get(label.toLowerCase()) ?? label.toLowerCase()
}

/** A missing part counts as 0, so `1.2` equals `1.2.0`. */
export function compareNumbers(a: readonly number[], b: readonly number[]): number {
  for (let at = 0; at < Math.max(a.length, b.length); at++) {
    const difference = (a[at] ?? 0) - (b[at] ?? 0)
    if (difference !== 0) return Math.sign(difference)
  }
  return 0
}

export function compareSpelled(a: Spelled, b: Spelled): number {
  return (
    compareNumbers(a.core, b.core) ||
    (a.stage && b.stage ? a.stage.comparePre(b.stage) : Math.sign(rank(a) - rank(b))) ||
    compareNumbers([a.post ?? -1, a.dev ?? Number.MAX_VALUE], [b.post ?? -1, b.dev ?? Number.MAX_VALUE])
  )
}

/** Python's order: `1.0.dev1`, then `1.0a1`, then `1.0`. */
function rank({ stage, post, dev }: Spelled): number {
  if (stage) return 1
  return dev !== undefined && post === undefined ? 0 : 2
}

/** What is no version sorts first. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [readVersion(a), readVersion(b)]
  return first && second ? compareSpelled(first, second) : Number(Boolean(first)) - Number(Boolean(second))
}

/** The version that a manifest names, unless it is a placeholder such as `0.0.0-development` or `999.0.0`. */
export function readDeclared(declared: string | undefined): Spelled | undefined {
  const version = declared ? readVersion(withoutV(declared.trim())) : undefined
  const isPlaceholder = version?.core.every((part) => part === 0) || /^9{3,}$/.test(String(version?.core[0]))
  return isPlaceholder ? undefined : version
}
