import type { Landing } from '../plan/plan.ts'
import { pushTitle, tagAndPush, tagTitle } from './tags.ts'
import { checkTip, unpushed } from './tip.ts'

/** Tags a commit that the remote has already. */
export const tagOnly: Landing = {
  mode: 'tag',
  commits: false,
  tags: true,
  titles: (plan) => [...tagTitle(plan), ...pushTitle(plan)],
  check: (plan) => checkTip(plan, unpushed('tag')),
  land: (plan, prepared) => tagAndPush(plan, prepared, plan.repository.commit),
}
