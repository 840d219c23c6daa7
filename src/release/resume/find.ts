import { fail } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import { readLog, type LoggedCommit } from '../../git/log.ts'
import { readObjects } from '../../git/objects.ts'
import type { PastRelease } from '../../model/context.ts'
import type { Numbering } from '../plan/numbering.ts'
import type { Project } from '../project.ts'
import { isFollowUp, readRecord, type ReleaseRecord } from '../record.ts'
import { readTagNotes, type KnownRefs } from '../tags.ts'

/** A release that nextcut tagged. */
export interface Recorded extends PastRelease {
  record: ReleaseRecord
  /** The commit that was pushed after it, where this checkout should move on to that. */
  followUp?: string
}

/** Undefined for a tag of another tool's, and for one that was never pushed. */
export async function recorded(
  project: Project,
  refs: KnownRefs,
  release: PastRelease | undefined,
): Promise<Recorded | undefined> {
  const tag = release && refs.onRemote?.tags.get(release.tag)
  if (!release || !tag || tag.id === tag.commit) return undefined
  const record = readRecord((await readTagNotes(project, [tag])).get(tag.name)?.message ?? '')
  return record && { ...release, record }
}

/** The release that an earlier run made from this very commit, as "Re-run jobs" finds it: just ahead of HEAD. */
export async function madeFromHead(
  project: Project,
  refs: KnownRefs,
  { releases }: Numbering,
): Promise<Recorded | undefined> {
  const ahead = await commitsAhead(project, refs)
  const child = ahead.filter(({ parents }) => parents[0] === project.checkout.head).map(({ sha }) => sha)
  for (const release of releases.filter(({ commit }) => child.includes(commit))) {
    const found = await recorded(project, refs, release)
    if (found?.record.base !== project.checkout.head) continue
    const followUp = ahead.find(({ parents, message }) => parents[0] === found.commit && isFollowUp(message))
    return { ...found, followUp: followUp?.sha }
  }
  return undefined
}

async function commitsAhead(
  { checkout, context, remote, event }: Project,
  { onRemote }: KnownRefs,
): Promise<LoggedCommit[]> {
  const { git, head } = checkout
  const tip = onRemote?.branches.get(context.branch ?? '')
  if (!remote || !tip || tip === head || event?.isPreview) return []
  if (!(await readObjects(git, [tip])).has(tip)) await remote.fetch([tip])
  return readLog(git, [tip, `^${head}`])
}

export async function named(
  project: Project,
  refs: KnownRefs,
  { releases }: Numbering,
  name: string,
): Promise<Recorded> {
  const release = releases.find(({ tag }) => tag === name) ?? releases.find(({ version }) => version === name)
  if (!release || !refs.onRemote?.tags.has(release.tag)) {
    const help =
      releases.length > 0
        ? suggest(
            name,
            releases.slice(0, 10).map(({ tag }) => tag),
          )
        : 'Make a release first.'
    fail(
      'unknown-tag',
      `${project.remote?.name ?? 'The remote'} has no release tag ${name}.`,
      release ? 'Push the tag first.' : help,
    )
  }
  const found = await recorded(project, refs, release)
  if (found) return found
  fail(
    'foreign-tag',
    `nextcut did not make ${release.tag}, so it does not know what is left to do.`,
    'Finish it by hand, or make a new release.',
  )
}
