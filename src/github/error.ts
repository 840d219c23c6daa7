import { error, messageOf, type Problem } from '../common/problem.ts'

interface FailedResponse {
  status: number
  headers: Record<string, string | undefined>
  data?: { errors?: unknown }
}

/** A failed request. `status` is 0 where no answer came. */
export class GitHubError extends Error {
  readonly status: number
  readonly headers: FailedResponse['headers']
  private readonly details: string

  constructor(cause: unknown) {
    const response = (cause as { response?: FailedResponse }).response
    super(response ? `${response.status} ${messageOf(cause)}` : messageOf(cause), { cause })
    this.status = response?.status ?? 0
    this.headers = response?.headers ?? {}
    this.details = JSON.stringify(response?.data?.errors ?? [])
  }

  get alreadyExists(): boolean {
    return this.status === 422 && this.details.includes('already_exists')
  }

  get isAboutImmutability(): boolean {
    return this.status === 422 && /immutable release|release is immutable/.test(this.message + this.details)
  }

  get isTagSpent(): boolean {
    return this.status === 422 && (this.message + this.details).includes('was used by an immutable release')
  }

  /** The request may or may not have taken effect. */
  get isInDoubt(): boolean {
    return this.status === 0 || this.status >= 500
  }

  get isRateLimit(): boolean {
    if (this.status !== 403) return this.status === 429
    const { 'retry-after': retryAfter, 'x-ratelimit-remaining': remaining } = this.headers
    return retryAfter !== undefined || remaining === '0' || /rate limit/i.test(this.message)
  }

  /** `action` completes "GitHub would not …". */
  toProblem(action: string, permission = 'contents: write'): Problem {
    const message = `GitHub would not ${action}: ${this.message}`
    if (this.status === 401) return error('bad-token', message, 'Give a token that is valid and has not expired.')
    if (this.isRateLimit) return error('rate-limited', message, 'Run again when the rate limit has reset.')
    if (this.status !== 403 && this.status !== 404) {
      return error('github-failed', message, "Check GitHub's status and GITHUB_API_URL, then run again.")
    }
    const help = `Give the token access to this repository; in a workflow, set "permissions: ${permission}".`
    return error('no-permission', message, help)
  }
}

/** For `catch`: makes a 404 undefined. */
export function unlessMissing(thrown: unknown): undefined {
  if (thrown instanceof GitHubError && thrown.status === 404) return undefined
  throw thrown
}
