import { addTo } from '../../../common/group.ts'
import { closure, type Graph } from '../../../git/graph.ts'
import type { LoggedCommit } from '../../../git/log.ts'

export function graphOf(commits: readonly LoggedCommit[]): Graph {
  return new Map(commits.map(({ sha, parents }) => [sha, { parents, time: 0 }]))
}

/** Tells which of the commits that `head` reaches were made in another repository and merged in, as a subtree's are. */
export function importedAmong(commits: readonly LoggedCommit[], head: string): (sha: string) => boolean {
  if (!commits.some(({ parents }) => parents.length === 0)) return () => false
  const graph = graphOf(commits)
  const children = new Map<string, string[]>()
  for (const { sha, parents } of commits) for (const parent of parents) addTo(children, parent, sha)
  const line = [...closure([head], (sha) => graph.get(sha)?.parents.slice(0, 1))]
  // Where the whole of the branch's own line is listed, what is not listed has nothing in common with it.
  const isLineWhole = graph.has(line.at(-1) ?? '')
  const earlier = isLineWhole ? [] : [...children.keys()].filter((sha) => !graph.has(sha))
  const own = closure([...line, ...earlier], (sha) => children.get(sha))
  // The commit that squashing a pull request would make has no id.
  return (sha) => sha !== '' && !own.has(sha) && (isLineWhole || graph.has(sha))
}
