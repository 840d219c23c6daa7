import { addTo } from '../common/group.ts'
import type { Git } from './git.ts'

/** Commits by id, each with its parents and the time of its commit. */
export type Graph = Map<string, { parents: readonly string[]; time: number }>

/** Walks back from `head`, and stops early once it has met every commit in `wanted`. */
export async function readGraph(git: Git, head: string, wanted?: Iterable<string>): Promise<Graph> {
  const graph: Graph = new Map()
  const missing = wanted && new Set(wanted)
  await git.bytes(['rev-list', '--timestamp', '--parents', head, '--'], {
    until(line) {
      const [time, sha = '', ...parents] = line.split(' ')
      graph.set(sha, { parents, time: Number(time) })
      missing?.delete(sha)
      return missing?.size === 0
    },
  })
  return graph
}

/** All that can be reached from `start` by following `next`, `start` included. */
export function closure<T>(start: Iterable<T>, next: (item: T) => Iterable<T> | undefined): Set<T> {
  const found = new Set(start)
  for (const item of found) for (const neighbour of next(item) ?? []) found.add(neighbour)
  return found
}

export function descendantsOf(graph: Graph, base: string): Set<string> {
  const children = new Map<string, string[]>()
  for (const [sha, { parents }] of graph) for (const parent of parents) addTo(children, parent, sha)
  return closure([base], (sha) => children.get(sha))
}

/** Whether a shallow graph, cut off at `edges`, shows exactly the commits since `base`. */
export function showsAllSince(graph: Graph, edges: readonly string[], base: string): boolean {
  if (!graph.has(base)) return false
  const released = closure([base], (sha) => graph.get(sha)?.parents)
  if (!edges.every((edge) => released.has(edge))) return false

  // A commit on a side branch may be released by a path that is cut off, unless it is newer than every cut.
  const descendants = descendantsOf(graph, base)
  const newestEdge = Math.max(...edges.map((edge) => graph.get(edge)?.time ?? 0))
  return [...graph].every(([sha, { time }]) => released.has(sha) || descendants.has(sha) || time > newestEdge)
}
