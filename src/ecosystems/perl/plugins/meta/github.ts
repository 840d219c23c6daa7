import { notice, warning } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { withResources } from './resources.ts'

const ON_GITHUB = /\bgithub\.com[:/]([^/]+)\/([^/]+?)(?:\.git)?\/?$/i

/** The repository's web page: by the first of the remotes that is on github.com, else by where the release goes. */
function pageOf(context: BuildContext, remotes: readonly string[], given: { owner?: string; repo?: string }) {
  const match = remotes.map((name) => ON_GITHUB.exec(context.remoteUrl(name) ?? '')).find(Boolean)
  const own = match ? undefined : context.github?.repository
  const { owner = match?.[1] ?? own?.owner, repo = match?.[2] ?? own?.repo } = given
  return owner && repo ? `${own?.serverUrl ?? 'https://github.com'}/${owner}/${repo}` : undefined
}

function notOnGitHub(help: string) {
  const message = 'The META files name no repository, as no remote is on GitHub.'
  return { problems: [warning('config-bad-value', message, help)] }
}

export const githubMeta = definePlugin({
  name: 'GithubMeta',
  summary: 'Names the GitHub repository in the META files, as the repository and the home page.',
  settings: {
    remote: { type: 'list', default: ['origin'], description: 'The remotes to try' },
    user: { type: 'string', description: "The repository's owner, else the remote's" },
    repo: { type: 'string', description: "The repository's name, else the remote's" },
    homepage: { type: 'string', description: 'Another home page' },
    issues: { type: 'boolean', default: false, description: "Name the repository's issues as the bug tracker" },
  },
  meta(context, { remote, user, repo, homepage, issues }) {
    const page = pageOf(context, remote, { owner: user, repo })
    if (!page) return notOnGitHub('Set remote, or user and repo, under [GithubMeta].')
    return withResources({
      homepage: homepage ?? page,
      'bugtracker.web': issues ? `${page}/issues` : undefined,
      'repository.type': 'git',
      'repository.url': `${page}.git`,
      'repository.web': page,
    })
  },
})

// GitHub is not asked, since the same commit must always give the same archive.
export const offlineGitHubMeta = definePlugin({
  name: 'GitHub::Meta',
  summary: 'Names the GitHub repository and its issues in the META files, without asking GitHub.',
  settings: {
    remote: { type: 'string', default: 'origin', description: 'The remote' },
    repo: { type: 'string', description: "The repository, as name or owner/name; else the remote's" },
    bugs: { type: 'boolean', default: true, description: "Name the repository's issues as the bug tracker" },
    wiki: { type: 'boolean', default: false, description: 'Name its wiki as the home page' },
    homepage: { type: 'boolean', default: true, description: "Point out that GitHub's home page field is not read" },
    fork: { type: 'boolean', default: true, description: 'Point out that a fork is not traced to its parent' },
  },
  meta(context, { remote, repo: fullName, bugs, wiki, homepage, fork }) {
    const [repo, owner] = fullName?.split('/').reverse() ?? []
    const page = pageOf(context, [remote], { owner, repo })
    if (!page) return notOnGitHub('Set "repo = owner/name" under [GitHub::Meta].')
    const { meta, problems } = withResources({
      homepage: wiki ? `${page}/wiki` : undefined,
      'bugtracker.web': bugs ? `${page}/issues` : undefined,
      'repository.type': 'git',
      'repository.url': `${page.replace(/^https?/, 'git')}.git`,
      'repository.web': page,
    })
    if ((homepage && !wiki) || fork) {
      const message = "[GitHub::Meta] does not ask GitHub for the project's home page, or for the parent of a fork."
      const help = 'Name them with [MetaResources] and repo. "homepage = 0" and "fork = 0" turn this notice off.'
      problems.push(notice('github-not-asked', message, help))
    }
    return { meta, problems }
  },
})
