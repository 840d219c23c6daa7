import { definePlugin } from '../../api/plugin.ts'
import type { PublishContext } from '../../api/steps.ts'
import { leadOf, mergesOf } from '../../changes/pulls/in-git.ts'
import type { PullFinder } from '../../changes/pulls/pull.ts'
import { notice, ProblemError, warning } from '../../common/problem.ts'
import type { GitHubApi } from '../../github/api.ts'
import { keepComment } from '../../github/comments.ts'
import { GitHubError } from '../../github/error.ts'
import { pullFinder } from '../../github/pull-finder.ts'

/** GitHub allows 80 new comments a minute, and a workflow's token 1,000 requests an hour. */
const MOST = 50

export default definePlugin({
  name: 'GitHub::Comment',
  summary: 'Tells each pull request that a release holds, in one comment.',
  settings: {
    issues: { type: 'boolean', default: false, description: 'Also tell the issues that those pull requests closed' },
    label: {
      type: 'list',
      default: [],
      description: 'A label to add to each, such as released',
      check: (name) => (Array.from(name).length <= 50 ? undefined : "Keep to GitHub's limit of 50 characters."),
    },
  },
  announce({ github, tag }, settings) {
    if (!github?.api) {
      const reason = github ? 'There is no token' : 'The remote is not a GitHub repository'
      const message = `${reason}, so no pull request gets a comment.`
      return { problems: [github ? notice('no-token', message) : notice('not-on-github', message)] }
    }
    const { api, repository } = github
    const what = `the released pull requests${settings.issues ? ' and their issues' : ''}`
    return {
      step: {
        title: `Comment on ${what}${settings.label.length > 0 ? ', and label them' : ''}`,
        async run(step) {
          const url = step.url ?? `${repository.url}/releases/tag/${encodeURIComponent(tag)}`
          const finder = pullFinder(repository, api)
          const news = { api: await api(), step, tag, url, labels: settings.label }
          const pulls = await explained('show the released pull requests', 'pull-requests', releasedPulls(finder, step))
          const numbers = pulls.map(({ number }) => number)
          await explained(
            'take comments on the released pull requests',
            'pull-requests',
            tell('Pull request', numbers, news),
          )
          if (!settings.issues) return
          const told = finder.issuesClosedBy(pulls).then((issues) => tell('Issue', issues, news))
          await explained('take comments on the closed issues', 'issues', told)
        },
      },
    }
  },
})

/** Newest first. */
async function releasedPulls(finder: PullFinder, step: PublishContext) {
  const commits = await step.commits()
  const merges = mergesOf(commits)
  const leads = commits.filter(({ sha }) => !merges.has(sha)).map(leadOf)
  const merged = (await finder.pullsOf(leads)).flatMap((pull) => (pull?.mergedAt ? pull : []))
  return [...new Map(merged.map((pull) => [pull.number, pull])).values()]
}

interface News {
  api: GitHubApi
  step: PublishContext
  tag: string
  url: string
  labels: readonly string[]
}

async function tell(kind: string, numbers: readonly number[], { api, step, tag, url, labels }: News): Promise<void> {
  const marker = `<!-- nextcut: released ${encodeURIComponent(tag)} -->`
  // As code, a tag such as @acme/widget@1.3.0 mentions nobody.
  const text = `Released in [\`${tag.replaceAll('`', "'")}\`](<${url}>).`
  for (const number of numbers.slice(0, MOST)) {
    try {
      await api.retrying(() => keepComment(api, number, marker, text))
    } catch (thrown) {
      if (!(thrown instanceof GitHubError && /\blocked\b/.test(thrown.message))) throw thrown
      step.report(notice('comment-skipped', `${kind} #${number} is locked, so it gets no comment.`))
    }
    const route = 'POST /repos/{owner}/{repo}/issues/{issue_number}/labels'
    if (labels.length > 0) await api.retrying(() => api.request(route, { issue_number: number, labels }))
  }
  if (numbers.length <= MOST) return
  const message = `${tag} has ${numbers.length} ${kind.toLowerCase()}s, and only the newest ${MOST} get a comment.`
  step.report(warning('comment-skipped', message))
}

function explained<T>(action: string, permission: string, work: Promise<T>): Promise<T> {
  return work.catch((thrown: unknown) => {
    throw thrown instanceof GitHubError ? new ProblemError(thrown.toProblem(action, `${permission}: write`)) : thrown
  })
}
