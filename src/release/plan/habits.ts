import type { Commit } from '../../commits/changes.ts'
import { readChangedLines } from '../../git/changed-lines.ts'
import { deepen, isShallow } from '../../git/deepen.ts'
import { parseNote, readObjects } from '../../git/objects.ts'
import type { History, PastRelease } from '../../model/context.ts'
import type { Project } from '../project.ts'

/** Reads, on demand, how earlier releases were made. A shallow clone fetches what it lacks, to give the same answer. */
export function habitsOf(project: Project): Pick<History, 'commitsOf' | 'linesChangedBy'> {
  const { checkout, remote, request } = project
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
    async linesChangedBy({ commit }) {
      if (isShallow(checkout)) {
        const progress = (text: string) => request.reporter.progress(text)
        await deepen(checkout, { remote, progress, isEnough: (_, edges) => !edges.includes(commit) })
      }
      const folder = project.context.path === '.' ? '' : `${project.context.path}/`
      return (await readChangedLines(checkout.git, commit))
        .filter(({ path }) => path.startsWith(folder))
        .map((change) => ({ ...change, path: change.path.slice(folder.length) }))
    },
  }
}
