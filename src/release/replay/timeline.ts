// Puts a repository's releases in the order in which they were made.
import type { PastRelease } from '../../api/context.ts'
import { isShallow } from '../../git/deepen.ts'
import { closure, descendantsOf, readGraph, type Graph } from '../../git/graph.ts'
import { parseNote, readObjects } from '../../git/objects.ts'
import { deepenUntil } from '../survey/history/reach.ts'
import { readTags } from '../survey/refs.ts'
import type { Package, Repository } from '../survey/repository.ts'

export interface Released extends PastRelease {
  /** As it is today. */
  package: Package
  /** The next lower release of that package. */
  previous?: PastRelease
  /** How many lower releases of that package are on the same commit, as a candidate may be with its final version. */
  turn: number
  /** It is on the repository's first commit. */
  isAtRoot: boolean
}

export interface Timeline {
  /** Newest first. */
  releases: Released[]
  /** What HEAD reaches, and what `include` has added. */
  graph: Graph
  /** Makes sure that the clone and the graph have all that a commit reaches. */
  include(commit: string): Promise<void>
  /** Tells the tagged commits that were there when `commit` was made on top of `base`. */
  before(commit: string, base: string): (other: string) => boolean
}

export async function readTimeline(repository: Repository): Promise<Timeline> {
  const { checkout, packages, refs } = repository
  const graphOf = (commit: string) =>
    isShallow(checkout) ? deepenUntil({ ...repository, commit }, undefined) : readGraph(checkout.git, commit)
  const graph = await graphOf(repository.commit)

  // git lists a commit before its parents, which counts for more than a clock that was wrong.
  const places = new Map<string, { time: number; position: number; isRoot: boolean }>()
  let earliest = Infinity
  for (const [sha, { time, parents }] of graph) {
    earliest = Math.min(earliest, time)
    places.set(sha, { time: earliest, position: places.size, isRoot: parents.length === 0 })
  }
  const elsewhere = [...refs.tags.values()].filter(({ commit }) => !graph.has(commit))
  await readTags(repository, elsewhere)
  for (const [sha, object] of await readObjects(checkout.git, [...new Set(elsewhere.map(({ commit }) => commit))])) {
    if (object.type !== 'commit') continue
    const { date, parents } = parseNote(object)
    places.set(sha, { time: date.getTime() / 1000, position: -1, isRoot: parents.length === 0 })
  }

  const placed = packages.flatMap((each) => {
    const turns = new Map<string, number>()
    return each.releases
      .filter(({ tag }) => repository.refs.tags.has(tag))
      .toReversed()
      .flatMap((release, at, all) => {
        const place = places.get(release.commit)
        const turn = turns.get(release.commit) ?? 0
        turns.set(release.commit, turn + 1)
        // A nightly build, tagged as 0.0.0-nightly-…, is no release.
        if (!place || release === each.inherited || release.version.startsWith('0.0.0-')) return []
        return { ...release, ...place, turn, package: each, previous: all[at - 1], isAtRoot: place.isRoot }
      })
  })
  return {
    graph,
    releases: placed.reverse().sort((a, b) => b.time - a.time || a.position - b.position || b.turn - a.turn),
    async include(commit) {
      if (!graph.has(commit)) for (const [sha, node] of await graphOf(commit)) graph.set(sha, node)
    },
    before(commit, base) {
      const reached = closure([base], (sha) => graph.get(sha)?.parents)
      const later = descendantsOf(graph, commit)
      const timeOf = (sha: string) => places.get(sha)?.time ?? Infinity
      return (other) => !later.has(other) && (reached.has(other) || timeOf(other) < timeOf(commit))
    },
  }
}
