import type { PlanContext } from '../../api/context.ts'
import type { TagSpec } from '../../api/plugin.ts'
import type { Problems } from '../../common/problem.ts'
import { overlaid } from '../survey/plugins.ts'
import type { Package, Repository } from '../survey/repository.ts'
import type { Write } from '../survey/tree.ts'
import type { Noted } from './edits.ts'
import type { Build, Landing, PlannedStep, Release } from './plan.ts'
import { planPublishing } from './publishing.ts'
import { planSteps, STEP_PHASES } from './steps.ts'

interface Given {
  landing: Landing
  writes: readonly Write[]
  joins?: Build['joins']
  isCommitted?: boolean
}

/** What every release that has not landed yet goes through, whether it is new or a merged pull request. */
export async function planUpToLanding(
  repository: Repository,
  noted: readonly Noted[],
  given: Given,
  problems: Problems,
) {
  const { landing, isCommitted = false } = given
  const { plugins } = repository.root
  const lead = noted[0]?.context
  const confirming = lead && (await plugins.merged('confirm', lead, problems))
  const work = { ...given, phases: STEP_PHASES, isRelease: true }
  const { steps, builds } = await planSteps(repository, noted, work, problems)
  const pushes = lead !== undefined && (await plugins.merged('push', lead, problems)) !== undefined
  const releases = await Promise.all(
    noted.map(async (release): Promise<Release> => {
      const { package: each, context } = release
      const tag = withMessage(await tagOf(each, context, problems))
      const publishing = await planPublishing(each, context, problems)
      const assets = { known: context.build ? [context.build.archive] : [], mustExist: landing.tags }
      return { ...release, tag, publishing, assets, due: landing.tags ? publishing.publishers : [] }
    }),
  )
  // What is packed is the tagged commit, even where a command does not give the same bytes twice.
  const packed = packingSteps(releases).map((step, at) => ({ ...step, readsCommit: isCommitted && at === 0 }))
  const question = landing.tags ? confirming?.question : undefined
  return { releases, steps: [...steps, ...packed], builds, question, pushes, landing, isCommitted }
}

export function packingSteps(releases: readonly Release[]): PlannedStep[] {
  return releases.flatMap(({ context, due }) =>
    due.flatMap(({ step: { prepare } }) => (prepare ? [{ title: prepare.title, context, step: prepare }] : [])),
  )
}

/** An amendment with nothing to amend makes no commit or tag. */
export function withMessage<Spec extends { message?: string }>(spec: Spec | undefined) {
  return spec?.message === undefined ? undefined : { ...spec, message: spec.message }
}

/** A later plugin's answer amends an earlier one's, but the record names what each of them uses. */
async function tagOf({ plugins }: Package, context: PlanContext, problems: Problems) {
  const answers = await plugins.all('tag', context, problems)
  const uses = [...new Set(answers.flatMap((answer) => answer.uses ?? []))]
  return answers.length > 0 ? { ...overlaid<Partial<TagSpec>>(answers), uses } : undefined
}
