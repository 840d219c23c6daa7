import { posix } from 'node:path'
import { problemsOf } from '../../common/problem.ts'
import type { ReleaseContext } from '../../api/context.ts'
import type { CommitSpec } from '../../api/plugin.ts'
import type { Step } from '../../api/steps.ts'
import type { Build, Purpose } from '../build/build.ts'
import type { Project } from '../project.ts'

export const BUILD_PHASES = ['beforeBuild', 'afterBuild'] as const
export const STEP_PHASES = [...BUILD_PHASES, 'test', 'beforeRelease'] as const

export interface Releasing {
  project: Project
  context: ReleaseContext
}

export interface PlannedStep extends Releasing {
  step: Step
  /** It must see the tracked files as they are committed, whatever the commands before it have regenerated. */
  readsCommit?: boolean
  /** The build whose folder it writes. */
  build?: Build
}

/**
 * The work between writing the files and committing them. In a monorepo the root's sections run once, in its folder,
 * and then those that a package has of its own. The build, and the plugins that work on it, run for each package.
 */
export async function planSteps(
  root: Project,
  releases: readonly Releasing[],
  phases: readonly (typeof STEP_PHASES)[number][],
  purpose: Purpose,
): Promise<{ steps: PlannedStep[]; builds: Build[] }> {
  const steps: PlannedStep[] = []
  let builds: Build[] = []
  const add = ({ project, context }: Releasing, step: Step) => steps.push({ project, context, step })
  for (const phase of phases) {
    for (const owner of ownersOf(root, releases)) {
      for (const { step } of await owner.plugins.all(phase, owner.context)) if (step) add(owner, step)
    }
    if (phase === 'beforeBuild') {
      builds = await planBuilds(releases, purpose, steps.length > 0)
      for (const build of builds) {
        const { project, context, folderStep: step } = build
        steps.push({ project, context, step, build, readsCommit: purpose.isCommitted })
      }
    }
    if (phase === 'afterBuild') for (const build of builds) add(build, build.archiveStep)
  }
  steps.sort((a, b) => Number(a.step.isLast ?? false) - Number(b.step.isLast ?? false))
  return { steps, builds }
}

export function joinsCommit({ context }: Project, commit: Partial<CommitSpec> | undefined): Purpose['joins'] {
  return commit && ((path) => commit.includes?.(posix.relative(`/${context.path}`, `/${path}`)) ?? false)
}

function ownersOf(root: Project, releases: readonly Releasing[]) {
  const [lead] = releases
  if (!lead || lead.project === root) return releases.map((each) => ({ ...each, plugins: root.plugins }))
  const { directory, path, files } = root.context
  const namesIn = ({ config }: Project, usesBuild: boolean) =>
    config.sections.filter(({ plugin }) => (plugin.usesBuild ?? false) === usesBuild).map(({ name }) => name)
  const released = releases.flatMap((each) => each.context.workspace?.released ?? [])
  const workspace = lead.context.workspace && { ...lead.context.workspace, path: '.', released }
  const context = { ...lead.context, directory, path, files, workspace, build: undefined }
  return [
    { project: root, context, plugins: root.plugins.named(namesIn(root, false)) },
    ...releases.map((each) => ({
      ...each,
      plugins: each.project.plugins.named([...(each.project.config.own ?? []), ...namesIn(each.project, true)]),
    })),
  ]
}

async function planBuilds(releases: readonly Releasing[], purpose: Purpose, isAfterCommands: boolean) {
  const builds: Build[] = []
  for (const { project, context } of releases) {
    if (!context.build) continue
    const build = new (await import('../build/build.ts')).Build(project, context, context.build, purpose)
    await build.plan(isAfterCommands).catch((thrown: unknown) => project.problems.push(...problemsOf(thrown)))
    builds.push(build)
  }
  return builds
}
