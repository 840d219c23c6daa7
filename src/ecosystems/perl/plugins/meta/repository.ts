import { warning } from '../../../../common/problem.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { withResources } from './resources.ts'

const WITH_WEB_PAGE = /^(?:git|https?):\/\/((?:github\.com|gitlab\.com|bitbucket\.org)\/.*?)(?:\.git)?$/

export default definePlugin({
  name: 'Repository',
  summary: "Names the repository in the META files, from a git remote's URL.",
  settings: {
    git_remote: { type: 'string', default: 'origin', description: 'The remote' },
    repository: { type: 'string', description: "A URL to use in place of the remote's" },
    web: { type: 'string', description: 'Its web page, which is known for GitHub, GitLab and Bitbucket' },
    type: { type: 'string', default: 'git', description: 'Its kind' },
    github_http: { type: 'boolean', default: false, description: 'Where the web page is known, give only that' },
  },
  meta(context, settings) {
    const given = settings.repository ?? context.remoteUrl(settings.git_remote)
    const url = given?.replace(/^[\w-]+@([^:]+):/, 'git://$1/')
    const [, page] = WITH_WEB_PAGE.exec(url ?? '') ?? []
    const { web = page && `https://${page}`, type } = settings
    if (!url && !web) {
      const message = `The META files name no repository, as there is no remote ${settings.git_remote}.`
      return { problems: [warning('config-bad-value', message, 'Set git_remote or repository under [Repository].')] }
    }
    const cloned = page && settings.github_http ? undefined : url
    return withResources({ 'repository.url': cloned, 'repository.web': web, 'repository.type': type })
  },
})
