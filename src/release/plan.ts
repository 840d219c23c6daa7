import { error } from '../common/problem.ts'
import type { HistoryContext, PlanContext } from '../model/context.ts'
import type { CommitSpec, PublishStep, TagSpec } from '../model/plugin.ts'
import type { FileDiff } from '../model/result.ts'
import { checkBranch } from './branch.ts'
import { includedPaths, planDiffs } from './diffs.ts'
import { readHistory } from './history.ts'
import { decide } from './intent.ts'
import { readPending, writeNotes } from './notes.ts'
import { readNumbering } from './numbering.ts'
import type { Project } from './project.ts'
import { readRefs, type KnownRefs } from './tags.ts'
import type { Write } from './tree.ts'
import { chooseVersion, type ChosenVersion } from './version.ts'

export interface Publisher {
  /** The section that it comes from. */
  name: string
  step: PublishStep
}

/** All that a release will do. A dry run prints it, and a release applies it. */
export interface Plan {
  context: PlanContext
  reasons: string[]
  writes: Write[]
  diffs: FileDiff[]
  question?: string
  commit?: CommitSpec & { paths: string[] }
  tag?: TagSpec
  pushes: boolean
  publishers: Publisher[]
}

export interface Survey {
  context: HistoryContext
  refs: KnownRefs
  /** Throws where no version can follow; resolves to undefined where there is nothing to release. */
  nextVersion(): Promise<ChosenVersion | undefined>
}

/** The first half of planning: the last release, and what has happened since. */
export async function survey(project: Project, isDryRun: boolean): Promise<Survey> {
  const refs = await readRefs(project, isDryRun || !project.plugins.has('push'))
  const numbering = await readNumbering(project, refs.tags)
  const history = await readHistory(project, numbering)
  const context = { ...project.context, history }
  return {
    context,
    refs,
    async nextVersion() {
      const pending = await readPending(project, context)
      const intent = await decide(project, { history, pending, refs })
      if ('bump' in intent) return chooseVersion(project, context, { intent, pending, refs, ...numbering })
      project.problems.push(intent)
      return undefined
    },
  }
}

/** The second half: notes, edits, checks, and the steps that follow. Nothing is changed. */
export async function makePlan(
  project: Project,
  surveyed: Survey,
  chosen: ChosenVersion,
  isDryRun: boolean,
): Promise<Plan> {
  const { plugins, tree, problems } = project
  const notes = await writeNotes(project, surveyed.context, chosen)
  const context = planContext(surveyed.context, chosen, notes)

  for await (const { edits } of plugins.each('edit', context)) {
    for (const edit of edits) tree.edit(context.path, edit.path, edit.text)
  }
  await plugins.all('check', context)
  problems.push(...(await checkBranch(project, { ...surveyed.refs, ...chosen, isDryRun })))

  const question = (await plugins.first('confirm', context))?.question
  const commit = await plugins.first('commit', context)
  const tag = await plugins.first('tag', context)
  const pushes = (await plugins.first('push', context)) !== undefined
  const publishers = (await plugins.all('publish', context)).flatMap(({ section, step }) =>
    step ? [{ name: section.name, step }] : [],
  )
  if (publishers.some(({ step }) => step.needsPushedTag) && !(plugins.has('tag') && pushes)) {
    const help = 'Add [Git::Tag] and [Git::Push] to the config, or set publish to none.'
    problems.push(error('config-conflict', 'A GitHub Release needs a tag that is pushed.', help))
  }

  const writes = tree.writes()
  const included = includedPaths(project, commit)
  const diffs = await planDiffs(project, writes, included)
  const paths = diffs.map(({ path }) => path)
  return {
    ...{ context, reasons: chosen.reasons, writes, diffs, question, tag, pushes, publishers },
    commit: commit && paths.length > 0 ? { ...commit, paths } : undefined,
  }
}

function planContext(context: HistoryContext, chosen: ChosenVersion, notes: string): PlanContext {
  const { scheme, releases, last } = context.history
  const highest = releases.find((release) => !scheme.isPrerelease(release.version))
  const isHighest = !highest || scheme.compare(chosen.version, highest.version) >= 0
  return { ...context, ...chosen, notes, previous: last?.version, isHighest }
}
