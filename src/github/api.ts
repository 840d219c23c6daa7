import { setTimeout as sleep } from 'node:timers/promises'
import { fail } from '../common/problem.ts'
import { GitHubError } from './error.ts'
import { isOnServer, type GitHubRepository } from './repository.ts'

export { GitHubError }

type Parameters = Record<string, unknown>

export interface Upload {
  name: string
  size: number
  /** Called afresh for each try. */
  open(): AsyncIterable<Uint8Array>
}

export interface GitHubApi {
  /** `{owner}` and `{repo}` in the route are filled in. Failures throw a GitHubError. */
  request<T>(route: string, parameters?: Parameters): Promise<T>
  /** The items of every page. `isEnough` sees each page that has a next one, and may end the list there. */
  list<T>(route: string, parameters?: Parameters, isEnough?: (page: readonly T[]) => boolean): Promise<T[]>
  /** Streams bytes to a release's `upload_url`, once. */
  upload<T>(url: string, upload: Upload): Promise<T>
  /** Streams the bytes that a route serves, once. */
  download(route: string, parameters?: Parameters): AsyncIterable<Uint8Array>
  /** Repeats `attempt` while its failure is in doubt. It must first look whether an earlier try took effect. */
  retrying<T>(attempt: () => Promise<T>): Promise<T>
}

interface Patience {
  signal?: AbortSignal
  onWait?(text: string): void
  /** How long one try may take, unless it carries an asset. */
  seconds?: number
}

interface Transfer {
  open?: Upload['open']
  redirect?: 'error'
  parseSuccessResponseBody?: false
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
  const { signal, seconds: allowed = 30 } = patience
  const octokit = getOctokit(token, { baseUrl: apiUrl, userAgent: 'nextcut' })

  async function send(route: string, parameters: Parameters, { open, ...transfer }: Transfer = {}) {
    const headers = { 'x-github-api-version': '2022-11-28', ...(parameters.headers as object | undefined) }
    const names = route.includes('{owner}') ? { owner, repo } : {}
    for (let waits = 0, waited = 0; ; waits++) {
      const deadline = new AbortController()
      const isAsset = open !== undefined || transfer.parseSuccessResponseBody === false
      const timer = isAsset ? undefined : setTimeout(() => deadline.abort(), allowed * 1000).unref()
      try {
        const request = { signal: signal ? AbortSignal.any([signal, deadline.signal]) : deadline.signal, ...transfer }
        const response = await octokit.request(route, { ...names, ...parameters, data: open?.(), headers, request })
        // Octokit hands back text, and no error, where the connection broke in the middle of the JSON.
        if (response.status !== 204 && typeof response.data !== 'object') throw new Error('The answer was not whole.')
        return response
      } catch (thrown) {
        signal?.throwIfAborted()
        const failure = new GitHubError(deadline.signal.aborted ? new Error(`No answer came in ${allowed} s.`) : thrown)
        if (!failure.isRateLimit) throw failure
        const seconds = secondsToWait(failure, waits)
        waited += seconds
        if (waited > MOST_RATE_LIMIT_SECONDS || waits === MOST_RATE_LIMIT_WAITS) throw failure
        patience.onWait?.(`Waiting ${seconds} s for GitHub's rate limit`)
        await sleep(seconds * 1000, undefined, { signal })
      } finally {
        clearTimeout(timer)
      }
    }
  }

  function trusted(url: string): string {
    if (isOnServer(repository, url)) return url
    const host = URL.canParse(url) ? new URL(url).origin : url
    const help = 'Set GITHUB_SERVER_URL and GITHUB_API_URL to the addresses by which the server knows itself.'
    fail('foreign-host', `GitHub's answer points to ${host}, and the token is only for ${repository.serverUrl}.`, help)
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
    async list<T>(route: string, parameters: Parameters = {}, isEnough?: (page: readonly T[]) => boolean) {
      const items: T[] = []
      let page = await retrying(() => send(route, { per_page: 100, ...parameters }))
      for (;;) {
        items.push(...(page.data as T[]))
        const next = /<([^<>]+)>; *rel="next"/.exec(page.headers.link ?? '')?.[1]
        if (!next || isEnough?.(page.data as T[])) return items
        try {
          page = await retrying(() => send(`GET ${trusted(next)}`, {}))
        } catch (thrown) {
          // GitHub links to a page beyond its 10,000th item, and then refuses it.
          if (thrown instanceof GitHubError && thrown.status === 422) return items
          throw thrown
        }
      }
    },
    async upload<T>(url: string, upload: Upload) {
      const route = `POST ${trusted(url.split('{')[0] ?? '')}{?name}`
      const headers = { 'content-type': 'application/octet-stream', 'content-length': upload.size }
      // To be able to follow a redirect, fetch would keep a copy of the whole body in memory.
      const transfer = { open: () => upload.open(), redirect: 'error' } as const
      return (await send(route, { name: upload.name, headers }, transfer)).data as T
    },
    async *download(route: string, parameters: Parameters = {}) {
      // GitHub redirects to its storage, and fetch drops the token on the way to another origin.
      const headers = { accept: 'application/octet-stream' }
      const { data } = (await send(route, { ...parameters, headers }, { parseSuccessResponseBody: false })) as {
        data: AsyncIterable<Uint8Array>
      }
      try {
        yield* data
      } catch (thrown) {
        signal?.throwIfAborted()
        throw new GitHubError(thrown)
      }
    },
  }
}

function secondsToWait({ headers }: GitHubError, waits: number): number {
  const retryAfter = Number(headers['retry-after'])
  if (retryAfter >= 0) return retryAfter
  const untilReset = Math.ceil(Number(headers['x-ratelimit-reset']) - Date.now() / 1000)
  const isUsedUp = headers['x-ratelimit-remaining'] === '0' && !Number.isNaN(untilReset)
  return isUsedUp ? Math.max(1, untilReset) : 60 * 2 ** waits
}
