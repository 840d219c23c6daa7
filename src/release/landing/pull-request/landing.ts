import { error } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import type { Landing } from '../../plan/plan.ts'
import { commitTitle, tagsOf } from '../tags.ts'
import { checkTip, unpushed } from '../tip.ts'
import { withoutSkipMarkers } from './description.ts'
import { propose, withdraw } from './propose.ts'

/** Keeps the release commit in a pull request. The run that follows its merge tags it. */
export const pullRequest: Landing = {
  mode: 'pr',
  commits: true,
  tags: false,
  titles: (plan) => [
    ...commitTitle(plan.commit && { message: withoutSkipMarkers(plan.commit.message) }),
    `Open or update the release pull request to ${plan.repository.root.context.branch ?? 'the branch'}`,
    `Once it is merged, tag ${listed(tagsOf(plan))} and publish`,
  ],

  async check(plan) {
    const isForgotten = plan.releases.some(
      ({ package: { context, config } }) => context.options.trial && !config.root.options.trial,
    )
    const help = 'Put "trial = true" in the config, or use a version with an underscore.'
    const trial = error('bad-option', 'The run that follows the merge would not know that this is a trial.', help)
    return [...(isForgotten ? [trial] : []), ...(await checkTip(plan, unpushed('pr')))]
  },

  checkAccess({ repository }) {
    const message = 'A release pull request needs a GitHub repository and a token.'
    return repository.root.context.github?.api ? [] : [error('no-token', message, 'Set GITHUB_TOKEN or GH_TOKEN.')]
  },

  land: propose,
  withdraw,
}
