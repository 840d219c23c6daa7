// Reads, on demand, how earlier releases were made. A shallow clone fetches what it lacks, to give the same answer.
import type { PastRelease } from '../../../api/context.ts'
import type { Commit } from '../../../changes/commits/changes.ts'
import { subjectOf } from '../../../changes/commits/housekeeping.ts'
import { readChangedLines, type ChangedLines } from '../../../git/changed-lines.ts'
import { isShallow } from '../../../git/deepen.ts'
import { parseNote, readObjects } from '../../../git/objects.ts'
import { mentionsOf } from '../../../stamp/mentions.ts'
import type { Repository } from '../repository.ts'
import { fetchBefore } from './reach.ts'

/** A release is made in at most this many commits, the tagged one included. */
const LONGEST_RUN = 3

interface Question {
  folder: string
  release: PastRelease
}

const runUpTo = (commit: string) =>
  Array.from({ length: LONGEST_RUN }, (_, back) => (back > 0 ? `${commit}~${back}` : commit))

/** The objects that a plan is likely to ask for, so that one process can read them all. */
export function likelyObjects({ refs }: Repository, last: PastRelease, releases: readonly PastRelease[]): string[] {
  const tag = refs.tags.get(last.tag)?.id ?? last.commit
  return [tag, ...runUpTo(last.commit), ...releases.slice(0, LONGEST_RUN).map(({ commit }) => commit)]
}

export async function readCommits({ checkout, remote, tree }: Repository, ids: readonly string[]) {
  let objects = await readObjects(checkout.git, ids)
  const missing = ids.filter((id) => !objects.has(id))
  if (missing.length > 0 && remote && isShallow(checkout)) {
    await remote.fetch(missing, 1)
    objects = await readObjects(checkout.git, ids)
  }
  return ids.map((sha): Commit | undefined => {
    const object = objects.get(sha)
    return object?.type === 'commit'
      ? { sha, ...parseNote(object, (bytes) => tree.readMessage(bytes, sha)) }
      : undefined
  })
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
  await fetchBefore(repository, commits, LONGEST_RUN)
  const objects = await readObjects(git, commits.flatMap(runUpTo))
  const places = questions.map(({ folder, release: { commit, version } }) => {
    const run = runUpTo(commit).flatMap((name) => objects.get(name) ?? [])
    const read = run.map((object) => parseNote(object))
    // The version may have been moved on just before the commit that was tagged.
    const first = read.findLast(({ message }) => mentionsOf(subjectOf(message), version).length > 0) ?? read[0]
    return { folder, commit, parent: first?.parents[0] ?? commit }
  })
  return readChangedLines(git, places)
}
