import { error, isError, messageOf, ProblemError, problemsOf, warning, type Problem } from '../../common/problem.ts'
import { adoptCommit, fastForward } from '../../git/write.ts'
import type { Result } from '../../api/result.ts'
import { findAssets } from '../assets.ts'
import { Journal } from '../journal.ts'
import type { Plan, PlannedRelease } from '../plan/plan.ts'
import type { Project } from '../project.ts'
import { checkAccess } from './access.ts'
import { land, type Landed } from './land.ts'
import { Publication } from './publish.ts'
import { PushInDoubt } from './push.ts'
import { deleteTags } from './recover.ts'

/** Until the push, any failure puts everything back. After it, `result` stays `unfinished` until all is published. */
export async function apply(project: Project, plan: Plan, result: Result): Promise<void> {
  const { checkout, problems, request } = project
  // Assets that a step will build are looked for once it has run.
  for (const release of plan.steps.length === 0 ? plan.releases : [])
    problems.push(...(await findAssets(release.project)).problems)
  problems.push(...(await checkAccess(project, plan)))
  if (problems.some(isError)) return
  request.reporter.planned?.({ ...result, status: 'planned' })

  const journal = Journal.begin(checkout)
  let landed: Landed
  try {
    landed = await land(project, plan, journal)
  } catch (thrown) {
    if (thrown instanceof PushInDoubt) result.status = 'unfinished'
    else {
      await undo(project, journal)
      for (const build of plan.builds) build.discard()
    }
    throw thrown
  }

  result.status = 'unfinished'
  const { commit, isOurs } = landed
  const publications = plan.releases.map(
    (release) =>
      new Publication(release.project, release.publishing, {
        commit,
        assets: landed.assets.get(release)?.assets ?? [],
      }),
  )
  let isAdopted = false
  try {
    await adoptCommit(checkout.git, checkout.head, commit)
    isAdopted = true
    for (const publication of publications) {
      await publication.publish(publication.publishing.publishers)
      if (isOurs) await publication.announce()
    }
    result.status = isOurs ? 'released' : 'resumed'
  } catch (thrown) {
    const [lead] = plan.releases
    if (!lead || (lead.tag && plan.pushes)) throw thrown
    throw new ProblemError(...problemsOf(thrown), withoutPushedTag(lead))
  } finally {
    result.releases = result.releases.map((summary, index) => ({
      ...summary,
      sha: commit,
      url: publications[index]?.url,
    }))
    if (project.context.options.mode === 'tag') journal.restoreTracked()
    if (isAdopted) {
      journal.end()
      if (landed.tip !== landed.commit) await catchUp(project, landed.tip)
    }
  }
}

/** No later run can find this release by itself. */
function withoutPushedTag({ tag, context }: PlannedRelease): Problem {
  const help = tag
    ? `Push ${context.tag}, and run nextcut resume ${context.tag}.`
    : `Run again with release-as ${context.version}.`
  return error('unfinished-release', `${context.version} is not fully published.`, help)
}

export async function undo({ checkout }: Project, journal: Journal): Promise<void> {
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
