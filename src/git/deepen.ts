import { existsSync, readFileSync } from 'node:fs'
import { fail } from '../common/problem.ts'
import type { Checkout } from './checkout.ts'
import { items } from './git.ts'
import { readGraph, type Graph } from './graph.ts'
import type { Remote } from './remote.ts'

/** git's own spelling of "no limit". */
const WHOLE_HISTORY = 0x7fffffff
const DEPTHS = [32, 128, 512, 2048, 8192, WHOLE_HISTORY]
const HELP = 'Fetch the history first: "fetch-depth: 0" for actions/checkout, or git fetch --unshallow.'

export function isShallow(checkout: Checkout): boolean {
  return existsSync(checkout.shallowFile)
}

export interface Deepening {
  remote: Remote | undefined
  /** Whether the graph, cut off at `edges`, is deep enough. Absent where the whole history is needed. */
  isEnough?: (graph: Graph, edges: readonly string[]) => boolean
  progress: (text: string) => void
}

/** Fetches a shallow clone's history in growing steps, and returns what HEAD then reaches. */
export async function deepen(checkout: Checkout, { remote, isEnough, progress }: Deepening): Promise<Graph> {
  const depths = isEnough ? [...DEPTHS] : [WHOLE_HISTORY]
  for (let lastState = ''; ;) {
    const graph = await readGraph(checkout.git, checkout.head)
    const cuts = isShallow(checkout) ? items(readFileSync(checkout.shallowFile, 'utf8')) : []
    const edges = cuts.filter((sha) => graph.has(sha))
    if (edges.length === 0 || isEnough?.(graph, edges)) return graph

    if (!remote) fail('shallow-history', 'This clone is shallow, and has no remote to fetch the rest from.', HELP)
    const depth = depths.shift()
    const state = `${graph.size} ${edges.join()}`
    if (!depth || state === lastState) {
      fail('shallow-history', `This clone is shallow, and ${remote.name} sends no more of its history.`, HELP)
    }
    lastState = state
    progress(`Fetching history from ${remote.name}`)
    await remote.fetch(edges, depth)
  }
}
