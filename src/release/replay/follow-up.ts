import { startsDevelopment, subjectOf } from '../../changes/commits/housekeeping.ts'
import type { Graph } from '../../git/graph.ts'
import { differingFiles } from '../../git/replay.ts'
import { isFollowUp } from '../state/record.ts'
import { differencesFrom } from '../survey/history/differences.ts'
import { readCommits } from '../survey/history/past-releases.ts'
import type { Repository } from '../survey/repository.ts'
import type { Write } from '../survey/tree.ts'
import type { Attempt } from './attempt.ts'

/** The release may be merged, and that merged on, before the next version is opened. */
const FURTHEST = 3

/** The commit that opened the next version, against the one that was planned. Undefined where there is neither. */
export async function compareFollowUp(today: Repository, graph: Graph, { scene, plan, differences }: Attempt) {
  if (!plan) return undefined
  const { commit } = scene.releases[0]
  const writes = plan.followUp?.writes ?? []
  const real = await findFollowUp(today, graph, commit, writes)
  if (!real && !plan.followUp) return undefined
  const found = await differencesFrom(today, real ?? { base: commit, end: commit }, writes)
  return {
    released: real?.subject ?? null,
    chosen: plan.followUp ? subjectOf(plan.followUp.message) : null,
    // What differs in the release differs after it too.
    differences: found.filter(({ path }) => !differences.some((each) => each.path === path)),
  }
}

/** It says what it is, or else it comes straight after the tag and changes the files that nextcut would. */
async function findFollowUp(today: Repository, graph: Graph, tagged: string, writes: readonly Write[]) {
  const tags = new Set(today.packages.flatMap(({ releases }) => releases.map(({ commit }) => commit)))
  for (let from = [tagged], steps = 0; steps < FURTHEST && from.length > 0; steps++) {
    const next = []
    for (const [sha, { parents }] of graph)
      if (!tags.has(sha) && parents.some((it) => from.includes(it))) next.push(sha)
    for (const commit of await readCommits(today, next)) {
      const [base, merged] = commit?.parents ?? []
      if (!commit || !base || merged) continue
      const subject = subjectOf(commit.message)
      const files = steps === 0 && writes.length > 0 ? await differingFiles(today.checkout.git, base, commit.sha) : []
      const isAlike = files.length > 0 && writes.every(({ path }) => files.some((file) => file.path === path))
      if (isAlike || isFollowUp(commit) || startsDevelopment(subject)) return { base, end: commit.sha, subject }
    }
    from = next
  }
  return undefined
}
