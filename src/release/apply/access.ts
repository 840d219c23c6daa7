import { problemsOf, type Problem } from '../../common/problem.ts'
import { checkSigning } from '../../git/write.ts'
import type { ReleaseContext } from '../../api/context.ts'
import type { StepContext } from '../../api/steps.ts'
import type { Plan } from '../plan/plan.ts'
import type { Project } from '../project.ts'
import type { Publisher } from '../publishing.ts'
import { checkPushRights, overtaken } from './push.ts'
import { stepContext } from './step-context.ts'

/** Checks every right, key and credential that the release will need, side by side. */
export async function checkAccess(project: Project, plan: Plan): Promise<Problem[]> {
  const { remote, checkout, request } = project
  request.reporter.progress('Checking access')
  const checks = await Promise.all([
    plan.pushes && remote ? checkPushRights(remote, checkout.head) : [],
    checkSigning(checkout, { commit: plan.commit !== undefined, tag: plan.releases[0]?.tag }),
    checkAllPublishers(plan),
  ])
  const problems = checks.flat()
  if (!remote || !problems.some(({ code }) => code === 'already-published')) return problems
  // Another run may have made this whole release since the plan was made.
  const now = await remote.refs().catch(() => undefined)
  const taken = plan.releases.find(({ context }) => now?.tags.has(context.tag))
  return taken ? [overtaken(taken.context.tag, remote)] : problems
}

/** A package at a time, since each check may start a program. */
async function checkAllPublishers({ releases }: Plan): Promise<Problem[]> {
  const problems = []
  for (const { project, context, publishing } of releases)
    problems.push(...(await checkPublishers(project, context, publishing.publishers)))
  return problems
}

export async function checkPublishers(
  project: Project,
  release: ReleaseContext,
  publishers: readonly Publisher[],
  resumed?: StepContext['resumed'],
): Promise<Problem[]> {
  const context = stepContext(project, release, resumed)
  const checks = publishers.flatMap(({ step }) => step.access?.verify(context).catch(problemsOf) ?? [])
  return (await Promise.all(checks)).flat()
}
