import { fail, isError, notice } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import { readEvent } from '../github/event.ts'
import type { Request } from '../model/request.ts'
import type { Result } from '../model/result.ts'
import { findAssets } from './assets.ts'
import { concluded } from './conclude.ts'
import { readHistory } from './plan/history.ts'
import { readNumbering } from './plan/numbering.ts'
import { makePlan, nextVersion, type Plan } from './plan/plan.ts'
import { accessFor, openCheckoutFor, openProject, type Project } from './project.ts'
import { madeFromHead, named, recorded } from './resume/find.ts'
import { stepTitles, summarise, uncheckedIn } from './summary.ts'
import { readRefs } from './tags.ts'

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
  const { project, refs, numbering } = await begin(request, result, isDryRun)
  const { name, path } = project.context
  const resumption = { refs, numbering, isDryRun, resumed: 'auto' } as const

  const ahead = await madeFromHead(project, refs, numbering)
  if (ahead) {
    if (await (await resuming()).finish(project, { ...resumption, release: ahead }, result)) return
    result.unchanged = [{ name, path, previous: ahead.version }]
    result.problems.push(
      notice('nothing-to-release', `${ahead.tag} was already released from this commit.`, 'Pull to get it.'),
    )
    return settle(result, 'nothing')
  }

  const history = await readHistory(project, numbering)
  const last = await recorded(project, refs, history.last)
  if (last && last.record.publishers.length > 0) {
    const { finish, warnIfUnfinished } = await resuming()
    if (history.hasNewCommits) result.problems.push(...(await warnIfUnfinished(project, numbering, last, isDryRun)))
    else if (await finish(project, { ...resumption, release: last }, result)) return
  }

  result.unchanged = [{ name, path, previous: history.last?.version ?? null }]
  const chosen = await nextVersion(project, { refs, numbering, history })
  if (!chosen) return settle(result, 'nothing')

  const planned = await makePlan(project, { refs, numbering, history }, chosen, isDryRun)
  Object.assign(result, { unchanged: [], releases: [summarise(planned)], steps: stepTitles(project, planned) })
  if (isDryRun) await endDryRun(project, planned, result)
  else await (await applying()).apply(project, planned, result)
}

/** Finishes the release of `tag`, or else the one that this checkout is at or just before. */
export function resume(request: Request, tag: string | undefined, isDryRun: boolean): Promise<Result> {
  return concluded(request, async (safe, result) => {
    const { project, refs, numbering } = await begin(safe, result, isDryRun)
    const name =
      tag ?? (await madeFromHead(project, refs, numbering))?.tag ?? (await readHistory(project, numbering)).last?.tag
    if (name === undefined) fail('unknown-tag', 'There is no release to resume.', 'Make one with nextcut release.')
    const release = await named(project, refs, numbering, name)
    await (await resuming()).finish(project, { release, refs, numbering, isDryRun, resumed: 'asked' }, result)
  })
}

/** The next version alone, without the notes, the edits or the checks. */
export function next(request: Request): Promise<Result> {
  return concluded(request, async (safe, result) => {
    const project = await openProject(safe, await openCheckoutFor(safe), result.problems)
    const refs = await readRefs(project, true)
    const numbering = await readNumbering(project, refs.tags)
    const history = await readHistory(project, numbering)
    const about = { name: project.context.name, path: project.context.path, previous: history.last?.version ?? null }
    const chosen = await nextVersion(project, { refs, numbering, history })
    if (chosen) result.releases.push({ ...about, ...chosen, notes: '', files: [] })
    else result.unchanged.push(about)
    settle(result, chosen ? 'planned' : 'nothing')
  })
}

async function begin(request: Request, { problems }: Result, isDryRun: boolean) {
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
  const project = await openProject(request, checkout, problems)
  await project.plugins.all('inspect', project.context)
  const refs = await readRefs(project, isDryRun || !project.plugins.has('push'))
  return { project, refs, numbering: await readNumbering(project, refs.tags) }
}

async function endDryRun(project: Project, planned: Plan, result: Result): Promise<void> {
  // A preview often runs without the build that makes the assets.
  const { problems } = await findAssets(project)
  result.problems.push(
    ...problems.map((each) => (each.code === 'missing-asset' ? { ...each, level: 'warning' as const } : each)),
  )
  const unchecked = uncheckedIn(planned)
  if (unchecked.length > 0)
    result.problems.push(notice('unchecked', `A dry run does not check ${listed(unchecked, 'or')}.`))
  settle(result, 'planned')
}

function settle(result: Result, status: Result['status']): void {
  if (!result.problems.some(isError)) result.status = status
}
