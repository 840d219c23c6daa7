import { fail } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import { readLog, type LoggedCommit } from '../../git/log.ts'
import type { PastRelease } from '../../api/context.ts'
import type { Surveyed } from '../plan/history.ts'
import { isFollowUp, readRecord, type ReleaseRecord } from '../record.ts'
import type { Scope } from '../scope.ts'
import { fetchOtherTip, readTagNotes } from '../tags.ts'

/** A release that nextcut tagged. */
export interface Recorded extends PastRelease {
  /** The package's folder, from the repository's root. */
  path: string
  record: ReleaseRecord
}

/** The releases of one push, in publishing order. */
export interface Batch {
  releases: [Recorded, ...Recorded[]]
  /** The commit that was pushed after theirs, where this checkout should move on to that. */
  followUp?: string
}

/** The releases on a commit, without those of other tools and those that were never pushed. */
export async function batchAt({ root, refs, packages }: Scope, commit: string): Promise<Batch | undefined> {
  const tagged = packages.flatMap(({ project, numbering }) => {
    const release = numbering.releases.find((each) => each.commit === commit && each !== numbering.inherited)
    const tag = release && refs.onRemote?.tags.get(release.tag)
    return release && tag && tag.id !== tag.commit ? [{ release, tag, path: project.context.path }] : []
  })
  const notes = await readTagNotes(
    root,
    tagged.map(({ tag }) => tag),
  )
  const [first, ...rest] = tagged.flatMap(({ release, path }) => {
    const record = readRecord(notes.get(release.tag)?.message ?? '')
    return record ? [{ ...release, path, record }] : []
  })
  return first && { releases: [first, ...rest] }
}

/** What an earlier run released from this very commit, as "Re-run jobs" finds it: just ahead of HEAD. */
export async function madeFromHead(scope: Scope): Promise<Batch | undefined> {
  const { head } = scope.root.checkout
  const ahead = await commitsAhead(scope)
  for (const child of ahead.filter(({ parents }) => parents[0] === head)) {
    const batch = await batchAt(scope, child.sha)
    if (batch?.releases[0].record.base !== head) continue
    return {
      ...batch,
      followUp: ahead.find(({ parents, message }) => parents[0] === child.sha && isFollowUp(message))?.sha,
    }
  }
  return undefined
}

async function commitsAhead({ root, refs }: Scope): Promise<LoggedCommit[]> {
  const tip = await fetchOtherTip(root, refs.onRemote)
  return tip ? readLog(root.checkout.git, [tip, `^${root.checkout.head}`]) : []
}

/** The most recent of the packages' last releases. */
export function latestOf(surveyed: readonly Surveyed[]): Surveyed['history'] | undefined {
  const histories = surveyed.map(({ history }) => history).filter(({ last }) => last)
  return histories.toSorted((a, b) => a.commitsSinceLast - b.commitsSinceLast)[0]
}

/** The release of this tag or version, with the others of its push unless the user picked packages. */
export async function batchNamed(scope: Scope, name: string): Promise<Batch> {
  const { root, refs, packages, monorepo } = scope
  const releases = packages.flatMap(({ numbering }) => numbering.releases)
  const release =
    releases.find(({ tag }) => tag === name) ??
    (monorepo ? undefined : releases.find(({ version }) => version === name))
  if (!release || !refs.onRemote?.tags.has(release.tag)) {
    const recent = packages.flatMap(({ numbering }) => numbering.releases.slice(0, 10).map(({ tag }) => tag))
    const help = recent.length > 0 ? suggest(name, recent) : 'Make a release first.'
    fail(
      'unknown-tag',
      `${root.remote?.name ?? 'The remote'} has no release tag ${name}.`,
      release ? 'Push the tag first.' : help,
    )
  }
  const wanted = packages.flatMap((each) => {
    const isNamed = each.numbering.releases.includes(release)
    if (isNamed) return [{ ...each, numbering: { ...each.numbering, releases: [release] } }]
    return monorepo?.picked.has(each) ? [each] : []
  })
  const batch = await batchAt({ ...scope, packages: wanted }, release.commit)
  if (batch?.releases.some(({ tag }) => tag === release.tag)) return batch
  fail(
    'foreign-tag',
    `nextcut did not make ${release.tag}, so it does not know what is left to do.`,
    'Finish it by hand, or make a new release.',
  )
}
