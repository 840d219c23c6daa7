import { error, ProblemError } from '../common/problem.ts'
import { GitHubError, type GitHubApi } from './api.ts'
import type { GitHubRepository } from './repository.ts'

export interface Pull {
  number: number
  title: string
  body: string | null
  html_url: string
  merged_at: string | null
  merge_commit_sha: string | null
  head: { sha: string; ref: string }
}

const ROUTE = '/repos/{owner}/{repo}/pulls'

/** The pull requests from one of the repository's own branches to another. */
export class Pulls {
  private readonly api: GitHubApi
  private readonly between: { head: string; base: string }

  constructor(api: GitHubApi, { owner }: GitHubRepository, head: string, base: string) {
    this.api = api
    // GitHub ignores a head that lacks its owner.
    this.between = { head: `${owner}:${head}`, base }
  }

  async open(): Promise<Pull | undefined> {
    return (await this.recent('open'))[0]
  }

  /** Merged or not, newest first. */
  closed(): Promise<Pull[]> {
    return this.recent('closed')
  }

  create(text: { title: string; body: string }): Promise<Pull> {
    const attempt = async () =>
      (await this.open()) ?? this.api.request<Pull>(`POST ${ROUTE}`, { ...this.between, ...text })
    return explained('open the pull request', this.api.retrying(attempt))
  }

  update({ number }: Pull, changes: { title: string; body: string } | { state: 'closed' }): Promise<Pull> {
    const request = this.api.request<Pull>(`PATCH ${ROUTE}/{pull_number}`, { pull_number: number, ...changes })
    return explained(`update pull request #${number}`, request)
  }

  private recent(state: string): Promise<Pull[]> {
    const request = this.api.request<Pull[]>(`GET ${ROUTE}`, { ...this.between, state, per_page: 10 })
    return explained('list the pull requests', request)
  }
}

async function explained<T>(action: string, request: Promise<T>): Promise<T> {
  try {
    return await request
  } catch (thrown) {
    if (!(thrown instanceof GitHubError)) throw thrown
    if (!thrown.message.includes('not permitted to create or approve'))
      throw new ProblemError(thrown.toProblem(action, 'pull-requests: write'))
    const help =
      'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General ' +
      "(for an organisation's repository, in the organisation first), or give the token of a GitHub App."
    throw new ProblemError(
      error('pulls-not-permitted', 'This repository does not let Actions open pull requests.', help),
    )
  }
}
