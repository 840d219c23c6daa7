import type { Request } from '../api/request.ts'
import { asWarning, type Problems } from '../common/problem.ts'
import { check, inspect } from './checks/checks.ts'
import { checkNewerRun } from './checks/workflow-runs.ts'
import { resultOf } from './conclude.ts'
import { landingOf, planMergedPullRequest } from './landing/landings.ts'
import { planNext } from './plan/next.ts'
import type { Landed, Plan } from './plan/plan.ts'
import { planUnfinished } from './plan/unfinished.ts'
import { outcomeOf, unchecked } from './result.ts'
import { accessFor } from './survey/project.ts'
import type { Repository } from './survey/repository.ts'
import { openCheckoutFor, survey } from './survey/survey.ts'

export type Planner = (repository: Repository, problems: Problems) => Promise<Plan>

/** A release comes from a tag's record, from a merged pull request, or from new changes. */
export const planRelease: Planner = async (repository, problems) => {
  await inspect(repository, problems)
  const name = repository.root.context.options.snapshot
  if (name) {
    const [{ planSnapshot }, { snapshot }] = await Promise.all([
      import('./plan/snapshot.ts'),
      import('./landing/snapshot.ts'),
    ])
    return planSnapshot(repository, name, snapshot, problems)
  }
  return (
    (await planUnfinished(repository, problems)) ??
    (await planMergedPullRequest(repository, problems)) ??
    planNext(repository, await landingOf(repository), problems)
  )
}

/** The whole pipeline. A dry run is the same run, up to where something would change. */
export async function run(request: Request, planner: Planner, { isDryRun, needsRemote }: Manner, problems: Problems) {
  const checkout = await (isDryRun ? openCheckoutFor(request) : recoveredCheckout(request, problems))
  const repository = await survey({ ...request, mayRunCommands: !isDryRun }, problems, { checkout, needsRemote })
  const plan = await planner(repository, problems)
  const landed = await checkAndExecute(plan, isDryRun, problems).catch(problems.addThrown)
  // It only adds to what is known, so its own failure is of no account.
  problems.add(...(await checkNewerRun(repository, problems.all).catch(() => [])))
  const isUnfinished = !isDryRun && plan.resumed && plan.releases.some(({ due }) => due.length > 0)
  const outcome = outcomeOf(plan, landed ?? { status: isUnfinished ? 'unfinished' : 'refused' })
  if (outcome.status === 'refused' && plan.landing?.ifRefused) problems.add(plan.landing.ifRefused)
  return { plan, outcome }
}

/** Resolves to undefined where a check refuses the plan. */
async function checkAndExecute(plan: Plan, isDryRun: boolean, problems: Problems): Promise<Landed | undefined> {
  for (const { isMildInPreview, ...problem } of await check(plan))
    problems.add(isDryRun && isMildInPreview ? asWarning(problem) : problem)
  if (isDryRun) problems.add(...unchecked(plan))
  else await (await import('./checks/access.ts')).checkAccess(plan, problems)
  if (problems.hasError) return undefined
  if (isDryRun) return { status: plan.releases.length > 0 ? 'planned' : 'nothing' }

  const shown = outcomeOf(plan, { status: 'planned' })
  if (shown.steps.length > 0) plan.repository.request.reporter.planned?.(resultOf(shown, problems.all))
  return (await import('./execute/execute.ts')).execute(plan, problems)
}

interface Manner {
  isDryRun: boolean
  /** Otherwise the clone's own tags will do, if the remote gives no answer. */
  needsRemote: boolean
}

async function recoveredCheckout(request: Request, problems: Problems) {
  const { recover } = await import('./execute/recover.ts')
  const checkout = await openCheckoutFor(request)
  return (await recover(checkout, accessFor(request), problems)) ? openCheckoutFor(request) : checkout
}
