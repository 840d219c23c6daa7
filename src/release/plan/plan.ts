import { error, notice, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { CommitSpec, TagSpec } from '../../api/plugin.ts'
import type { FileDiff } from '../../api/result.ts'
import type { Build } from '../build/build.ts'
import type { Project } from '../project.ts'
import { checkAssetsAreTaken, planPublishing, type Publishing } from '../publishing.ts'
import type { Scope } from '../scope.ts'
import type { Write } from '../tree.ts'
import { checkBranch } from './branch.ts'
import type { Chosen } from './candidate.ts'
import { followUpDiffs, includedPaths, releaseDiffs } from './diffs.ts'
import { checkFolder, checkHiddenEdits } from './doubts.ts'
import { planEdits, type Edited } from './edits.ts'
import { joinsCommit, planSteps, STEP_PHASES, type PlannedStep } from './steps.ts'

export interface PlannedRelease extends Edited {
  tag?: TagSpec
  publishing: Publishing
}

/** All that a release will do. A dry run prints it, and a release applies it. */
export interface Plan {
  /** One for each package, in publishing order. */
  releases: PlannedRelease[]
  writes: Write[]
  diffs: FileDiff[]
  steps: PlannedStep[]
  builds: Build[]
  /** What the publishers do ahead of the commit, after the steps. */
  preparations: PlannedStep[]
  /** Whether a step may change this file, by its path from the root project's folder. */
  mayRegenerate(path: string): boolean
  question?: string
  /** `paths` is empty where only a step can give it something to commit. */
  commit?: CommitSpec & { paths: string[] }
  followUp?: { message: string; writes: Write[]; diffs: FileDiff[] }
  pushes: boolean
}

/** Runs the planning phases that follow the version. Nothing is changed. */
export async function makePlan({ root, refs }: Scope, chosen: readonly Chosen[], isDryRun: boolean): Promise<Plan> {
  const { plugins, problems } = root
  const edited = await planEdits(root, chosen)
  const [{ context: lead }] = edited

  for (const { project, context } of edited) await project.plugins.all('check', context)
  problems.push(
    ...(await checkBranch(root, { ...refs, isDryRun, prerelease: chosen.every((each) => each.prerelease) })),
  )
  const question = (await plugins.merged('confirm', lead))?.question
  const spec = withMessage(await plugins.merged('commit', lead))
  const commit = root.context.options.mode === 'tag' ? undefined : spec
  const { steps, builds } = await planSteps(root, edited, STEP_PHASES, {
    isRelease: true,
    joins: joinsCommit(root, commit),
  })
  problems.push(...root.tree.vouchFor([commit?.message, ...edited.map(({ context }) => context.notes)].join('\n')))
  const { mode = 'push' } = root.context.options
  const followUp = commit && mode === 'push' ? await planFollowUp(root, edited) : undefined
  if (spec && mode !== 'push') problems.push(...(await missedFollowUp(root, edited, mode)))
  const pushes = (await plugins.merged('push', lead)) !== undefined
  const releases = await Promise.all(edited.map(planTagAndPublishing))

  const diffs = await releaseDiffs(root, includedPaths(root, commit))
  const paths = diffs.map(({ path }) => path)
  problems.push(...checkFolder(root), ...(await checkHiddenEdits(root, commit ? paths : [])))
  return {
    ...{ releases, diffs, steps, builds, question, followUp, pushes },
    preparations: root.context.options.mode === 'pr' ? [] : releases.flatMap(preparationsOf),
    writes: root.tree.writes(),
    mayRegenerate: (path) => spec?.includes?.(path) ?? false,
    commit:
      commit && (paths.length > 0 || steps.length > 0 || root.context.options.mode === 'pr')
        ? { ...commit, paths }
        : undefined,
  }
}

export async function planTagAndPublishing(release: Edited): Promise<PlannedRelease> {
  const { project, context } = release
  const tag = withMessage(await project.plugins.merged('tag', context))
  const publishing = await planPublishing(project, context)
  project.problems.push(...checkTagIsPushed(project, publishing), ...checkAssetsAreTaken(publishing))
  return { ...release, tag, publishing }
}

function preparationsOf({ project, context, publishing }: PlannedRelease): PlannedStep[] {
  return publishing.publishers.flatMap(({ step }) => (step.prepare ? { project, context, step: step.prepare } : []))
}

/** An amendment with nothing to amend makes no commit or tag. */
function withMessage<Spec extends { message?: string }>(
  spec: Spec | undefined,
): (Spec & { message: string }) | undefined {
  return spec?.message === undefined ? undefined : { ...spec, message: spec.message }
}

async function planFollowUp(root: Project, releases: readonly Edited[]): Promise<Plan['followUp']> {
  const released = root.tree.afterWrites()
  const messages = new Set<string>()
  for (const { project, context } of releases) {
    const outcome = await project.plugins.last('followUp', { ...context, files: released.view(context.path) })
    for (const edit of outcome?.edits ?? []) released.edit(context.path, edit.path, edit.text)
    if (outcome) messages.add(outcome.message)
  }
  const writes = released.writes()
  if (writes.length === 0) return undefined
  const [only = ''] = messages
  return {
    message: messages.size > 1 ? 'chore: start the next versions' : only,
    writes,
    diffs: await followUpDiffs(root, released),
  }
}

/** Only a push can carry a second commit beyond the tag. */
async function missedFollowUp(root: Project, releases: readonly Edited[], mode: string): Promise<Problem[]> {
  const quiet = releases.map((each) => ({
    ...each,
    project: { ...each.project, plugins: each.project.plugins.reportingTo([]) },
  }))
  const missed = await planFollowUp(root, quiet)
  if (!missed) return []
  const message = `In mode ${mode} there is no second commit, "${missed.message.split('\n', 1)[0] ?? ''}".`
  const paths = listed(
    missed.writes.map(({ path }) => path),
    'and',
    3,
  )
  return [notice('no-follow-up', message, `After the release, set the next development version in ${paths} yourself.`)]
}

function checkTagIsPushed({ plugins }: Project, { publishers }: Publishing): Problem[] {
  const needy = publishers.find(({ step }) => step.needsPushedTag)
  if (!needy || (plugins.has('tag') && plugins.has('push'))) return []
  const help = `Add [Git::Tag] and [Git::Push] to the config, or remove ${needy.name}.`
  return [error('config-conflict', `${needy.name} needs a tag that is pushed.`, help)]
}
