import { fail, isError, notice } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import { readEvent } from '../github/event.ts'
import type { Request } from '../model/request.ts'
import type { Result } from '../model/result.ts'
import { findAssets } from './assets.ts'
import { concluded } from './conclude.ts'
import { openScope } from './open.ts'
import { choose } from './plan/choose.ts'
import { readHistories, type Surveyed } from './plan/history.ts'
import { makePlan, type Plan } from './plan/plan.ts'
import { accessFor, openCheckoutFor } from './project.ts'
import { batchAt, batchNamed, latestOf, madeFromHead } from './resume/find.ts'
import type { Scope } from './scope.ts'
import { stepTitles, summarise, summariseChoice, unchangedIn, uncheckedIn } from './summary.ts'

// A dry run of a project with nothing to resume loads neither.
const applying = () => import('./apply/apply.ts')
const resuming = () => import('./resume/resume.ts')

export function plan(request: Request): Promise<Result> {
  return concluded(request, (safe, result) => cut(safe, result, true))
}

export function release(request: Request): Promise<Result> {
  return concluded(request, (safe, result) => cut(safe, result, false))
}

/** The whole pipeline. A dry run is the same run, up to where something would change. */
async function cut(request: Request, result: Result, isDryRun: boolean): Promise<void> {
  const scope = await begin(request, result, isDryRun)
  const occasion = { isDryRun, resumed: 'auto' } as const

  const ahead = await madeFromHead(scope)
  if (ahead) {
    if (await (await resuming()).finish(scope, ahead, occasion, result)) return
    const tags = listed(ahead.releases.map(({ tag }) => tag))
    result.problems.push(
      notice('nothing-to-release', `This commit has already been released, as ${tags}.`, 'Pull to get it.'),
    )
    return settle(result, 'nothing')
  }

  const surveyed = await readHistories(scope)
  const latest = latestOf(surveyed)
  const last = latest?.last && (await batchAt(scope, latest.last.commit))
  if (last?.releases.some(({ record }) => record.publishers.length > 0)) {
    const { finish, warnIfUnfinished } = await resuming()
    if (latest?.commitsSinceLast) result.problems.push(...(await warnIfUnfinished(scope, last, isDryRun)))
    else if (await finish(scope, last, occasion, result)) return
  }

  result.unchanged = unchangedIn(surveyed, [])
  const chosen = await choose(scope, surveyed)
  if (chosen.length === 0) return settle(result, 'nothing')

  const planned = await makePlan(scope, chosen, isDryRun)
  Object.assign(result, {
    releases: summarise(planned),
    unchanged: unchangedIn(surveyed, chosen),
    steps: stepTitles(scope.root, planned),
  })
  if (isDryRun) await endDryRun(planned, result)
  else await (await applying()).apply(scope.root, planned, result)
}

/** Finishes the release of `tag`, or else the one that this checkout is at or just before. */
export function resume(request: Request, tag: string | undefined, isDryRun: boolean): Promise<Result> {
  return concluded(request, async (safe, result) => {
    const scope = await begin(safe, result, isDryRun)
    const name = tag ?? (await madeFromHead(scope))?.releases[0].tag ?? latestOf(await readHistories(scope))?.last?.tag
    if (name === undefined) fail('unknown-tag', 'There is no release to resume.', 'Make one with nextcut release.')
    await (await resuming()).finish(scope, await batchNamed(scope, name), { isDryRun, resumed: 'asked' }, result)
  })
}

/** The next version alone, without the notes, the edits or the checks. */
export function next(request: Request): Promise<Result> {
  return concluded(request, async (safe, result) => {
    const scope = await openScope(safe, await openCheckoutFor(safe), result.problems, {
      isDryRun: true,
      inspects: false,
    })
    const surveyed = await readHistories(scope)
    const isAskedFor = ({ package: each }: Surveyed) => scope.monorepo?.picked.has(each) ?? true
    const chosen = (await choose(scope, surveyed)).filter((each) => isAskedFor(each.surveyed))
    Object.assign(result, {
      releases: chosen.map(summariseChoice),
      unchanged: unchangedIn(surveyed.filter(isAskedFor), chosen),
    })
    settle(result, chosen.length > 0 ? 'planned' : 'nothing')
  })
}

async function begin(request: Request, { problems }: Result, isDryRun: boolean): Promise<Scope> {
  const event = readEvent(request.env)
  if (event?.isPreview && !isDryRun) {
    fail(
      'bad-option',
      `Nothing is released from a ${event.name} event.`,
      'Make this a dry run, and release on a push or by hand.',
    )
  }
  let checkout = await openCheckoutFor(request)
  const recovered = !isDryRun && (await (await import('./apply/recover.ts')).recover(checkout, accessFor(request)))
  if (recovered) {
    problems.push(recovered)
    checkout = await openCheckoutFor(request)
  }
  return openScope(request, checkout, problems, { isDryRun, inspects: true })
}

async function endDryRun(planned: Plan, result: Result): Promise<void> {
  for (const { project } of planned.releases) {
    // A preview often runs without the build that makes the assets.
    const { problems } = await findAssets(project)
    result.problems.push(
      ...problems.map((each) => (each.code === 'missing-asset' ? { ...each, level: 'warning' as const } : each)),
    )
  }
  const unchecked = uncheckedIn(planned)
  if (unchecked.length > 0)
    result.problems.push(notice('unchecked', `A dry run does not check ${listed(unchecked, 'or')}.`))
  settle(result, 'planned')
}

function settle(result: Result, status: Result['status']): void {
  if (!result.problems.some(isError)) result.status = status
}
