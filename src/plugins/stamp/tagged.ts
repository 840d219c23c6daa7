// Reads a file as the recent tags have it.
import type { History, PastRelease, PlanContext } from '../../api/context.ts'
import { threeNumbersOf } from '../../ecosystems/shared/numbers.ts'
import { unlessBrokenAsync } from '../../formats/source.ts'
import { linesOf } from '../../stamp/learnt.ts'
import { FURTHEST_BACK } from '../../stamp/models.ts'
import type { Tagged } from '../../stamp/track-record.ts'

/** The versions that a release may have followed. */
export function versionsBefore(release: PastRelease, { releases }: History): string[] {
  const at = releases.indexOf(release) + 1
  return releases.slice(at, at + FURTHEST_BACK).map(({ version }) => version)
}

/** Leaves out the releases that lack the file. */
export async function readTagged(path: string, releases: readonly PastRelease[], history: History): Promise<Tagged[]> {
  const texts = await Promise.all(releases.map((it) => unlessBrokenAsync(() => history.readAtLastRelease(path, it))))
  return releases.flatMap((release, at) => {
    const [{ version }, text] = [release, texts[at]]
    if (text === undefined) return []
    const isPrerelease = history.scheme.isPrerelease(version)
    return { version, isPrerelease, from: versionsBefore(release, history), text, lines: linesOf(text) }
  })
}

/** The releases at whose tags the files are read, highest first. */
export function releasesToRead(
  { history, version, prerelease }: PlanContext,
  models: readonly PastRelease[],
): PastRelease[] {
  const { releases, scheme, last } = history
  const past = releases.slice(last && releases.indexOf(last))
  const stable = past.filter((release) => !scheme.isPrerelease(release.version))
  const before = models.map((model) => (stable.includes(model) ? stable[stable.indexOf(model) + 1] : past[1]))
  // Only a number above nine tells hexadecimal from decimal digits.
  const isLong = (it: string) => threeNumbersOf(it).some((number) => number > 9)
  const wanted = new Set([
    ...[...models, ...before],
    prerelease ? past.slice(0, FURTHEST_BACK).find((release) => !stable.includes(release)) : undefined,
    isLong(version) ? stable.find((release) => isLong(release.version)) : undefined,
  ])
  return past.filter((release) => wanted.has(release))
}
