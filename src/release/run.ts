import { fail } from '../common/problem.ts'
import { readEvent } from '../github/event.ts'
import type { Request } from '../api/request.ts'
import type { Result } from '../api/result.ts'
import { concluded, settle } from './conclude.ts'
import { cut } from './cut.ts'
import { openScope } from './open.ts'
import { choose } from './plan/choose.ts'
import { readHistories, type Surveyed } from './plan/history.ts'
import { accessFor, openCheckoutFor } from './project.ts'
import { batchNamed, latestOf, madeFromHead } from './resume/find.ts'
import type { Scope } from './scope.ts'
import { summariseChoice, unchangedIn } from './summary.ts'

export function plan(request: Request): Promise<Result> {
  return concluded(request, async (safe, result) => cut(await begin(safe, result, true), result, true))
}

export function release(request: Request): Promise<Result> {
  return concluded({ ...request, isForReal: true }, async (safe, result) =>
    cut(await begin(safe, result, false), result, false),
  )
}

/** Finishes the release of `tag`, or else the one that this checkout is at or just before. */
export function resume(request: Request, tag: string | undefined, isDryRun: boolean): Promise<Result> {
  return concluded({ ...request, isForReal: !isDryRun }, async (safe, result) => {
    const scope = await begin(safe, result, isDryRun)
    const name = tag ?? (await madeFromHead(scope))?.releases[0].tag ?? latestOf(await readHistories(scope))?.last?.tag
    if (name === undefined) fail('unknown-tag', 'There is no release to resume.', 'Make one with nextcut release.')
    const { finish } = await import('./resume/resume.ts')
    await finish(scope, await batchNamed(scope, name), { isDryRun, resumed: 'asked' }, result)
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
