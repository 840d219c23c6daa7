import {
  compareNumbers,
  compareSpelled,
  JAVA_STABLE,
  longName,
  readDeclared,
  readVersion,
} from '../../version/spelling.ts'
import { snapshotIn } from '../../version/snapshot.ts'
import type { Spelling } from './manifest.ts'

/** `1.3.0-rc.1+7` is the numbers `1.3.0`, the suffix `-rc.1` and the build `+7`. */
export function partsOf(version: string): { numbers: number[]; suffix: string; build: string } {
  const [, core = '', suffix = '', build = ''] = /^(\d+(?:\.\d+)*)?([^+]*)(.*)$/.exec(version) ?? []
  const isStable = JAVA_STABLE.test(suffix)
  return { numbers: core.split('.').map(Number), suffix: isStable ? '' : suffix, build }
}

export const SEMVER: Spelling = {
  of(version) {
    const { numbers, suffix, build } = partsOf(version)
    // Either would turn into a version that sorts lower.
    if (numbers.slice(3).some(Boolean) || /^[._-]?post|^_\d/i.test(suffix)) return undefined
    const words = suffix.startsWith('-')
      ? suffix.slice(1).split('.')
      : (suffix.match(/[a-z]+|\d+/gi) ?? []).map(longName)
    const prerelease = words.map((word) => (/^\d+$/.test(word) ? BigInt(word) : word)).join('.')
    return [...numbers, 0, 0].slice(0, 3).join('.') + (prerelease && `-${prerelease}`) + build
  },
  help: 'Choose a version of at most three numbers, such as 1.2.3 or 1.2.3-rc.1.',
}

/** A prerelease is written as the release that it leads to. */
export const NUMBERS_ONLY: Spelling = {
  of: (version) => /^\d+(?:\.\d+){0,3}(?!\.?\d)/.exec(version)?.[0],
  help: 'Choose a version of at most four numbers.',
}

const PYTHON_SUFFIX =
  /^(?:[._-]?(alpha|a|beta|b|rc|c|preview|pre)[._-]?(\d*))?(?:[._-]?post[._-]?(\d*))?(?:[._-]?dev[._-]?(\d*))?$/i

export const PEP_440: Spelling = {
  of(version) {
    const snapshot = snapshotIn(version)
    // PEP 440 has no place for its name, and PyPI refuses a local version.
    if (snapshot) return `${snapshot.numbers}.dev${snapshot.time}`
    const { numbers, suffix, build } = partsOf(version)
    const match = PYTHON_SUFFIX.exec(suffix)
    if (!match) return undefined
    const [, stage = '', counter, post, dev] = match
    const part = (label: string, digits?: string) => (digits === undefined ? '' : `${label}${Number(digits)}`)
    const label = /^[ab]/i.test(stage) ? stage.charAt(0).toLowerCase() : 'rc'
    const tail = part(label, counter) + part('.post', post) + part('.dev', dev) + build
    // Python ignores leading zeros, so a date keeps them.
    return (/^[\d.]*\d/.exec(version)?.[0] ?? numbers.join('.')) + tail
  },
  help: 'PEP 440 has only the channels alpha, beta, rc and dev. Use one of them.',
}

/** A Python project's name, as its tools compare them. */
export function normalisedName(name = ''): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-')
}

/** Whether two spellings name one version. Build numbers do not count. */
export function isSameVersion(a: string, b: string): boolean {
  const [first, second] = [readVersion(a), readVersion(b)]
  return a === b || Boolean(first && second && compareSpelled(first, second) === 0)
}

/** Whether `version`, such as `1.2.4-SNAPSHOT`, stands for the work that follows the release `last`. */
export function isWorkAfter(last: string, version: string): boolean {
  const [major = 0, minor = 0, patch = 0] = partsOf(last).numbers
  const { numbers, suffix } = partsOf(version)
  // Not the next major version: 1.0-SNAPSHOT is where any new Maven project starts.
  const next = [
    [major, minor, patch],
    [major, minor, patch + 1],
    [major, minor + 1],
  ]
  return /^(?:-SNAPSHOT|[.-]dev\.?0?)$/i.test(suffix) && next.some((it) => compareNumbers(it, numbers) === 0)
}

/** The `+zlib.1.3` that names what a package wraps, and so outlives its version. The mark of one build does not. */
export function lastingBuildOf(version: string): string {
  const { build } = partsOf(version)
  return /^\+(?:\d+$|(?:build|sha|git)\b|g?[\da-f]{7,}$)/i.test(build) ? '' : build
}

export function isPlaceholder(version: string): boolean {
  return readVersion(version) !== undefined && readDeclared(version) === undefined
}

export function isPatchStep(from: string, to: string): boolean {
  return partsOf(from).numbers.slice(0, 2).join() === partsOf(to).numbers.slice(0, 2).join()
}
