import { notice, type Problems } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { latestHistory, pushAt, pushFromHead } from '../survey/pushed.ts'
import type { Repository } from '../survey/repository.ts'
import { planOf, type Plan } from './plan.ts'

/** An unfinished release comes before anything else, unless the run has commits beyond it. Then it is a warning. */
export async function planUnfinished(repository: Repository, problems: Problems): Promise<Plan | undefined> {
  const fromHead = await pushFromHead(repository)
  if (fromHead) {
    const plan = await (await import('./resume.ts')).planResume(repository, fromHead, 'auto', problems)
    const tags = listed(fromHead.releases.map(({ tag }) => tag))
    if (!plan)
      problems.add(
        notice('nothing-to-release', `This commit has already been released, as ${tags}.`, 'Pull to get it.'),
      )
    return plan ?? planOf(repository)
  }

  const latest = await latestHistory(repository)
  const push = latest?.last && (await pushAt(repository, latest.last.commit))
  if (!push?.releases.some(({ record }) => record.publishers.length > 0)) return undefined
  const { planResume, warnIfUnfinished } = await import('./resume.ts')
  const isBegunHere = push.releases[0].record.base === repository.checkout.head
  if (!latest?.commitsSinceLast || isBegunHere) return planResume(repository, push, 'auto', problems)
  await warnIfUnfinished(repository, push, problems)
  return undefined
}
