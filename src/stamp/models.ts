import { threeNumbersOf } from '../ecosystems/shared/numbers.ts'
import { PLACEHOLDER } from './wording.ts'

const RECENT = 3
/** A release may follow this many others that left a file alone. */
export const FURTHEST_BACK = 20

interface Past<Release> {
  /** Highest first. */
  releases: readonly Release[]
  last?: Release
  lastStable?: Release
  scheme: { isPrerelease(version: string): boolean }
}

export const opensLine = (version: string): boolean => threeNumbersOf(version)[2] === 0

export function stableReleases<Release extends { version: string }>(past: Past<Release>): Release[] {
  const { releases, lastStable, scheme } = past
  const older = lastStable ? releases.slice(releases.indexOf(lastStable)) : []
  return older.filter(({ version }) => !scheme.isPrerelease(version)).slice(0, FURTHEST_BACK)
}

/**
 * The releases to learn from, newest first: the last few, and the last x.y.0, which alone moves a `1.2`. The first of
 * all had no version to move on from.
 */
export function modelReleases<Release extends { version: string }>(past: Past<Release>): Release[] {
  const stable = stableReleases(past)
  const models = new Set([past.last, ...stable.slice(0, RECENT), stable.find(({ version }) => opensLine(version))])
  return [...models].flatMap((release) => (release && release !== past.releases.at(-1) ? [release] : []))
}

/** How a version looks where it is kept as one number, as a list or in parts. */
const AS_NUMBERS =
  '(VERSION|[Vv]ersion)[A-Za-z_]*[ \t=:(]+(0x[0-9]|[0-9]{4}|[0-9]+, ?[0-9])|(MINOR|[Mm]inor)[A-Za-z_]*[ \t=:(",>]+[0-9]'

/** A pattern, for git too, that finds these releases, the next ones while they are in work, any version in numbers, and placeholders. */
export function signsOfVersions(versions: readonly string[]): string {
  const near = versions.flatMap((version) => {
    const [major = 0, minor = 0, patch = 0] = threeNumbersOf(version)
    return [/\d[\d.]*\d/.exec(version)?.[0] ?? [], `${major}.${minor}.${patch + 1}`, `${major}.${minor + 1}.0`].flat()
  })
  return [...new Set(near.map((it) => it.replaceAll('.', '[.]'))), AS_NUMBERS, PLACEHOLDER].join('|')
}
