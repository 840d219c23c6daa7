import { isError, notice, problemsOf, type Problem } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import { refused, type Result } from '../api/result.ts'
import { findAssets } from './assets.ts'
import { settle } from './conclude.ts'
import { reopenScope } from './open.ts'
import { choose } from './plan/choose.ts'
import { unreadChangeFiles } from './plan/doubts.ts'
import { readHistories, type Surveyed } from './plan/history.ts'
import { makePlan, type Plan } from './plan/plan.ts'
import { batchAt, latestOf, madeFromHead } from './resume/find.ts'
import type { Scope } from './scope.ts'
import { stepTitles, summarise, unchangedIn, uncheckedIn } from './summary.ts'

// A plain dry run loads none of these.
const applying = () => import('./apply/apply.ts')
const resuming = () => import('./resume/resume.ts')
const proposing = () => import('./proposal/propose.ts')

/** The whole pipeline. A dry run is the same run, up to where something would change. */
export async function cut(scope: Scope, result: Result, isDryRun: boolean): Promise<void> {
  if (await isRunAgain(scope, result, isDryRun)) return
  const surveyed = await readHistories(scope)
  if (await finishesLast(scope, surveyed, result, isDryRun)) return
  if (await releasesMerged(scope, surveyed, result, isDryRun)) return
  await cutNext(scope, surveyed, result, isDryRun)
}

async function cutNext(scope: Scope, surveyed: readonly Surveyed[], result: Result, isDryRun: boolean): Promise<void> {
  const proposes = scope.root.context.options.mode === 'pr'
  result.unchanged = unchangedIn(surveyed, [])
  const chosen = await choose(scope, surveyed)
  result.problems.push(...unreadChangeFiles(scope.root))
  if (chosen.length === 0) {
    if (proposes && !isDryRun && !result.problems.some(isError)) await (await proposing()).withdraw(scope)
    settle(result, 'nothing')
    return
  }

  const plan = await makePlan(scope, chosen, isDryRun)
  Object.assign(result, {
    releases: summarise(plan),
    unchanged: unchangedIn(surveyed, chosen),
    steps: stepTitles(scope.root, plan),
  })
  if (isDryRun) await endDryRun(plan, result)
  else if (proposes) await (await proposing()).propose(scope, plan, result)
  else await (await applying()).apply(scope.root, plan, result)
}

/** An earlier run has released this very commit. */
async function isRunAgain(scope: Scope, result: Result, isDryRun: boolean): Promise<boolean> {
  const batch = await madeFromHead(scope)
  if (!batch) return false
  if (await (await resuming()).finish(scope, batch, { isDryRun, resumed: 'auto' }, result)) return true
  const tags = listed(batch.releases.map(({ tag }) => tag))
  result.problems.push(
    notice('nothing-to-release', `This commit has already been released, as ${tags}.`, 'Pull to get it.'),
  )
  settle(result, 'nothing')
  return true
}

/** An unfinished release comes before anything else, unless the run has commits beyond it. Then it is a warning. */
async function finishesLast(
  scope: Scope,
  surveyed: readonly Surveyed[],
  result: Result,
  isDryRun: boolean,
): Promise<boolean> {
  const latest = latestOf(surveyed)
  const batch = latest?.last && (await batchAt(scope, latest.last.commit))
  if (!batch?.releases.some(({ record }) => record.publishers.length > 0)) return false
  const { finish, warnIfUnfinished } = await resuming()
  const isBegunHere = batch.releases[0].record.base === scope.root.checkout.head
  if (!latest?.commitsSinceLast || isBegunHere) return finish(scope, batch, { isDryRun, resumed: 'auto' }, result)
  result.problems.push(...(await warnIfUnfinished(scope, batch, isDryRun)))
  return false
}

/** A merged release pull request is tagged and published, and what has landed since is proposed. */
async function releasesMerged(
  scope: Scope,
  surveyed: readonly Surveyed[],
  result: Result,
  isDryRun: boolean,
): Promise<boolean> {
  const { root } = scope
  if (root.context.options.mode !== 'pr' || root.event?.isPreview) return false
  const merged = await (await import('./proposal/find-merged.ts')).findMerged(scope, surveyed)
  if (!merged) return false
  await (await import('./proposal/release-merged.ts')).releaseMerged(scope, merged, isDryRun, result)
  if (result.status === 'released' && merged.commit !== root.checkout.head)
    result.problems.push(...(await proposeRest(scope)))
  return true
}

/** The release has gone out, so a failure here is only a warning. */
async function proposeRest({ root }: Scope): Promise<Problem[]> {
  const rest = refused([])
  try {
    const quiet = { ...root.request, reporter: { ...root.request.reporter, planned: undefined } }
    const scope = await reopenScope({ root: { ...root, problems: rest.problems } }, quiet, root.checkout, false)
    await cutNext(scope, await readHistories(scope), rest, false)
  } catch (thrown) {
    rest.problems.push(...problemsOf(thrown))
  }
  const url = rest.status === 'proposed' && rest.releases[0]?.url
  const failures = rest.problems.filter(isError).map((problem): Problem => ({ ...problem, level: 'warning' }))
  return url ? [notice('proposed', `The commits since the merge are proposed in ${url}.`)] : failures
}

async function endDryRun(plan: Plan, result: Result): Promise<void> {
  for (const { project } of plan.releases) {
    // A preview often runs without the build that makes the assets.
    const { problems } = await findAssets(project)
    result.problems.push(
      ...problems.map((each): Problem => (each.code === 'missing-asset' ? { ...each, level: 'warning' } : each)),
    )
  }
  const unchecked = uncheckedIn(plan)
  if (unchecked.length > 0)
    result.problems.push(notice('unchecked', `A dry run does not check ${listed(unchecked, 'or')}.`))
  settle(result, 'planned')
}
