import type { Scope } from '../scope.ts'
import { consider, type Chosen } from './candidate.ts'
import type { Surveyed } from './history.ts'

/** Where there is nothing to release, it reports why. */
export async function choose(scope: Scope, surveyed: readonly Surveyed[]): Promise<Chosen[]> {
  if (scope.monorepo) return (await import('../monorepo/cascade.ts')).chooseReleases(scope, scope.monorepo, surveyed)
  const chosen = []
  for (const each of surveyed) {
    const candidate = await consider(each, scope.refs)
    if ('bump' in candidate.verdict) chosen.push(await candidate.choose(candidate.verdict))
    else scope.root.problems.push(candidate.verdict)
  }
  return chosen
}
