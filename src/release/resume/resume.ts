import { isError, notice, ProblemError, problemsOf, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { ReleaseContext } from '../../model/context.ts'
import type { Result } from '../../model/result.ts'
import { checkPublishers } from '../apply/access.ts'
import { inDoubt } from '../apply/publish.ts'
import { runSteps } from '../apply/run-steps.ts'
import { stepContext } from '../apply/step-context.ts'
import type { Journal } from '../journal.ts'
import type { Numbering } from '../plan/numbering.ts'
import { planBuildSteps } from '../plan/steps.ts'
import type { Project } from '../project.ts'
import { summariseResumed } from '../summary.ts'
import { assess, type Assessment, type Occasion } from './assess.ts'
import type { Recorded } from './find.ts'
import { atTaggedCommit, type Visit } from './visit.ts'

export type Resumption = Occasion & Visit

/** Does what a pushed release still lacks. Resolves to false, with `result` untouched, where it lacks nothing. */
export async function finish(project: Project, resumption: Resumption, result: Result): Promise<boolean> {
  const { release, numbering, resumed, isDryRun } = resumption
  const { problems } = project
  const assessment = await assess(project, numbering, release, resumption)
  const { publication, obstacles } = assessment
  const left = leftIn(assessment, resumption)
  if (left.length === 0 && !obstacles.some(isError)) {
    const unsure = assessment
      .inState('unknown')
      .map(({ name }) => `Could not ask ${name} whether ${release.tag} is finished.`)
    problems.push(...obstacles, ...unsure.map((message) => notice('unchecked', message)))
    if (resumed === 'auto' && !isRerun(project, release)) return false
  }

  const summary = summariseResumed(publication, release.commit, left.length > 0)
  Object.assign(result, { releases: [summary], unchanged: [], steps: left.map(({ step }) => step.title) })
  if (left.length > 0 || obstacles.some(isError)) problems.push(...obstacles)
  if (isDryRun) {
    if (!problems.some(isError)) result.status = 'planned'
    return true
  }

  if (left.length > 0) result.status = 'unfinished'
  problems.push(...(await checkPublishers(left, stepContext(project, publication.publishing.context, resumed))))
  if (problems.some(isError)) return true
  if (left.length > 0) project.request.reporter.planned?.({ ...result, status: 'planned' })
  await atTaggedCommit(project, resumption, async (there, journal) => {
    if (left.length === 0) return
    const isRebuilt = await rebuild(there, publication.publishing.context, resumption, journal)
    const now = there === project && !isRebuilt ? assessment : await assess(there, numbering, release, resumption)
    if (now.obstacles.some(isError)) throw new ProblemError(...now.obstacles)
    try {
      await complete(now, resumption)
    } finally {
      summary.url = now.publication.url ?? summary.url
    }
  })
  result.status = 'resumed'
  return true
}

/** A fresh machine lacks what the first run built. Resolves to whether there was anything to build. */
async function rebuild(
  project: Project,
  recorded: ReleaseContext,
  { release, resumed }: Resumption,
  journal: Journal,
): Promise<boolean> {
  const context = { ...recorded, files: project.context.files }
  const steps = await planBuildSteps(project, context)
  await runSteps(project, steps, stepContext(project, context, resumed), journal)
  // What is published is the tagged commit, even where a command does not give the same bytes twice.
  if (!release.record.isTagOnly) journal.restoreTracked()
  return steps.length > 0
}

function leftIn(assessment: Assessment, { resumed }: Occasion) {
  return assessment.inState('missing', 'in-doubt', ...(resumed === 'asked' ? (['unknown'] as const) : []))
}

async function complete(assessment: Assessment, resumption: Resumption): Promise<void> {
  const left = leftIn(assessment, resumption)
  const [doubtful] = resumption.resumed === 'asked' ? [] : assessment.inState('in-doubt')
  if (!doubtful) return assessment.publication.publish(left).then(() => assessment.publication.announce())
  await assessment.publication.publish(left.slice(0, left.indexOf(doubtful)))
  throw new ProblemError(inDoubt(doubtful, resumption.release.tag))
}

/** "Re-run jobs" must give the later steps of the job the same outputs, even where only they had failed. */
function isRerun({ request, checkout }: Project, { record }: Recorded): boolean {
  return Number(request.env.GITHUB_RUN_ATTEMPT) > 1 && record.base === checkout.head
}

/** A warning where the last release is known to be unfinished. Nothing that goes wrong here may stop the next one. */
export async function warnIfUnfinished(
  project: Project,
  numbering: Numbering,
  last: Recorded,
  isDryRun: boolean,
): Promise<Problem[]> {
  const help = `Finish it with nextcut resume ${last.tag}, or with the resume input.`
  try {
    const left = (await assess(project, numbering, last, { resumed: 'auto', isDryRun })).inState('missing', 'in-doubt')
    const names = listed(left.map(({ name }) => name))
    return left.length > 0 ? [warning('unfinished-release', `${last.tag} is unfinished: it lacks ${names}.`, help)] : []
  } catch (thrown) {
    return [
      notice('unchecked', `Could not check that ${last.tag} is finished. ${problemsOf(thrown)[0]?.message ?? ''}`),
    ]
  }
}
