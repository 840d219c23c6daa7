import { isError, notice, ProblemError, problemsOf, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { Result } from '../../api/result.ts'
import { checkPublishers } from '../apply/access.ts'
import { inDoubt } from '../apply/publish.ts'
import { runSteps } from '../apply/run-steps.ts'
import type { Journal } from '../journal.ts'
import { packageAt } from '../open.ts'
import { BUILD_PHASES, planSteps } from '../plan/steps.ts'
import { releaseContext } from '../publishing.ts'
import type { Scope } from '../scope.ts'
import { summariseResumed } from '../summary.ts'
import { assess, withRecordedPublishers, type Assessment, type Occasion } from './assess.ts'
import type { Batch } from './find.ts'
import { atTaggedCommit } from './visit.ts'

/** Does what a pushed release still lacks. Resolves to false, with `result` untouched, where it lacks nothing. */
export async function finish(given: Scope, batch: Batch, occasion: Occasion, result: Result): Promise<boolean> {
  const scope = await withRecordedPublishers(given, batch, occasion.isDryRun)
  const { problems, request } = scope.root
  const assessments = await assess(scope, batch, occasion)
  const left = assessments.flatMap((each) => leftIn(each, occasion))
  const obstacles = assessments.flatMap((each) => each.obstacles)
  problems.push(...obstacles)
  if (left.length === 0 && !obstacles.some(isError)) {
    problems.push(...assessments.flatMap(unasked))
    if (occasion.resumed === 'auto' && !isRerun(scope, batch)) return false
  }

  const summarise = (all: Assessment[]) =>
    all.map((each) => summariseResumed(each.publication, each.release.commit, leftIn(each, occasion).length > 0))
  Object.assign(result, { releases: summarise(assessments), unchanged: [], steps: left.map(({ step }) => step.title) })
  if (occasion.isDryRun) {
    if (!problems.some(isError)) result.status = 'planned'
    return true
  }

  if (left.length > 0) result.status = 'unfinished'
  for (const each of assessments) {
    problems.push(
      ...(await checkPublishers(
        each.project,
        each.publication.publishing.context,
        leftIn(each, occasion),
        occasion.resumed,
      )),
    )
  }
  if (problems.some(isError)) return true
  if (left.length > 0) request.reporter.planned?.({ ...result, status: 'planned' })
  await atTaggedCommit(scope, batch, async (there, journal) => {
    if (left.length === 0) return
    const isRebuilt = await rebuild(there, assessments, occasion, journal)
    const now = there === scope && !isRebuilt ? assessments : await assess(there, batch, occasion)
    try {
      for (const each of now) await complete(each, occasion)
    } finally {
      result.releases = result.releases.map((summary, index) => ({
        ...summary,
        url: now[index]?.publication.url ?? summary.url,
      }))
    }
  })
  result.status = 'resumed'
  return true
}

function leftIn(assessment: Assessment, { resumed, isFirstTry }: Occasion) {
  if (isFirstTry) return assessment.publication.publishing.publishers
  return assessment.inState('missing', 'in-doubt', ...(resumed === 'asked' ? (['unknown'] as const) : []))
}

function unasked({ inState, release }: Assessment): Problem[] {
  return inState('unknown').map(({ name }) =>
    notice('unchecked', `Could not ask ${name} whether ${release.tag} is finished.`),
  )
}

/** "Re-run jobs" must give the later steps of the job the same outputs, even where only they had failed. */
function isRerun({ root }: Scope, { releases }: Batch): boolean {
  return Number(root.request.env.GITHUB_RUN_ATTEMPT) > 1 && releases[0].record.base === root.checkout.head
}

/** A fresh machine lacks what the first run built. Resolves to whether there was anything to build. */
async function rebuild(
  there: Scope,
  assessments: readonly Assessment[],
  { resumed }: Occasion,
  journal: Journal,
): Promise<boolean> {
  const releases = assessments.map(({ release, publication }) => {
    // The config is the tagged commit's too: a later one may name another author or format.
    const { project, numbering } = packageAt(there, release.path)
    const { draft, together } = publication.publishing.context
    const facts = { ...release, ...release.record, draft, together }
    return { project, context: releaseContext(project.context, numbering, facts) }
  })
  const isCommitted = !assessments[0]?.release.record.isTagOnly
  const { steps } = await planSteps(there.root, releases, BUILD_PHASES, { isRelease: true, isCommitted })
  if (there.root.problems.some(isError)) throw new ProblemError()
  await runSteps(there.root, steps, journal, resumed)
  // What is published is the tagged commit, even where a command does not give the same bytes twice.
  if (isCommitted) journal.restoreTracked()
  return steps.length > 0
}

async function complete(assessment: Assessment, occasion: Occasion): Promise<void> {
  const { publication, obstacles, release } = assessment
  if (obstacles.some(isError)) throw new ProblemError(...obstacles)
  const left = leftIn(assessment, occasion)
  const [doubtful] = occasion.resumed === 'asked' ? [] : assessment.inState('in-doubt')
  await publication.publish(doubtful ? left.slice(0, left.indexOf(doubtful)) : left)
  if (doubtful) throw new ProblemError(inDoubt(doubtful, release.tag))
  if (left.length > 0) await publication.announce()
}

/** A warning where an earlier release is known to be unfinished. Nothing that goes wrong here may stop the next one. */
export async function warnIfUnfinished(given: Scope, { releases }: Batch, isDryRun: boolean): Promise<Problem[]> {
  // Publishing stops at the first failure, so the last package speaks for them all.
  const last = releases.findLast(({ record }) => record.publishers.length > 0) ?? releases[0]
  const batch: Batch = { releases: [last] }
  try {
    const [assessment] = await assess(await withRecordedPublishers(given, batch, isDryRun), batch, {
      resumed: 'auto',
      isDryRun,
    })
    const names = listed(assessment?.inState('missing', 'in-doubt').map(({ name }) => name) ?? [])
    const help = `Finish it with nextcut resume ${last.tag}, or with the resume input.`
    return names ? [warning('unfinished-release', `${last.tag} is unfinished: it lacks ${names}.`, help)] : []
  } catch (thrown) {
    return [
      notice('unchecked', `Could not check that ${last.tag} is finished. ${problemsOf(thrown)[0]?.message ?? ''}`),
    ]
  }
}
