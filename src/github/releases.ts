import { clipLines } from '../common/clip.ts'
import { error, ProblemError, type Problem } from '../common/problem.ts'
import { GitHubError, type GitHubApi } from './api.ts'
import type { GitHubRepository } from './repository.ts'

export interface WantedRelease {
  tag: string
  notes: string
  prerelease: boolean
  draft: boolean
  isLatest: boolean
}

interface Release {
  id: number
  tag_name: string
  draft: boolean
  html_url: string
}

const BODY_LIMIT = 125_000

export class GitHubReleases {
  private readonly api: GitHubApi
  private readonly repository: GitHubRepository

  constructor(api: GitHubApi, repository: GitHubRepository) {
    this.api = api
    this.repository = repository
  }

  async verify(): Promise<Problem[]> {
    const { owner, repo } = this.repository
    try {
      const { archived } = await this.api.request<{ archived?: boolean }>('GET /repos/{owner}/{repo}')
      return archived ? [error('no-permission', `${owner}/${repo} is archived.`, 'Unarchive it, then run again.')] : []
    } catch (thrown) {
      if (thrown instanceof GitHubError) return [thrown.toProblem(`show ${owner}/${repo}`)]
      throw thrown
    }
  }

  async ensure(wanted: WantedRelease): Promise<{ url: string }> {
    let tries = 0
    try {
      const release = await this.api.retrying(
        async () => (tries++ > 0 ? await this.find(wanted.tag) : undefined) ?? this.create(wanted),
      )
      return { url: release.html_url }
    } catch (thrown) {
      throw thrown instanceof GitHubError
        ? new ProblemError(thrown.toProblem(`create the release ${wanted.tag}`))
        : thrown
    }
  }

  private async find(tag: string): Promise<Release | undefined> {
    const releases = await this.api.list<Release>('GET /repos/{owner}/{repo}/releases')
    return releases.find((release) => release.tag_name === tag)
  }

  private create({ tag, notes, prerelease, draft, isLatest }: WantedRelease): Promise<Release> {
    const rest = `The notes go on in [the tag's message](${this.repository.url}/tree/${encodeURIComponent(tag)}).`
    return this.api.request('POST /repos/{owner}/{repo}/releases', {
      tag_name: tag,
      name: tag,
      body: clipLines(notes, BODY_LIMIT, rest),
      prerelease,
      draft,
      make_latest: String(isLatest && !draft),
    })
  }
}
