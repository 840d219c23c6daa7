import { error } from '../../common/problem.ts'
import type { Landing } from '../plan/plan.ts'
import { askingContext, stepContext } from '../plan/step-context.ts'

/** Lands in the registries alone. With no tag there is nothing to resume, and another run makes another snapshot. */
export const snapshot: Landing = {
  mode: 'snapshot',
  commits: false,
  tags: false,
  isThrowaway: true,
  titles: () => [],
  check: () => Promise.resolve([]),
  async land(plan, _, problems) {
    try {
      for (const { context, due } of plan.releases) {
        const pushed = { commit: plan.repository.commit, assets: [] }
        const publishing = askingContext(plan, context, stepContext(plan, context, problems), pushed)
        for (const { step } of due) {
          publishing.progress(step.title)
          await step.run(publishing)
        }
      }
      return { status: 'released' }
    } catch (thrown) {
      problems.addThrown(thrown)
      problems.add(
        error('unfinished-release', 'The snapshot is not fully published.', 'Run again, for a new snapshot.'),
      )
      return { status: 'unfinished' }
    }
  },
}
