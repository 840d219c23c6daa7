import type { ReleaseContext } from '../../model/context.ts'
import type { Step } from '../../model/steps.ts'
import type { Project } from '../project.ts'

export const BUILD_PHASES = ['beforeBuild', 'afterBuild'] as const
export const STEP_PHASES = [...BUILD_PHASES, 'test', 'beforeRelease'] as const

export interface Releasing {
  project: Project
  context: ReleaseContext
}

export interface PlannedStep extends Releasing {
  step: Step
}

/**
 * The work between writing the files and committing them. In a monorepo the root's sections run once, in its folder,
 * and then those that a package has of its own.
 */
export async function planSteps(
  root: Project,
  releases: readonly Releasing[],
  phases: readonly (typeof STEP_PHASES)[number][],
): Promise<PlannedStep[]> {
  const [lead] = releases
  if (!lead) return []
  const { directory, path, files } = root.context
  const owners = [
    { project: root, context: { ...lead.context, directory, path, files }, plugins: root.plugins },
    ...releases
      .filter(({ project }) => project !== root)
      .map((each) => ({ ...each, plugins: each.project.plugins.named(each.project.config.own) })),
  ]
  const steps: PlannedStep[] = []
  for (const phase of phases) {
    for (const { plugins, project, context } of owners) {
      for (const { step } of await plugins.all(phase, context)) if (step) steps.push({ project, context, step })
    }
  }
  return steps
}
