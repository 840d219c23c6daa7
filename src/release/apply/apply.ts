import { isError, messageOf, warning } from '../../common/problem.ts'
import { fastForward } from '../../git/write.ts'
import type { Result } from '../../model/result.ts'
import { findAssets } from '../assets.ts'
import { Journal } from '../journal.ts'
import type { Plan } from '../plan/plan.ts'
import type { Project } from '../project.ts'
import { checkAccess } from './access.ts'
import { adopt, land, type Landed } from './land.ts'
import { Publication } from './publish.ts'
import { PushInDoubt } from './push.ts'
import { deleteTags } from './recover.ts'

/** Until the push, any failure puts everything back. After it, `result` stays `unfinished` until all is published. */
export async function apply(project: Project, plan: Plan, result: Result): Promise<void> {
  const { checkout, problems, request } = project
  // Assets that a step will build are looked for once it has run.
  if (plan.steps.length === 0) problems.push(...(await findAssets(project)).problems)
  problems.push(...(await checkAccess(project, plan)))
  if (problems.some(isError)) return
  request.reporter.planned?.({ ...result, status: 'planned' })

  const journal = Journal.begin(checkout)
  let landed: Landed
  try {
    landed = await land(project, plan, journal)
  } catch (thrown) {
    if (thrown instanceof PushInDoubt) result.status = 'unfinished'
    else await undo(project, journal)
    throw thrown
  }

  result.status = 'unfinished'
  const publication = new Publication(project, plan.publishing, landed)
  let isAdopted = false
  try {
    await adopt(project, landed)
    isAdopted = true
    await publication.publish(plan.publishing.publishers)
    if (landed.isOurs) await publication.announce()
    result.status = landed.isOurs ? 'released' : 'resumed'
  } finally {
    for (const summary of result.releases) Object.assign(summary, { sha: landed.commit, url: publication.url })
    if (plan.context.options.mode === 'tag') journal.restoreTracked()
    if (isAdopted) {
      journal.end()
      if (landed.tip !== landed.commit) await catchUp(project, landed.tip)
    }
  }
}

async function undo({ checkout }: Project, journal: Journal): Promise<void> {
  journal.restore()
  journal.restoreIndex()
  await deleteTags(checkout, journal)
  journal.end()
}

/** The release is whole without this, so a failure is only a warning. */
export async function catchUp({ checkout, problems }: Project, tip: string): Promise<void> {
  await fastForward(checkout.git, tip).catch((thrown: unknown) => {
    problems.push(
      warning('git-failed', `This clone is a commit behind the release. ${messageOf(thrown)}`, 'Run git pull.'),
    )
  })
}
