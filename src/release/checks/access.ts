import { problemsOf, type Problem, type Problems } from '../../common/problem.ts'
import { checkPushRights } from '../../git/push.ts'
import { checkSigning } from '../../git/write.ts'
import type { Plan } from '../plan/plan.ts'
import { stepContext } from '../plan/step-context.ts'
import { overtaken } from '../survey/refs.ts'

/** Checks every right, key and credential that the plan will need, side by side. */
export async function checkAccess(plan: Plan, problems: Problems): Promise<void> {
  const { remote, checkout, request } = plan.repository
  const { landing, releases } = plan
  if (releases.length === 0) return
  if (landing) request.reporter.progress('Checking access')
  const checks = await Promise.all([
    plan.pushes && remote ? checkPushRights(remote, checkout.head) : [],
    checkSigning(checkout, { commit: plan.commit !== undefined, tag: landing?.tags ? releases[0]?.tag : undefined }),
    checkPublishers(plan, problems),
  ])
  const found = [...(landing?.checkAccess?.(plan) ?? []), ...checks.flat()]
  // Another run may have made this whole release since the plan was made.
  const isOut = landing && found.some(({ code }) => code === 'already-published')
  const now = isOut ? await remote?.refs().catch(() => undefined) : undefined
  const taken = releases.find(({ context }) => now?.tags.has(context.tag))
  problems.add(...(taken && remote ? [overtaken(taken.context.tag, remote)] : found))
}

/** A package at a time, since each check may start a program. */
async function checkPublishers(plan: Plan, problems: Problems): Promise<Problem[]> {
  const found = []
  for (const release of plan.releases) {
    const context = stepContext(plan, release.context, problems)
    const checks = release.due.flatMap(({ step }) => step.access?.verify(context).catch(problemsOf) ?? [])
    found.push(...(await Promise.all(checks)).flat())
  }
  return found
}
