import type { ReleaseContext } from '../../model/context.ts'
import type { Step } from '../../model/steps.ts'
import type { Project } from '../project.ts'

/** The work between writing the files and committing them. */
export async function planSteps(project: Project, context: ReleaseContext): Promise<Step[]> {
  return [
    ...(await planBuildSteps(project, context)),
    ...(await stepsOf(project, 'test', context)),
    ...(await stepsOf(project, 'beforeRelease', context)),
  ]
}

export async function planBuildSteps(project: Project, context: ReleaseContext): Promise<Step[]> {
  return [...(await stepsOf(project, 'beforeBuild', context)), ...(await stepsOf(project, 'afterBuild', context))]
}

type StepPhase = 'beforeBuild' | 'afterBuild' | 'test' | 'beforeRelease'

async function stepsOf({ plugins }: Project, phase: StepPhase, context: ReleaseContext): Promise<Step[]> {
  return (await plugins.all(phase, context)).flatMap(({ step }) => step ?? [])
}
