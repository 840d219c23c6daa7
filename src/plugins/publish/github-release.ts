import { error, notice, ProblemError } from '../../common/problem.ts'
import type { GitHubApi } from '../../github/api.ts'
import { GitHubError } from '../../github/error.ts'
import type { ReleasePublisher } from '../../github/release/publisher.ts'
import type { ReleaseContext } from '../../api/context.ts'
import { definePlugin } from '../../api/plugin.ts'
import type { PublishContext } from '../../api/steps.ts'
import { maintenanceLine } from '../../version/line.ts'
import { CODES, expandMessage } from '../git/message-codes.ts'
import { releaseBody } from './github-release-body.ts'

const TOKEN_HELP = 'Set GITHUB_TOKEN or GH_TOKEN; for the action, the token input.'
const REPOSITORY_HELP = 'Set GITHUB_REPOSITORY to owner/name, and GITHUB_SERVER_URL for GitHub Enterprise.'

export default definePlugin({
  name: 'GitHub::Release',
  summary: 'Creates the GitHub Release for the pushed tag, with its assets.',
  settings: {
    title: { type: 'string', description: `The release's title, else the tag's name: ${CODES}` },
    checksums: { type: 'boolean', default: false, description: "Attach SHA256SUMS, for all the release's assets" },
    draft: { type: 'boolean', default: false, description: 'As the draft option' },
    optional: {
      type: 'boolean',
      default: false,
      description: 'Skip it where there is no token or no GitHub repository; true in @Auto',
    },
  },
  describe: (_, settings) => ({ draft: settings.draft }),
  publish(context, settings) {
    const { github, options, tag, draft, prerelease } = context
    const isOptional = settings.optional && !options.publish
    if (!github) {
      if (isOptional) return {}
      return { problems: [error('not-on-github', 'The remote is not a GitHub repository.', REPOSITORY_HELP)] }
    }
    const { api, repository } = github
    if (!api && isOptional) {
      return { problems: [notice('no-token', 'There is no token, so no GitHub Release is made.', TOKEN_HELP)] }
    }

    const noToken = error('no-token', 'A GitHub Release needs a token.', TOKEN_HELP)
    const title = expandMessage(settings.title ?? '', context) || tag
    async function publishing<T>(step: PublishContext, action: string, work: (it: ReleasePublisher) => Promise<T>) {
      if (!api) throw new ProblemError(noToken)
      const { ReleasePublisher } = await import('../../github/release/publisher.ts')
      try {
        const wanted = {
          ...{ tag, title, prerelease, draft },
          body: await releaseBody(context, step, repository),
          isLatest: context.isHighest && !prerelease && !(await isOnMaintenanceBranch(context, api)),
          assets: step.assets,
          checksums: settings.checksums,
          isAsked: step.resumed === 'asked',
          isRevisited: step.resumed === 'auto',
        }
        return await work(new ReleasePublisher(await api(), wanted, step))
      } catch (thrown) {
        throw thrown instanceof GitHubError ? new ProblemError(thrown.toProblem(`${action} ${tag}`)) : thrown
      }
    }

    return {
      step: {
        title: `Create the ${draft ? 'draft ' : ''}GitHub Release ${tag} in ${repository.owner}/${repository.repo}`,
        needsPushedTag: true,
        takesAssets: true,
        access: {
          subject: 'the GitHub token',
          async verify() {
            const { checkReleaseAccess } = await import('../../github/release/access.ts')
            return api ? checkReleaseAccess(await api(), repository, tag) : [noToken]
          },
        },
        async isDone(step) {
          const release = api && (await publishing(step, 'show the release', (it) => it.finished()))
          return release && { url: release.html_url }
        },
        run: async (step) => ({ url: (await publishing(step, 'complete the release', (it) => it.ensure())).html_url }),
      },
    }
  },
})

/** Some projects' default branch is named like a line, and is still where the latest releases come from. */
async function isOnMaintenanceBranch({ branch = '' }: ReleaseContext, api: () => Promise<GitHubApi>): Promise<boolean> {
  if (!maintenanceLine(branch)) return false
  const { default_branch } = await (await api()).request<{ default_branch: string }>('GET /repos/{owner}/{repo}')
  return branch !== default_branch
}
