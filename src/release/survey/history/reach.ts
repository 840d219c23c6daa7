// How much history to read, and in a shallow clone to fetch.
import type { PastRelease } from '../../../api/context.ts'
import { deepen, isShallow, type Deepening } from '../../../git/deepen.ts'
import type { Git } from '../../../git/git.ts'
import { closure, descendantsOf, readGraph, showsAllSince, type Graph } from '../../../git/graph.ts'
import { readLog, readLogWithFiles, type LoggedCommit } from '../../../git/log.ts'
import type { Package, Repository } from '../repository.ts'
import type { OffBranch } from './off-branch.ts'

const SAMPLE_SIZE = 20

/** A package's highest releases, down to the first stable one. */
interface Highest {
  prereleases: PastRelease[]
  stable?: PastRelease
  /** Where it has a place in this history, it is `stable`. */
  offBranch?: OffBranch
}

interface Reach {
  /** All commits since `base`, newest first. */
  commits: LoggedCommit[]
  /** A commit that each package's last stable release reaches. */
  base?: string
  /** For each package, the highest releases in this history. */
  reached: Highest[]
}

export async function readReach(repository: Repository, withFiles: boolean): Promise<Reach> {
  const { checkout, commit, packages, tree } = repository
  const { git } = checkout
  const read = tree.readMessage
  const highest = packages.map((each) => highestOf(each, each.releases))

  // One stable release is nearly always reached, and the log then shows so without a walk of the graph.
  const hoped = highest.every(({ prereleases }) => prereleases.length === 0) ? highest[0]?.stable?.commit : undefined
  if (hoped && !withFiles && !isShallow(checkout)) {
    // The clone may lack a commit that the remote has tagged.
    const commits = await readLog(git, [commit, `^${hoped}`], { read }).catch(() => undefined)
    if (commits && (commit === hoped || commits.some(({ parents }) => parents.includes(hoped))))
      return { commits, base: hoped, reached: highest }
  }

  const graph = await graphDownTo(repository, highest)
  const reached = await Promise.all(
    packages.map(async (each, at): Promise<Highest> => {
      const top = highest[at]?.stable
      const offBranch =
        top && !graph.has(top.commit)
          ? await (await import('./off-branch.ts')).offBranchRelease(repository, each, graph)
          : undefined
      const placed = offBranch?.place && offBranch.release
      const counted = each.releases.filter((it) => it === placed || graph.has(it.commit))
      return { ...highestOf(each, counted), offBranch }
    }),
  )
  const base = await commonBase(git, graph, reached)
  const range = base ? [commit, `^${base}`] : [commit]
  const commits = await (withFiles ? readLogWithFiles(git, range, graph.size, read) : readLog(git, range, { read }))
  return { commits, base, reached }
}

function highestOf({ scheme }: Package, releases: readonly PastRelease[]): Highest {
  const at = releases.findIndex(({ version }) => !scheme.isPrerelease(version))
  return { prereleases: releases.slice(0, at === -1 ? undefined : at), stable: releases[at] }
}

/** Enough of the ancestry to tell which releases it holds. */
async function graphDownTo(repository: Repository, highest: readonly Highest[]): Promise<Graph> {
  const { checkout } = repository
  const wanted = highest
    .flatMap(({ prereleases, stable }) => [...prereleases, stable ?? []].flat())
    .map(({ commit }) => commit)
  if (!isShallow(checkout)) return wanted.length > 0 ? readGraph(checkout.git, repository.commit, wanted) : new Map()

  const bases = [...new Set(highest.map(({ stable }) => stable?.commit))]
  const isEnough = (graph: Graph, edges: readonly string[]) =>
    wanted.every((sha) => graph.has(sha)) && bases.every((base) => showsAllSince(graph, edges, base ?? ''))
  return deepenUntil(repository, bases.includes(undefined) ? undefined : isEnough)
}

async function commonBase(git: Git, graph: Graph, reached: readonly Highest[]): Promise<string | undefined> {
  if (reached.some(({ stable }) => !stable)) return undefined
  const distinct = new Set(reached.flatMap(({ stable, offBranch }) => offBranch?.place ?? stable?.commit ?? []))
  const oldest = [...graph.keys()].findLast((sha) => distinct.has(sha))
  if (distinct.size < 2 || oldest === undefined) return oldest
  const later = descendantsOf(graph, oldest)
  if ([...distinct].every((sha) => later.has(sha))) return oldest
  return (await git.attempt(['merge-base', '--octopus', ...distinct])).stdout.toString().trim() || undefined
}

/** The last few commits on the line that ends at `tip`. */
export async function sampleBefore(repository: Repository, tip: string | undefined): Promise<LoggedCommit[]> {
  if (!tip) return []
  await fetchBefore(repository, [tip], SAMPLE_SIZE)
  return readLog(repository.checkout.git, ['--first-parent', `--max-count=${SAMPLE_SIZE}`, tip])
}

/** Makes sure that a shallow clone has so many commits before each of `tips`. */
export async function fetchBefore(repository: Repository, tips: readonly string[], size: number): Promise<void> {
  const lineIn = (graph: Graph, tip: string) => closure([tip], (sha) => graph.get(sha)?.parents.slice(0, 1))
  if (isShallow(repository.checkout))
    await deepenUntil(repository, (graph) => tips.every((tip) => lineIn(graph, tip).size > size))
}

/** Without `isEnough`, the whole history is fetched. */
export function deepenUntil({ checkout, commit, remote, request }: Repository, isEnough: Deepening['isEnough']) {
  const progress = (text: string) => request.reporter.progress(text)
  return deepen({ ...checkout, head: commit }, { remote, isEnough, progress })
}
