import { addTo } from '../../common/group.ts'
import { revertedTitle, withoutPullNumber, type Message } from './message.ts'

interface Linked {
  sha: string
  parents: readonly string[]
}

export interface ReadCommit extends Message, Linked {}

/** Gives the commits that a merge brought in. */
type MergedBy<Node = ReadCommit> = (merge: Node) => Node[]

export function mergedCommits<Node extends Linked>(commits: readonly Node[]): MergedBy<Node> {
  let walked: MergedBy<Node> | undefined
  return (merge) => (walked ??= walk(commits))(merge)
}

/** A walk that takes first parents first finishes a merge's own commits in one run, just before the merge. */
function walk<Node extends Linked>(commits: readonly Node[]): MergedBy<Node> {
  const unvisited = new Map(commits.map((commit) => [commit.sha, commit]))
  const finished: Node[] = []
  const runs = new Map<Node, [number, number]>()
  const stack: { commit: Node; parent: number; start: number }[] = []
  const enter = (sha: string) => {
    const commit = unvisited.get(sha)
    if (commit) stack.push({ commit, parent: 0, start: finished.length })
    unvisited.delete(sha)
  }
  for (const { sha } of commits) {
    enter(sha)
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      if (top.parent === 1) top.start = finished.length
      const parent = top.commit.parents[top.parent++]
      if (parent !== undefined) {
        enter(parent)
        continue
      }
      runs.set(top.commit, [top.start, finished.length])
      finished.push(top.commit)
      stack.pop()
    }
  }
  return (merge) => finished.slice(...(runs.get(merge) ?? [0, 0]))
}

/** Commits that were reverted, and their reverts. Going newest first lets a revert of a revert restore the work. */
export function cancelledCommits(commits: readonly ReadCommit[], mergedBy: MergedBy): Set<ReadCommit> {
  const cancelled = new Set<ReadCommit>()
  if (!commits.some(({ head, reverts }) => head.type === 'revert' || reverts.length > 0)) return cancelled
  const bySha = groupOldestFirst(commits, ({ sha }) => sha.slice(0, 7))
  const byTitle = groupOldestFirst(commits, titleOf)

  for (const commit of commits) {
    // This leaves only older commits to be found by title.
    byTitle.get(titleOf(commit))?.pop()
    if (cancelled.has(commit) || commit.parents.length > 1) continue

    const named = commit.reverts.map((sha) => bySha.get(sha.slice(0, 7))?.find((each) => each.sha.startsWith(sha)))
    const quoted = revertedTitle(commit.head)
    // A squash or a rebase leaves a revert without its commit's hash.
    const isByTitle = quoted !== undefined && named.length <= 1 && !named[0]
    const targets = isByTitle
      ? [byTitle.get(withoutPullNumber(quoted))?.findLast((each) => !cancelled.has(each))]
      : named
    for (const target of targets.flatMap((each) => each ?? [])) {
      for (const undone of [target, ...mergedBy(target)]) cancelled.add(undone)
    }
    // A commit that calls itself a fix, or also reverts released work, still has something to say.
    const saysMore = commit.head.type !== undefined && commit.head.type !== 'revert'
    if (targets.length > 0 && targets.every(Boolean) && !saysMore) cancelled.add(commit)
  }
  return cancelled
}

function titleOf({ head }: ReadCommit): string {
  return withoutPullNumber(head.title)
}

function groupOldestFirst(commits: readonly ReadCommit[], keyOf: (commit: ReadCommit) => string) {
  const groups = new Map<string, ReadCommit[]>()
  for (const commit of commits.toReversed()) addTo(groups, keyOf(commit), commit)
  return groups
}
