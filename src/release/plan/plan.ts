import { error, type Problem } from '../../common/problem.ts'
import type { HistoryContext, PlanContext } from '../../model/context.ts'
import type { CommitSpec, TagSpec } from '../../model/plugin.ts'
import type { FileDiff } from '../../model/result.ts'
import type { Step } from '../../model/steps.ts'
import type { Project } from '../project.ts'
import { checkAssetsAreTaken, planPublishing, releaseContext, type Publishing } from '../publishing.ts'
import type { KnownRefs } from '../tags.ts'
import type { Write } from '../tree.ts'
import { checkBranch } from './branch.ts'
import { diffsOf, includedPaths, releaseDiffs } from './diffs.ts'
import type { FullHistory } from './history.ts'
import { decide } from './intent.ts'
import { readPending, writeNotes } from './notes.ts'
import type { Numbering } from './numbering.ts'
import { planSteps } from './steps.ts'
import { chooseVersion, type ChosenVersion } from './version.ts'

/** The project's past: its tags, its last release, and what has happened since. */
export interface Survey {
  refs: KnownRefs
  numbering: Numbering
  history: FullHistory
}

/** All that a release will do. A dry run prints it, and a release applies it. */
export interface Plan {
  context: PlanContext
  reasons: string[]
  writes: Write[]
  diffs: FileDiff[]
  steps: Step[]
  question?: string
  /** `paths` is empty where only a step can give it something to commit. */
  commit?: CommitSpec & { paths: string[] }
  /** Whether a step may change this file, by its path from the project's folder. */
  mayRegenerate(path: string): boolean
  tag?: TagSpec
  followUp?: { message: string; writes: Write[]; diffs: FileDiff[] }
  pushes: boolean
  publishing: Publishing
}

/** Throws where no version can follow. Where there is nothing to release, it reports why. */
export async function nextVersion(
  project: Project,
  { refs, numbering, history }: Survey,
): Promise<ChosenVersion | undefined> {
  const context = { ...project.context, history }
  const pending = await readPending(project, context)
  const intent = await decide(project, { history, pending, refs })
  if ('bump' in intent) return chooseVersion(project, context, { intent, pending, refs, ...numbering })
  project.problems.push(intent)
  return undefined
}

/** Runs the planning phases that follow the version. Nothing is changed. */
export async function makePlan(
  project: Project,
  survey: Survey,
  chosen: ChosenVersion,
  isDryRun: boolean,
): Promise<Plan> {
  const { plugins, problems } = project

  const context = await planEdits(project, survey, chosen)
  await plugins.all('check', context)
  problems.push(...(await checkBranch(project, { ...survey.refs, ...chosen, isDryRun })))
  const steps = await planSteps(project, context)
  const question = (await plugins.first('confirm', context))?.question
  const spec = await plugins.first('commit', context)
  const commit = context.options.mode === 'tag' ? undefined : spec
  const tag = await plugins.first('tag', context)
  const followUp = commit && (await planFollowUp(project, context))
  const pushes = (await plugins.first('push', context)) !== undefined
  const publishing = await planPublishing(project, context)
  problems.push(...checkTagIsPushed(project, publishing), ...checkAssetsAreTaken(publishing))

  const diffs = await releaseDiffs(project, includedPaths(project, commit))
  const paths = diffs.map(({ path }) => path)
  return {
    ...{ context, diffs, steps, question, tag, followUp, pushes, publishing },
    reasons: chosen.reasons,
    writes: project.tree.writes(),
    commit: commit && (paths.length > 0 || steps.length > 0) ? { ...commit, paths } : undefined,
    mayRegenerate: (path) => spec?.includes?.(path) ?? false,
  }
}

/** Plans the changelog's and the other files' edits in the project's tree. */
export async function planEdits(
  project: Project,
  { numbering, history }: Survey,
  chosen: ChosenVersion,
): Promise<PlanContext> {
  const surveyed: HistoryContext = { ...project.context, history }
  const notes = await writeNotes(project, surveyed, chosen)
  const draft = project.description.draft ?? false
  const context = releaseContext(surveyed, numbering, { ...chosen, notes, draft, previous: history.last?.version })
  for await (const { edits } of project.plugins.each('edit', context)) {
    for (const edit of edits) project.tree.edit(context.path, edit.path, edit.text)
  }
  return context
}

async function planFollowUp({ plugins, tree, checkout }: Project, context: PlanContext): Promise<Plan['followUp']> {
  const released = tree.afterWrites()
  const outcome = await plugins.last('followUp', { ...context, files: released.view(context.path) })
  for (const edit of outcome?.edits ?? []) released.edit(context.path, edit.path, edit.text)
  const writes = released.writes()
  if (!outcome || writes.length === 0) return undefined
  return { message: outcome.message, writes, diffs: await diffsOf(checkout.git, released) }
}

function checkTagIsPushed({ plugins }: Project, { publishers }: Publishing): Problem[] {
  const needy = publishers.find(({ step }) => step.needsPushedTag)
  if (!needy || (plugins.has('tag') && plugins.has('push'))) return []
  const help = `Add [Git::Tag] and [Git::Push] to the config, or remove ${needy.name}.`
  return [error('config-conflict', `${needy.name} needs a tag that is pushed.`, help)]
}
