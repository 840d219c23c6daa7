import { setTimeout as sleep } from 'node:timers/promises'
import { GitHubError } from './error.ts'
import type { GitHubRepository } from './repository.ts'

export { GitHubError }

type Parameters = Record<string, unknown>

export interface GitHubApi {
  /** `{owner}` and `{repo}` in the route are filled in. Failures throw a GitHubError. */
  request<T>(route: string, parameters?: Parameters): Promise<T>
  /** The items of every page. */
  list<T>(route: string, parameters?: Parameters): Promise<T[]>
  /** Repeats `attempt` while its failure is in doubt. It must first look whether an earlier try took effect. */
  retrying<T>(attempt: () => Promise<T>): Promise<T>
}

export interface Patience {
  signal?: AbortSignal
  onWait?(text: string): void
}

const PAUSES_IN_MS = [200, 1000, 4000]
const MOST_RATE_LIMIT_SECONDS = 300
const MOST_RATE_LIMIT_WAITS = 5

/**
 * Octokit's retry plugin is not used, because it repeats a POST whose answer was lost and so makes duplicates;
 * nor is its throttling plugin, whose waits cannot be cancelled.
 */
export async function connect(
  repository: GitHubRepository,
  token: string,
  patience: Patience = {},
): Promise<GitHubApi> {
  const { getOctokit } = await import('@actions/github')
  const { owner, repo, apiUrl } = repository
  const { signal } = patience
  const octokit = getOctokit(token, { baseUrl: apiUrl, userAgent: 'nextcut' })

  async function send(route: string, parameters: Parameters) {
    const headers = { 'x-github-api-version': '2022-11-28', ...(parameters.headers as object | undefined) }
    const names = route.includes('{owner}') ? { owner, repo } : {}
    for (let waits = 0, waited = 0; ; waits++) {
      try {
        return await octokit.request(route, { ...names, ...parameters, headers, request: { signal } })
      } catch (thrown) {
        signal?.throwIfAborted()
        const failure = new GitHubError(thrown)
        if (!failure.isRateLimit) throw failure
        const seconds = secondsToWait(failure)
        waited += seconds
        if (waited > MOST_RATE_LIMIT_SECONDS || waits === MOST_RATE_LIMIT_WAITS) throw failure
        patience.onWait?.(`Waiting ${seconds} s for GitHub's rate limit`)
        await sleep(seconds * 1000, undefined, { signal })
      }
    }
  }

  async function retrying<T>(attempt: () => Promise<T>): Promise<T> {
    for (const pause of PAUSES_IN_MS) {
      try {
        return await attempt()
      } catch (thrown) {
        if (!(thrown instanceof GitHubError && thrown.isInDoubt)) throw thrown
        await sleep(pause, undefined, { signal })
      }
    }
    return attempt()
  }

  return {
    retrying,
    async request<T>(route: string, parameters: Parameters = {}) {
      const attempt = () => send(route, parameters)
      return (await (route.startsWith('POST ') ? attempt() : retrying(attempt))).data as T
    },
    async list<T>(route: string, parameters: Parameters = {}) {
      const items: T[] = []
      let page = await retrying(() => send(route, { per_page: 100, ...parameters }))
      for (;;) {
        items.push(...(page.data as T[]))
        const next = /<([^<>]+)>; *rel="next"/.exec(page.headers.link ?? '')?.[1]
        // The token goes only to the server that it is for.
        if (!next || new URL(next).origin !== new URL(apiUrl).origin) return items
        page = await retrying(() => send(`GET ${next}`, {}))
      }
    },
  }
}

function secondsToWait({ headers }: GitHubError): number {
  const retryAfter = Number(headers['retry-after'])
  if (retryAfter >= 0) return retryAfter
  const untilReset = Math.ceil(Number(headers['x-ratelimit-reset']) - Date.now() / 1000)
  return headers['x-ratelimit-remaining'] === '0' && !Number.isNaN(untilReset) ? Math.max(1, untilReset) : 60
}
