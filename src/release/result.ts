// Turns a plan, and what became of it, into the public result.
import type { FileDiff, ReleaseSummary, Result } from '../api/result.ts'
import { notice, type Problem } from '../common/problem.ts'
import { count, listed } from '../common/words.ts'
import type { Decision } from './decide/candidate.ts'
import { imageTagsOf } from './image-tags.ts'
import type { Landed, Plan } from './plan/plan.ts'
import { ownerIn } from './survey/history/attribute.ts'

export type RunOutcome = Omit<Result, 'schema' | 'problems'>

export function outcomeOf(plan: Plan, { status, summaries }: Landed): RunOutcome {
  const releases = summarise(plan).map((summary, at) => ({ ...summary, ...summaries?.[at] }))
  return { status, releases, unchanged: plan.unchanged, steps: releases.length > 0 ? stepTitles(plan) : [] }
}

/** Each file's diff goes with the package that holds it, and a shared one, such as a lock file's, with the first. */
function summarise({ repository, releases, diffs, followUp, resumed }: Plan): ReleaseSummary[] {
  const folders = releases.map(({ context }) => context.path)
  const ownerOf = ownerIn(folders)
  return releases.map((release) => {
    const {
      context,
      package: { plugins },
      reasons,
      commits,
      url,
    } = release
    const { snapshot } = context.options
    const { name, path, previous, version, tag, prerelease, notes } = context
    const own = (all: readonly FileDiff[]) => all.filter((diff) => (ownerOf(diff.path) ?? folders[0]) === path)
    const later = own(followUp?.diffs ?? [])
    return {
      ...{
        name,
        path,
        previous: previous ?? null,
        version,
        tag,
        prerelease,
        notes,
        reasons: [...reasons],
        files: own(diffs),
        imageTags: imageTagsOf(release),
      },
      ...(commits && { commits }),
      ...(followUp && later.length > 0 && { followUp: { message: followUp.message, files: later } }),
      ...(snapshot && { snapshot }),
      ...((snapshot ?? !plugins.has('tag')) && { untagged: true }),
      ...(resumed && { sha: repository.commit, url }),
    }
  })
}

export function summariseDecision({ context, version, tag, prerelease, reasons }: Decision): ReleaseSummary {
  const { name, path, history } = context
  const previous = history.last?.version ?? null
  return { name, path, previous, version, tag, prerelease, notes: '', reasons: [...reasons], files: [] }
}

function stepTitles(plan: Plan): string[] {
  const { releases, writes, steps, landing, resumed } = plan
  const purpose = landing?.commits ? '' : ', for publishing only'
  const fileTitles = ['Write', 'Delete'].flatMap((verb) => {
    const paths = writes.flatMap(({ path, bytes }) => ((bytes ? 'Write' : 'Delete') === verb ? path : []))
    return paths.length > 0 ? `${verb} ${listed(paths)}${purpose}` : []
  })
  const afterLanding = releases.flatMap(({ due, publishing }) => {
    const announces = resumed ? due.length > 0 : landing?.tags
    return [...due.map(({ step }) => step), ...(announces ? publishing.announcements : [])]
  })
  const titlesOf = (some: readonly { title: string }[]) => some.map(({ title }) => title)
  return [...fileTitles, ...titlesOf(steps), ...(landing?.titles(plan) ?? []), ...titlesOf(afterLanding)]
}

/** Names what only a real release shows. */
export function unchecked({ pushes, releases, steps, builds, landing }: Plan): Problem[] {
  const publishers = releases.flatMap(({ publishing }) => publishing.publishers.map(({ step }) => step))
  const packing = new Set(publishers.map(({ prepare }) => prepare))
  const [unmade, ...others] = builds.flatMap(
    ({ assembled }) => assembled?.dist.list().filter((path) => assembled.dist.isMadeLast(path)) ?? [],
  )
  const subjects = [
    ...(steps.some((each) => 'step' in each && !packing.has(each.step))
      ? ["what the project's commands will regenerate"]
      : []),
    ...(unmade
      ? [
          `what the build will write in ${unmade}${others.length > 0 ? ` and ${count(others.length, 'other file')}` : ''}`,
        ]
      : []),
    ...(pushes ? ['the right to push'] : []),
    ...new Set(publishers.flatMap(({ access }) => access?.subject ?? [])),
  ]
  return landing && subjects.length > 0
    ? [notice('unchecked', `A dry run does not check ${listed(subjects, 'or')}.`)]
    : []
}
