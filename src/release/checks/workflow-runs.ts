// Pushes for which GitHub starts no workflow.
import { isError, notice, warning, type Problem } from '../../common/problem.ts'
import { readLog } from '../../git/log.ts'
import { readObjects } from '../../git/objects.ts'
import { SKIP_MARKERS } from '../../github/event.ts'
import type { Plan } from '../plan/plan.ts'
import { isFollowUp } from '../state/record.ts'
import type { Repository } from '../survey/repository.ts'

const MOST_TAGS_WITH_EVENTS = 3

export function checkTagEvents({ repository, releases, landing, pushes }: Plan): Problem[] {
  const tags = releases.filter(({ tag }) => tag).length
  if (!landing?.tags || !pushes || !repository.root.context.github || tags <= MOST_TAGS_WITH_EVENTS) return []
  const message = `GitHub sends no tag events for a push of more than three tags, and this one has ${tags}.`
  return [notice('no-tag-events', message, "Start later work from the release event, or from this run's outputs.")]
}

/** A superseded push leaves the release to the run of the newer one, which a marker may have kept from starting. */
export async function checkNewerRun(repository: Repository, found: readonly Problem[]): Promise<Problem[]> {
  const { remote, checkout, event, root } = repository
  const isSuperseded = found.some((problem) => isError(problem) && problem.code === 'branch-moved')
  if (!isSuperseded || !remote || event?.name !== 'push') return []
  const { branch = '' } = root.context
  const { branches, tags } = await remote.refs()
  const tip = branches.get(branch)
  // A release's own commits leave nothing to release.
  if (!tip || tip === checkout.head || [...tags.values()].some(({ commit }) => commit === tip)) return []
  if (!(await readObjects(checkout.git, [tip])).has(tip)) await remote.fetch([tip])
  const [newest] = await readLog(checkout.git, ['--max-count=1', tip])
  const marker = newest?.message.match(SKIP_MARKERS)?.[0].trim()
  if (!newest || !marker || isFollowUp(newest, tags)) return []
  const message = `The newest commit on ${branch}, ${tip.slice(0, 7)}, says ${marker}, so no run starts for it and nothing is released.`
  return [warning('no-newer-run', message, 'Start the workflow by hand, or push another commit.')]
}
