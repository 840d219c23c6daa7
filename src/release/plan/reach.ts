import { deepen, isShallow, type Deepening } from '../../git/deepen.ts'
import type { Git } from '../../git/git.ts'
import { closure, descendantsOf, readGraph, showsAllSince, type Graph } from '../../git/graph.ts'
import { readLog, type LoggedCommit } from '../../git/log.ts'
import type { PastRelease } from '../../api/context.ts'
import type { Project } from '../project.ts'

// How much history to read, and in a shallow clone to fetch.

const SAMPLE_SIZE = 20

/** A package's highest releases, down to the first stable one. */
export interface Highest {
  prereleases: PastRelease[]
  stable?: PastRelease
}

/**
 * The commits since a lone package's highest release, where HEAD reaches that. It nearly always does, and the log then
 * shows so without a walk of the graph.
 */
export async function logSinceHighest({ checkout, tree }: Project, { prereleases, stable }: Highest) {
  if (!stable || prereleases.length > 0 || isShallow(checkout)) return undefined
  const { git, head } = checkout
  // The clone may lack a commit that the remote has tagged.
  const logged = await readLog(git, [head, `^${stable.commit}`], { read: tree.readMessage }).catch(() => undefined)
  const isReached = head === stable.commit || logged?.some(({ parents }) => parents.includes(stable.commit))
  return logged && isReached ? { logged, base: stable.commit } : undefined
}

/** Enough of HEAD's ancestry to tell which releases it reaches. */
export async function graphDownTo(project: Project, highest: readonly Highest[]): Promise<Graph> {
  const { checkout } = project
  const wanted = highest
    .flatMap(({ prereleases, stable }) => [...prereleases, stable ?? []].flat())
    .map(({ commit }) => commit)
  if (!isShallow(checkout)) return wanted.length > 0 ? readGraph(checkout.git, checkout.head, wanted) : new Map()

  const bases = [...new Set(highest.map(({ stable }) => stable?.commit))]
  if (bases.includes(undefined)) return deepenUntil(project, undefined)
  return deepenUntil(
    project,
    (graph, edges) =>
      wanted.every((sha) => graph.has(sha)) && bases.every((base) => showsAllSince(graph, edges, base ?? '')),
  )
}

/** A commit that every one of `bases` reaches, so that nothing before it need be read. */
export async function commonBase(
  git: Git,
  graph: Graph,
  bases: readonly (string | undefined)[],
): Promise<string | undefined> {
  if (bases.includes(undefined)) return undefined
  const distinct = new Set(bases.flatMap((base) => base ?? []))
  const oldest = [...graph.keys()].findLast((sha) => distinct.has(sha))
  if (distinct.size < 2 || oldest === undefined) return oldest
  const later = descendantsOf(graph, oldest)
  if ([...distinct].every((sha) => later.has(sha))) return oldest
  return (await git.attempt(['merge-base', '--octopus', ...distinct])).stdout.toString().trim() || undefined
}

/** The last few commits on the line that ends at `tip`. */
export async function sampleBefore(
  project: Project,
  tip: string | undefined,
  size = SAMPLE_SIZE,
): Promise<LoggedCommit[]> {
  if (!tip) return []
  const lineIn = (graph: Graph) => closure([tip], (sha) => graph.get(sha)?.parents.slice(0, 1))
  if (isShallow(project.checkout)) await deepenUntil(project, (graph) => lineIn(graph).size > size)
  return readLog(project.checkout.git, ['--first-parent', `--max-count=${size}`, tip])
}

function deepenUntil({ checkout, remote, request }: Project, isEnough: Deepening['isEnough']): Promise<Graph> {
  return deepen(checkout, { remote, isEnough, progress: (text) => request.reporter.progress(text) })
}
