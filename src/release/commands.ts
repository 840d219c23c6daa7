// What the fronts can ask for. Each is the pipeline with another planner.
import type { Request } from '../api/request.ts'
import type { Result } from '../api/result.ts'
import { asWarning, fail, isError, notice, Problems } from '../common/problem.ts'
import { readEvent } from '../github/event.ts'
import { ROLES } from '../plugins/registry.ts'
import { inspect } from './checks/checks.ts'
import { concluded } from './conclude.ts'
import { decide } from './decide/decide.ts'
import { landingOf } from './landing/landings.ts'
import { planNext, unchangedIn } from './plan/next.ts'
import { planOf, type Build } from './plan/plan.ts'
import { planRelease, run, type Planner } from './pipeline.ts'
import { summariseDecision } from './result.ts'
import { pushNamed } from './survey/pushed.ts'
import { survey } from './survey/survey.ts'

export const plan = (request: Request) => releaseBy(request, planRelease, true)

export const release = (request: Request) => releaseBy(request, planRelease, false)

/** Finishes the release of `tag`, or else the one that this checkout is at or just before. */
export function resume(request: Request, tag: string | undefined, isDryRun: boolean): Promise<Result> {
  const planner: Planner = async (repository, problems) => {
    if (repository.root.context.options.snapshot)
      fail('bad-option', 'A snapshot cannot be resumed.', 'Make a new one, or leave out snapshot.')
    await inspect(repository, problems)
    const { planResume } = await import('./plan/resume.ts')
    return (await planResume(repository, await pushNamed(repository, tag), 'asked', problems)) ?? planOf(repository)
  }
  return releaseBy(request, planner, isDryRun)
}

/** The next version alone, without the notes, the edits or the checks. */
export function next(given: Request): Promise<Result> {
  return concluded(given, async (request, problems) => {
    const repository = await survey(request, problems)
    const { snapshot } = repository.root.context.options
    const decisions = snapshot
      ? await (await import('./decide/snapshot.ts')).decideSnapshot(repository, snapshot, problems)
      : await decide(repository, (await landingOf(repository)).commits, problems)
    const picked = new Set(repository.packages.flatMap(({ isPicked, path }) => (isPicked ? path : [])))
    const releases = decisions.map(summariseDecision).filter(({ path }) => picked.has(path))
    const unchanged = (await unchangedIn(repository, decisions)).filter(({ path }) => picked.has(path))
    const status = problems.hasError ? 'refused' : releases.length > 0 ? 'planned' : 'nothing'
    return { status, releases, unchanged, steps: [] }
  })
}

/** Builds the archives that a release would. The sources end up as they were. */
export async function build(given: Request, { tests, isDryRun }: { tests: boolean; isDryRun: boolean }) {
  const planner: Planner = async (repository, problems) =>
    (await import('./plan/build-only.ts')).planBuildOnly(repository, await landingOf(repository), tests, problems)
  let builds: readonly Build[] = []
  const implies = [ROLES.archiver, ...(tests ? [ROLES.tester] : [])]
  const result = await concluded({ ...given, implies }, async (request, problems) => {
    const { plan, outcome } = await run(request, planner, { isDryRun, needsRemote: false }, problems)
    builds = plan.builds
    return { status: outcome.status, releases: [], unchanged: [], steps: [] }
  })
  return { result, builds }
}

function releaseBy(given: Request, planner: Planner, isDryRun: boolean): Promise<Result> {
  return concluded(given, async (request, problems) => {
    const event = readEvent(request.env)
    const help = 'Make this a dry run, and release on a push or by hand.'
    if (event?.isPreview && !isDryRun) fail('bad-option', `Nothing is released from a ${event.name} event.`, help)
    const { plan, outcome } = await run(request, planner, { isDryRun, needsRemote: !isDryRun }, problems)
    const { commit, checkout } = plan.repository
    const isOut = outcome.status === (plan.resumed === 'auto' ? 'resumed' : 'released') && commit !== checkout.head
    if (isOut && !(await landingOf(plan.repository)).tags) await proposeRest(request, problems)
    return outcome
  })
}

/** A merged pull request has gone out, and later commits are waiting. A failure here is only a warning. */
async function proposeRest(request: Request, problems: Problems): Promise<void> {
  const own = new Problems(request.signal)
  const quiet = { ...request, reporter: { ...request.reporter, planned: undefined } }
  const planner: Planner = async (repository) => planNext(repository, await landingOf(repository), own)
  const ran = await run(quiet, planner, { isDryRun: false, needsRemote: true }, own).catch(own.addThrown)
  const url = ran?.outcome.status === 'proposed' && ran.outcome.releases[0]?.url
  const leftAlone = own.all.find(({ code, level }) => code === 'proposal-edited' && level === 'warning')
  if (leftAlone) problems.add(leftAlone)
  else if (url) problems.add(notice('proposed', `The commits since the merge are proposed in ${url}.`))
  problems.add(...own.all.filter((each) => isError(each) || each.code === 'work-kept').map(asWarning))
}
