import type { Commit } from '../../changes/commits/changes.ts'
import { subjectOf } from '../../changes/commits/housekeeping.ts'
import { readChangedLines } from '../../git/changed-lines.ts'
import { isShallow } from '../../git/deepen.ts'
import { parseNote, readObjects } from '../../git/objects.ts'
import type { History, PastRelease } from '../../api/context.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import type { Project } from '../project.ts'
import { sampleBefore } from './reach.ts'

/** A release is made in at most this many commits, the tagged one included. */
const LONGEST_RUN = 3

const runUpTo = (commit: string) =>
  Array.from({ length: LONGEST_RUN }, (_, back) => (back > 0 ? `${commit}~${back}` : commit))

/** The last release's commit, and those that its habits will be looked for in, so that one process can read them all. */
export function commitsWithHabits(last: PastRelease, releases: readonly PastRelease[]): string[] {
  return [...runUpTo(last.commit), ...releases.slice(0, LONGEST_RUN).map(({ commit }) => commit)]
}

/** Reads, on demand, how earlier releases were made. A shallow clone fetches what it lacks, to give the same answer. */
export function habitsOf(project: Project): Pick<History, 'commitsOf' | 'linesChangedBy'> {
  const { checkout, remote } = project
  return {
    async commitsOf(releases: readonly PastRelease[]): Promise<(Commit | undefined)[]> {
      const ids = releases.map(({ commit }) => commit)
      let objects = await readObjects(checkout.git, ids)
      const missing = ids.filter((id) => !objects.has(id))
      if (missing.length > 0 && remote && isShallow(checkout)) {
        await remote.fetch(missing, 1)
        objects = await readObjects(checkout.git, ids)
      }
      return ids.map((sha) => {
        const object = objects.get(sha)
        return object?.type === 'commit'
          ? { sha, ...parseNote(object, (bytes) => project.tree.readMessage(bytes, sha)) }
          : undefined
      })
    },
    async linesChangedBy({ commit, version }) {
      // The version may have been moved on just before the commit that was tagged.
      if (isShallow(checkout)) await sampleBefore(project, commit, LONGEST_RUN)
      const run = [...(await readObjects(checkout.git, runUpTo(commit)))]
      const [first = commit] =
        run.findLast(([, object]) => mentionsOf(subjectOf(parseNote(object).message), version).length > 0) ?? []
      const folder = project.context.path === '.' ? '' : `${project.context.path}/`
      return (await readChangedLines(checkout.git, first, commit))
        .filter(({ path }) => path.startsWith(folder))
        .map((change) => ({ ...change, path: change.path.slice(folder.length) }))
    },
  }
}
