import { problemsOf, type Problem } from '../../common/problem.ts'
import { checkSigning } from '../../git/write.ts'
import type { StepContext } from '../../model/steps.ts'
import type { Plan } from '../plan/plan.ts'
import type { Project } from '../project.ts'
import type { Publisher } from '../publishing.ts'
import { checkPushRights } from './push.ts'
import { stepContext } from './step-context.ts'

/** Checks every right, key and credential that the release will need, side by side. */
export async function checkAccess(project: Project, plan: Plan): Promise<Problem[]> {
  const { remote, checkout, request } = project
  request.reporter.progress('Checking access')
  const checks = await Promise.all([
    plan.pushes && remote ? checkPushRights(remote, checkout.head) : [],
    checkSigning(checkout, { commit: plan.commit !== undefined, tag: plan.tag }),
    checkPublishers(plan.publishing.publishers, stepContext(project, plan.context)),
  ])
  return checks.flat()
}

export async function checkPublishers(publishers: readonly Publisher[], context: StepContext): Promise<Problem[]> {
  const checks = publishers.flatMap(({ step }) => step.access?.verify(context).catch(problemsOf) ?? [])
  return (await Promise.all(checks)).flat()
}
