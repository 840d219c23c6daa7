import { error, notice } from '../../common/problem.ts'
import { definePlugin } from '../../model/plugin.ts'

export default definePlugin({
  name: 'GitHub::Release',
  summary: 'Creates the GitHub Release for the pushed tag.',
  settings: {
    draft: { type: 'boolean', default: false, description: 'As the draft option' },
    optional: {
      type: 'boolean',
      default: false,
      description: 'Skip it where there is no token or no GitHub repository; true in @Auto',
    },
  },
  describe: (_, settings) => ({ draft: settings.draft }),
  publish(context, settings) {
    const { github, options, tag } = context
    const isOptional = settings.optional && !options.publish
    if (!github) {
      const help = 'Set GITHUB_REPOSITORY to owner/name, and GITHUB_SERVER_URL for GitHub Enterprise.'
      return isOptional ? {} : { problems: [error('not-on-github', 'The remote is not a GitHub repository.', help)] }
    }
    const { api, repository } = github
    const tokenHelp = 'Set GITHUB_TOKEN or GH_TOKEN; for the action, the token input.'
    if (!api && isOptional) {
      return { problems: [notice('no-token', 'There is no token, so no GitHub Release is made.', tokenHelp)] }
    }

    const { draft } = context
    const releases = async () => {
      const { GitHubReleases } = await import('../../github/releases.ts')
      return api && new GitHubReleases(await api(), repository)
    }
    return {
      step: {
        title: `Create the ${draft ? 'draft ' : ''}GitHub Release ${tag} in ${repository.owner}/${repository.repo}`,
        needsPushedTag: true,
        access: {
          subject: 'the GitHub token',
          verify: async () =>
            (await releases())?.verify() ?? [error('no-token', 'A GitHub Release needs a token.', tokenHelp)],
        },
        async run() {
          const { notes, prerelease, isHighest } = context
          return (await releases())?.ensure({ tag, notes, prerelease, draft, isLatest: isHighest && !prerelease })
        },
      },
    }
  },
})
