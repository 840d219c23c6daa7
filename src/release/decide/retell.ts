// A plugin may say what the commits come to, as pull requests do.
import type { HistoryContext } from '../../api/context.ts'
import type { Change } from '../../changes/change.ts'
import type { Telling } from '../../changes/pulls/changes.ts'
import type { Problems } from '../../common/problem.ts'
import type { PackageHistory } from '../survey/history/history.ts'
import type { Package } from '../survey/repository.ts'

/** The history, with the changes of the first plugin that gives any in place of the commits' own. */
export async function retold(
  { plugins }: Package,
  context: HistoryContext & { history: PackageHistory },
  problems: Problems,
): Promise<PackageHistory> {
  const { history } = context
  if (!plugins.has('retell')) return history
  async function ask(telling: Telling) {
    const answers = await plugins.all('retell', { ...context, ...telling }, problems)
    const answer = answers.find(({ changes }) => changes)
    const changes = answer?.changes?.map((it): Change => ({ sha: '', title: it.subject, ...it }))
    return { ...answer, changes: changes ?? telling.changesIn(telling.commits) }
  }
  const { changes, layOut, unreadStep } = await ask(history.tellingFor(false))
  const isPrerelease = history.last !== history.lastStable
  return {
    ...{ ...history, changes, layOut, unreadStep },
    newChanges: isPrerelease ? (await ask(history.tellingFor(true))).changes : changes,
    async lateChangesOf(release) {
      const late = await history.lateTellingOf(release)
      return late.commits.length > 0 ? (await ask(late)).changes : []
    },
  }
}
