import { snapshotIn } from '../version/snapshot.ts'
import { withoutV } from '../version/spelling.ts'
import type { Release } from './plan/plan.ts'

/** The tags for a container image: the version, and each that floats, unless a higher release has it. */
export function imageTagsOf({ package: { releases }, context }: Release): string[] {
  const { version, scheme, prerelease, isHighest } = context
  const own = withoutV(version)
  const exact = own.replace(/[^\w.-]/g, '_')
  const snapshot = snapshotIn(own)
  if (snapshot) return [exact, snapshot.name]

  const higher = releases.map((it) => it.version).filter((it) => scheme.compare(it, version) > 0)
  if (prerelease) {
    const channel = scheme.channelOf(version) ?? 'latest'
    return channel === 'latest' || higher.some((it) => scheme.channelOf(it) === channel) ? [exact] : [exact, channel]
  }
  const numbers = own.replace(/\+.*/, '').split('.')
  const lines = [2, 1].flatMap((length) => (length < numbers.length ? numbers.slice(0, length).join('.') : []))
  const isTaken = (line: string) => higher.some((it) => !scheme.isPrerelease(it) && withoutV(it).startsWith(`${line}.`))
  // Below 1.0.0 a minor release may break anything, so there is no tag 0.
  return [exact, ...lines.filter((line) => line !== '0' && !isTaken(line)), ...(isHighest ? ['latest'] : [])]
}
