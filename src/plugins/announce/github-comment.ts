import { notice, ProblemError, warning } from '../../common/problem.ts'
import type { GitHubApi } from '../../github/api.ts'
import { keepComment } from '../../github/comments.ts'
import { GitHubError } from '../../github/error.ts'
import { MOST_LOOKUPS, MOST_PULLS, releasedPulls } from '../../github/released-pulls.ts'
import { definePlugin } from '../../api/plugin.ts'
import type { PublishContext } from '../../api/steps.ts'

const PERMISSION = 'pull-requests: write'

export default definePlugin({
  name: 'GitHub::Comment',
  summary: 'Tells each pull request that a release holds, in one comment.',
  settings: {},
  announce({ github, tag }) {
    if (!github?.api) {
      const reason = github ? 'There is no token' : 'The remote is not a GitHub repository'
      const message = `${reason}, so no pull request gets a comment.`
      return { problems: [github ? notice('no-token', message) : notice('not-on-github', message)] }
    }
    const { api, repository } = github
    return {
      step: {
        title: 'Comment on the released pull requests',
        async run(step) {
          const url = step.url ?? `${repository.url}/releases/tag/${encodeURIComponent(tag)}`
          await commentOnAll(await api(), step, tag, url).catch((thrown: unknown) => {
            if (!(thrown instanceof GitHubError)) throw thrown
            throw new ProblemError(thrown.toProblem('take comments on the released pull requests', PERMISSION))
          })
        },
      },
    }
  },
})

async function commentOnAll(api: GitHubApi, step: PublishContext, tag: string, url: string): Promise<void> {
  const { numbers, isWhole } = await releasedPulls(api, await step.commits())
  const marker = `<!-- nextcut: released ${encodeURIComponent(tag)} -->`
  // As code, a tag such as @acme/widget@1.3.0 mentions nobody.
  const text = `Released in [\`${tag.replaceAll('`', "'")}\`](<${url}>).`
  for (const number of numbers) {
    try {
      await api.retrying(() => keepComment(api, number, marker, text))
    } catch (thrown) {
      if (!(thrown instanceof GitHubError && /\blocked\b/.test(thrown.message))) throw thrown
      step.report(notice('comment-skipped', `Pull request #${number} is locked, so it gets no comment.`))
    }
  }
  if (isWhole) return
  const limits = `the newest ${MOST_PULLS} get one, and ${MOST_LOOKUPS} commits that name none are looked up`
  step.report(warning('comment-skipped', `Some pull requests of ${tag} may have no comment: ${limits}.`))
}
