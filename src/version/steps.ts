import { compareNumbers, compareVersions, readVersion, withoutV } from './spelling.ts'

/** A pull request's number, a branch's name, a commit's id or a timestamp. */
const OF_A_BUILD =
  /^-(?:.*_|(?:.*[.-])?(?:(?:pr|pull|mr)[.-]?\d+|g?(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{7,40}|20\d{6,12})(?:[.-]|$))/i

const coreOf = (version: string) => readVersion(withoutV(version))?.core ?? []

/** Compares the numbers alone, so that `1.3.0-rc.1` equals `1.3.0`. */
export function compareCores(a: string, b: string): number {
  return compareNumbers(coreOf(a), coreOf(b))
}

/** Whether `version` is `release`, or could be the very next one: it skips no number. */
export function isAtOrJustAfter(version: string, release: string): boolean {
  const [now, then] = [coreOf(version), coreOf(release)]
  if (now.length === 0 || compareVersions(withoutV(version), withoutV(release)) < 0) return false
  const at = now.findIndex((number, place) => number !== (then[place] ?? 0))
  return at === -1 || (now[at] === (then[at] ?? 0) + 1 && !now.slice(at + 1).some(Boolean))
}

/** Whether a prerelease is named as CI names a build, such as `3.2.0-pr_12_head`, and not as on a channel. */
export function namesABuild(version: string): boolean {
  return OF_A_BUILD.test(readVersion(version)?.suffix ?? '')
}

/** Whether a version has a suffix with which people tag a release again, and not one that leads up to it. */
export function namesARetag(version: string): boolean {
  return /\d(?:\+[\w.-]+|-(?:(?:hot-?fix|fix(?:ed)?|patch|rev|[pr])[.-]?\d*|\d+))$/i.test(version)
}
