import { error, fail, isError, notice, problemsOf, type Problem } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import { readEvent } from '../github/event.ts'
import type { Request } from '../model/request.ts'
import { refused, type Result } from '../model/result.ts'
import { land } from './apply.ts'
import { makePlan, survey, type Plan } from './plan.ts'
import { openProject, type Project } from './project.ts'
import { checkPushRights } from './push.ts'
import { stepTitles, summarise } from './summary.ts'

/** The next version alone, without the notes, the edits or the checks. */
export function next(request: Request): Promise<Result> {
  return reporting(request, async (project, result) => {
    const { context, nextVersion } = await survey(project, true)
    const about = { name: context.name, path: context.path, previous: context.history.last?.version ?? null }
    const chosen = await nextVersion()
    if (chosen) result.releases.push({ ...about, ...chosen, notes: '', files: [] })
    else result.unchanged.push(about)
    if (!result.problems.some(isError)) result.status = chosen ? 'planned' : 'nothing'
  })
}

export function plan(request: Request): Promise<Result> {
  return reporting(request, async (project, result) => {
    const planned = await planInto(result, project, true)
    if (!planned) return
    const unchecked = [
      ...(planned.pushes ? ['the right to push'] : []),
      ...planned.publishers.flatMap(({ step }) => step.access?.subject ?? []),
    ]
    if (unchecked.length > 0)
      result.problems.push(notice('unchecked', `A dry run does not check ${listed(unchecked, 'or')}.`))
    if (!result.problems.some(isError)) result.status = 'planned'
  })
}

export function release(request: Request): Promise<Result> {
  return reporting(request, async (project, result) => {
    const { reporter } = request
    const event = readEvent(request.env)
    if (event?.isPreview) {
      fail(
        'bad-option',
        `Nothing is released from a ${event.name} event.`,
        'Make this a dry run, and release on a push or by hand.',
      )
    }
    const planned = await planInto(result, project, false)
    if (!planned) return
    reporter.progress('Checking access')
    const checks = [
      planned.pushes && project.remote ? checkPushRights(project.remote, project.checkout.head) : [],
      ...planned.publishers.map(({ step }) => step.access?.verify() ?? []),
    ]
    result.problems.push(...(await Promise.all(checks)).flat())
    if (result.problems.some(isError)) return

    reporter.planned?.({ ...result, status: 'planned' })
    const commit = await land(project, planned)
    result.status = 'unfinished'
    for (const summary of result.releases) summary.sha = commit
    for (const { step } of planned.publishers) {
      reporter.progress(step.title)
      const url = (
        await step.run({ commit, progress: (text) => reporter.progress(text), log: (line) => reporter.log(line) })
      )?.url
      for (const summary of result.releases) summary.url ??= url
    }
    result.status = 'released'
  })
}

async function planInto(result: Result, project: Project, isDryRun: boolean): Promise<Plan | undefined> {
  await project.plugins.all('inspect', project.context)
  const surveyed = await survey(project, isDryRun)
  const { name, path, history } = surveyed.context
  result.unchanged = [{ name, path, previous: history.last?.version ?? null }]
  const chosen = await surveyed.nextVersion()
  if (!chosen) {
    if (!result.problems.some(isError)) result.status = 'nothing'
    return undefined
  }
  const planned = await makePlan(project, surveyed, chosen, isDryRun)
  Object.assign(result, { unchanged: [], releases: [summarise(planned)], steps: stepTitles(project, planned) })
  return planned
}

/** A run counts as refused until `work` says otherwise, and whatever it throws becomes a problem. */
async function reporting(request: Request, work: (project: Project, result: Result) => Promise<void>): Promise<Result> {
  const result = refused([])
  try {
    await work(await openProject(request, result.problems), result)
  } catch (thrown) {
    const stopped = error('interrupted', 'The run was stopped.', 'Run again when you are ready.')
    result.problems.push(...(request.signal?.aborted ? [stopped] : problemsOf(thrown)))
  }
  const problems = [...new Map(result.problems.map((problem) => [JSON.stringify(problem), problem])).values()]
  const errors = problems.filter(isError)
  if (errors.length === 0 || errors.some(({ code }) => code !== 'branch-moved')) return { ...result, problems }
  const level: Problem['level'] = readEvent(request.env)?.name === 'push' ? 'warning' : 'error'
  return { ...result, status: 'superseded', problems: problems.map((p) => (isError(p) ? { ...p, level } : p)) }
}
