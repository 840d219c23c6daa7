// Reads, on demand, how earlier releases were made. A shallow clone fetches what it lacks, to give the same answer.
import { posix } from 'node:path'
import type { PastRelease } from '../../../api/context.ts'
import type { Commit } from '../../../changes/commits/changes.ts'
import { subjectOf } from '../../../changes/commits/housekeeping.ts'
import { readChangedLines, type ChangedLines } from '../../../git/changed-lines.ts'
import { isShallow } from '../../../git/deepen.ts'
import { filesMatching } from '../../../git/grep.ts'
import { parseNote, readObjects } from '../../../git/objects.ts'
import { modelReleases, signsOfVersions } from '../../../stamp/models.ts'
import type { Package, Repository } from '../repository.ts'
import { ownerIn } from './attribute.ts'
import { saysRelease } from './bookkeeping.ts'
import { fetchBefore } from './reach.ts'

/** A release is made in at most this many commits, the tagged one included. */
const LONGEST_RUN = 3

interface Question {
  folder: string
  release: PastRelease
  /** HEAD is known to reach it. */
  isReached?: boolean
}

const runUpTo = (commit: string) =>
  Array.from({ length: LONGEST_RUN }, (_, back) => (back > 0 ? `${commit}~${back}` : commit))

/** The objects that a plan is likely to ask for, so that one process can read them all. */
export function likelyObjects({ refs }: Repository, last: PastRelease, releases: readonly PastRelease[]): string[] {
  const tag = refs.tags.get(last.tag)?.id ?? last.commit
  const runs = [last, ...releases.slice(0, LONGEST_RUN)].flatMap(({ commit }) => runUpTo(commit))
  // The files are compared with those of the release before each that is learnt from.
  return [tag, ...runs, ...releases.slice(LONGEST_RUN, LONGEST_RUN + 2).map(({ commit }) => commit)]
}

/** The releases whose changes a plan is likely to ask for. */
export function likelyQuestions({
  each,
  last,
  lastStable,
}: {
  each: Package
  last?: PastRelease
  lastStable?: PastRelease
}): Question[] {
  const models = modelReleases({ releases: each.releases, scheme: each.scheme, last, lastStable })
  return [...new Set([last, lastStable, ...models])].flatMap((release) =>
    release ? { folder: each.path, release, isReached: release === last || release === lastStable } : [],
  )
}

export async function readCommits({ checkout, remote, tree }: Repository, ids: readonly string[]) {
  let objects = await readObjects(checkout.git, ids)
  const missing = ids.filter((id) => !objects.has(id))
  if (missing.length > 0 && remote && isShallow(checkout)) {
    await remote.fetch(missing, 1)
    objects = await readObjects(checkout.git, ids)
  }
  return ids.map((sha): (Commit & { date: Date }) | undefined => {
    const object = objects.get(sha)
    return object?.type === 'commit'
      ? { sha, ...parseNote(object, (bytes) => tree.readMessage(bytes, sha)) }
      : undefined
  })
}

/** Makes a finder of the files that may name a package's last release or its next. One search serves all. */
export function versionFinder(
  { checkout, commit, isElsewhere, root }: Repository,
  lasts: readonly { each: Package; last?: PastRelease; lastStable?: PastRelease }[],
) {
  const versions = lasts.flatMap(({ last, lastStable }) => [last?.version ?? [], lastStable?.version ?? []].flat())
  const folders = [...new Set([root.path, ...lasts.map(({ each }) => each.path)])]
  const where = { folders: root.path === '.' ? ['.'] : folders, commit: isElsewhere ? commit : undefined }
  const ownerOf = ownerIn(folders)
  let found: Promise<string[]> | undefined
  return async (folder: string): Promise<string[]> => {
    const paths = await (found ??= filesMatching(checkout.git, signsOfVersions(versions), where))
    // Of the other packages' files there may be thousands.
    const seen = paths.filter(
      (path) => path.endsWith('/Cargo.toml') || [undefined, '.', root.path, folder].includes(ownerOf(path)),
    )
    return seen.map((path) => posix.relative(`/${folder}`, `/${path}`))
  }
}

/** Makes a reader of what a release changed in a folder. The first question reads for all of the `likely` ones. */
export function changedLinesReader(repository: Repository, likely: readonly Question[]) {
  let all: Promise<ChangedLines[][]> | undefined
  return async (asked: Question): Promise<ChangedLines[]> => {
    const at = likely.findIndex(({ folder, release }) => folder === asked.folder && release.tag === asked.release.tag)
    if (at === -1) return (await linesChangedBy(repository, [asked]))[0] ?? []
    return (await (all ??= linesChangedBy(repository, likely)))[at] ?? []
  }
}

async function linesChangedBy(repository: Repository, questions: readonly Question[]): Promise<ChangedLines[][]> {
  const { git } = repository.checkout
  const commits = [...new Set(questions.map(({ release }) => release.commit))]
  await fetchRuns(repository, questions)
  const objects = await readObjects(git, commits.flatMap(runUpTo))
  const tagged = new Set(repository.packages.flatMap(({ releases }) => releases.map(({ commit }) => commit)))
  const places = questions.map(({ folder, release: { commit, version } }) => {
    const run = runUpTo(commit).flatMap((name) => objects.get(name) ?? [])
    const read = run.map((object) => parseNote(object))
    // The version may have been moved on just before the commit that was tagged.
    const end = run.findIndex((_, back) => back > 0 && tagged.has(read[back - 1]?.parents[0] ?? ''))
    const own = end === -1 ? read : read.slice(0, end)
    const first = own.findLast(({ message }) => saysRelease(subjectOf(message), [version])) ?? read[0]
    // A clone may lack a commit that only the remote has tagged.
    return { folder, commit, parent: first && (first.parents[0] ?? commit) }
  })
  return readChangedLines(git, places)
}

/** Earlier releases may lie far back or on another branch, so they are fetched alone, without what came after. */
async function fetchRuns(repository: Repository, questions: readonly Question[]): Promise<void> {
  const { checkout, remote, refs } = repository
  const reached = questions.flatMap(({ release, isReached }) => (isReached ? release.commit : []))
  await fetchBefore(repository, [...new Set(reached)], LONGEST_RUN)
  const others = questions.filter(({ release, isReached }) => !isReached && refs.onRemote?.tags.has(release.tag))
  if (!remote || others.length === 0 || !isShallow(checkout)) return
  const starts = new Map(others.map(({ release: { commit } }) => [commit, `${commit}~${LONGEST_RUN}`]))
  const found = await readObjects(checkout.git, [...starts.values()])
  const missing = [...starts].flatMap(([commit, start]) => (found.has(start) ? [] : commit))
  if (missing.length > 0) await remote.fetch(missing, LONGEST_RUN + 1)
}
