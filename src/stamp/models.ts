import { threeNumbersOf } from '../ecosystems/shared/numbers.ts'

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

/** The next patch and minor versions, which a file may name while they are in work. */
export function versionsAfter(version: string): string[] {
  const [major = 0, minor = 0, patch = 0] = threeNumbersOf(version)
  return [`${major}.${minor}.${patch + 1}`, `${major}.${minor + 1}.0`]
}
