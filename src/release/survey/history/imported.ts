import { addTo } from '../../../common/group.ts'
import { isShallow } from '../../../git/deepen.ts'
import { items } from '../../../git/git.ts'
import { closure, descendantsOf, type Graph } from '../../../git/graph.ts'
import type { LoggedCommit } from '../../../git/log.ts'
import type { Repository } from '../repository.ts'
import { deepenUntil } from './reach.ts'

/** What git calls the merge that `git subtree pull` makes. */
const MAY_BE_A_PULL = /^Merge (?:commit '|(?:branch|tag) '.*' of )|subtree/i

export function graphOf(commits: readonly LoggedCommit[]): Graph {
  return new Map(commits.map(({ sha, parents }) => [sha, { parents, time: 0 }]))
}

/** Tells which of the `commits` since `base` were made in another repository and merged in, as a subtree's are. */
export async function importedAmong(repository: Repository, commits: readonly LoggedCommit[], base?: string) {
  const isAdded = withOwnRoot(commits, repository.commit)
  const pulled = base ? await pulledSince(repository, commits, base) : undefined
  return (sha: string) => isAdded(sha) || (pulled?.has(sha) ?? false)
}

/** A history that was first merged in before `base` shows its own root only to a walk of the whole. */
async function pulledSince(repository: Repository, commits: readonly LoggedCommit[], base: string) {
  const merges = commits.filter(({ parents, message }) => parents.length > 1 && MAY_BE_A_PULL.test(message))
  if (merges.length === 0) return undefined
  const graph = graphOf(commits)
  const own = descendantsOf(graph, base)
  const tips = new Set(merges.flatMap(({ parents: [, tip = ''] }) => (graph.has(tip) && !own.has(tip) ? tip : [])))
  if (tips.size === 0) return undefined

  const { git } = repository.checkout
  if (isShallow(repository.checkout)) await deepenUntil(repository, undefined)
  const rootsOf = async (...args: string[]) => items(await git.text(['rev-list', '--max-parents=0', ...args, '--']))
  const [root = ''] = await rootsOf('--first-parent', repository.commit)
  const foreign: string[] = []
  for (const tip of tips) if (!(await rootsOf(tip)).includes(root)) foreign.push(tip)
  return closure(foreign, (sha) => graph.get(sha)?.parents.filter((parent) => graph.has(parent)))
}

function withOwnRoot(commits: readonly LoggedCommit[], head: string): (sha: string) => boolean {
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
