// The changelog as past releases left it.
import type { History, HistoryContext, PastRelease } from '../../api/context.ts'
import { isWrittenAlike } from '../../changelog/titles.ts'
import { textOf } from '../../changelog/lines.ts'
import { readChangelog, type Changelog, type ReleaseEntry } from '../../changelog/read.ts'
import { looksLikePlaceholder, waitingIn } from '../../changelog/standing.ts'
import { perOwner } from '../../common/batch.ts'
import { stableReleases } from '../../stamp/models.ts'

/** So many releases without an entry are no oversight. */
const ENOUGH_TO_GIVE_UP = 4
const ENOUGH_TO_WAIT = 3

const knownTo = perOwner<History['releases'], Map<string, Promise<Changelog | undefined>>>(() => new Map())

/** Undefined where that release did not have the file. */
export function changelogAt(release: PastRelease | undefined, now: Changelog, history: History) {
  if (!release) return Promise.resolve(undefined)
  const { path, sharing } = now
  const known = knownTo(history.releases)
  const key = JSON.stringify([release.commit, path, sharing?.name])
  const then =
    known.get(key) ??
    history.readAtLastRelease(path, release).then((text) => {
      if (text === now.text && !now.standing) return now
      return text === undefined ? undefined : readChangelog(text, path, sharing)
    })
  known.set(key, then)
  return then
}

export function entryOf({ ownReleases }: Changelog, release: PastRelease | undefined): ReleaseEntry | undefined {
  return release && ownReleases.find(({ version }) => isWrittenAlike(version, release.version.replace(/^v/, '')))
}

/** The same as `changelogAt`, for a release whose commit a shallow clone may have to fetch. */
async function changelogLongAgo(release: PastRelease | undefined, now: Changelog, history: History) {
  if (release) await history.commitsOf([release])
  return changelogAt(release, now, history)
}

/** What the last release left under the marker is a placeholder if it looks like one, or the one before left it too. */
export async function withPlaceholders(changelog: Changelog, { history }: HistoryContext): Promise<Changelog> {
  const { text, path, notes, sharing, marker } = changelog
  if (!notes || sharing || marker?.kind === 'versioned' || marker?.kind === 'loose') return changelog
  const then = await changelogAt(history.last, changelog, history)
  if (then && marker?.kind !== 'token' && !entryOf(then, history.last)) {
    // What has waited through several releases is no note for the next one.
    const longAgo = await changelogLongAgo(stableReleases(history)[ENOUGH_TO_GIVE_UP - 1], changelog, history)
    const standing = waitingIn(changelog).map(({ lines }) => textOf(lines))
    return longAgo?.notes === notes ? readChangelog(text, path, sharing, { standing }) : changelog
  }
  const left = then && entryOf(then, history.last) ? waitingIn(then) : []
  const before = stableReleases(history).find(({ tag }) => tag !== history.last?.tag)
  const earlier = left.every(looksLikePlaceholder) ? undefined : await changelogLongAgo(before, changelog, history)
  const leftTwice = new Set(earlier && entryOf(earlier, before) && waitingIn(earlier).map(({ lines }) => textOf(lines)))
  const standing = left.filter((block) => looksLikePlaceholder(block) || leftTwice.has(textOf(block.lines)))
  if (standing.length === 0) return changelog
  return readChangelog(text, path, sharing, { standing: standing.map(({ lines }) => textOf(lines)) })
}

/** Why releases do not write this file, if they do not. */
export async function whyLeftAlone(changelog: Changelog, version: string, history: History) {
  const { path } = changelog
  if (await isGivenUp(changelog, version, history))
    return `The last ${ENOUGH_TO_GIVE_UP} releases have no entry in ${path}, so this one gets none either.`
  if (await isWrittenAfterwards(changelog, history))
    return `Recent releases got their entries in ${path} after they were tagged, so this one gets none yet.`
  return undefined
}

/** A workflow that copies each release's notes into the file would add a second entry. */
async function isWrittenAfterwards(changelog: Changelog, history: History): Promise<boolean> {
  const recent = stableReleases(history).slice(0, ENOUGH_TO_WAIT + 1)
  if (recent.length < ENOUGH_TO_WAIT || !recent.every((it) => entryOf(changelog, it))) return false
  // One of them may have been written by hand, in time.
  let spare = recent.length - ENOUGH_TO_WAIT
  for (const release of recent) {
    const isLast = release.tag === history.last?.tag
    const then = await (isLast ? changelogAt : changelogLongAgo)(release, changelog, history)
    if (then && !then.notes && !entryOf(then, release)) continue
    if (spare-- === 0 || (isLast && (await history.usedAtLastRelease()))) return false
  }
  return true
}

/** Whether the project has given the file up. One that only ever skips its patches has not. */
export async function isGivenUp(changelog: Changelog, version: string, history: History): Promise<boolean> {
  const stable = stableReleases(history)
  const recent = stable.slice(0, ENOUGH_TO_GIVE_UP)
  if (recent.length < ENOUGH_TO_GIVE_UP || [history.last, ...recent].some((it) => entryOf(changelog, it))) return false
  const isPatch = (each: { version: string }) => /^\d+\.\d+\.[1-9]/.test(each.version)
  const entries = changelog.ownReleases.slice(0, ENOUGH_TO_GIVE_UP)
  const noted = stable.findIndex((each) => entryOf(changelog, each))
  const skipsPatches = noted !== -1 && stable.slice(noted).some(isPatch) && !entries.some(isPatch)
  if (skipsPatches && stable.slice(0, noted).every(isPatch) && !isPatch({ version })) return false
  // Headings that hold only a date name no release, and a marker may be new.
  const then = await changelogLongAgo(recent.at(-1), changelog, history)
  return then?.releases.length === changelog.releases.length && then.hasMarker === changelog.hasMarker
}
