import { setTimeout as sleep } from 'node:timers/promises'
import { fail } from '../../../common/problem.ts'
import type { StepContext } from '../../../api/steps.ts'

export interface Question {
  method?: string
  headers?: Record<string, string>
  /** As a function, it is called afresh for each try, for a token that is taken only once. */
  body?: string | (() => Promise<string>)
  /** Certificates in PEM, for a private registry. */
  tls?: { ca?: string; cert?: string; key?: string }
}

export interface Answer {
  status: number
  text: string
  headers: Pick<Headers, 'get'>
}

type Fetch = (url: string, init: object) => Promise<Omit<Answer, 'text'> & { text(): Promise<string> }>

const PAUSES_IN_MS = [200, 1000, 4000]
const TIMEOUT_IN_MS = 30_000
const MOST_RATE_LIMIT_SECONDS = 900
const MOST_RATE_LIMIT_WAITS = 5

/**
 * Sends a request that may be repeated, and resolves only to a whole answer that says something: never to a 5xx or a
 * rate limit. Where none comes, it throws, so that silence is not taken for a yes or a no. A login in the address is
 * sent as basic authentication.
 */
export async function askRegistry(step: StepContext, address: string | URL, question: Question = {}): Promise<Answer> {
  const url = new URL(address)
  const waitOut = rateLimit(step, url.host)
  const pauses = [...PAUSES_IN_MS]
  for (;;) {
    const answer = await send(url, question, step.signal)
    if (typeof answer === 'object' && answer.status === 429) {
      await waitOut(secondsIn(answer.headers.get('retry-after')))
      continue
    }
    if (typeof answer === 'object' && answer.status < 500 && answer.status !== 408) return answer
    const pause = pauses.shift()
    const why = typeof answer === 'object' ? `it answered ${answer.status}` : answer
    if (pause === undefined) fail('registry-failed', `Could not ask ${shown(url)}: ${why}.`, 'Check it, and run again.')
    await sleep(pause, undefined, { signal: step.signal })
  }
}

/** Resolves to the reason where no whole answer came. */
async function send(
  url: URL,
  { method, headers, body, tls }: Question,
  signal?: AbortSignal,
): Promise<Answer | string> {
  const text = typeof body === 'function' ? await body() : body
  const timeout = AbortSignal.timeout(TIMEOUT_IN_MS)
  const login = url.username && basicLogin(decoded(url.username), decoded(url.password))
  const ask = await fetcherFor(tls)
  try {
    const response = await ask(url.origin + url.pathname + url.search, {
      method: method ?? (text === undefined ? 'GET' : 'POST'),
      headers: { 'user-agent': 'nextcut', ...(login && { authorization: login }), ...headers },
      body: text,
      // fetch keeps the authorization header from another host, but not a body.
      redirect: text === undefined ? 'follow' : 'manual',
      signal: AbortSignal.any(signal ? [signal, timeout] : [timeout]),
    })
    return { status: response.status, text: await response.text(), headers: response.headers }
  } catch (thrown) {
    signal?.throwIfAborted()
    const code = (thrown as { cause?: { code?: string } }).cause?.code
    return timeout.aborted ? 'it gave no answer in time' : `the connection failed${code ? ` (${code})` : ''}`
  }
}

/** Node's own fetch knows neither the proxy that the registry's tools use, nor their certificates. */
async function fetcherFor(tls: Question['tls']): Promise<Fetch> {
  const hasProxy = Object.entries(process.env).some(([name, value]) => value && /^https?_proxy$/i.test(name))
  if (!hasProxy && !tls) return fetch
  const undici = await import('undici')
  const dispatcher = new (hasProxy ? undici.EnvHttpProxyAgent : undici.Agent)({ connect: tls })
  return (url, init) => undici.fetch(url, { ...init, dispatcher })
}

/** Gives a function that waits out a rate limit, for as long as the service says, and that throws once it is enough. */
export function rateLimit(step: StepContext, service: string): (seconds?: number) => Promise<void> {
  let [waits, waited] = [0, 0]
  return async (seconds = 5 * 3 ** waits) => {
    waited += seconds
    if (++waits > MOST_RATE_LIMIT_WAITS || waited > MOST_RATE_LIMIT_SECONDS)
      fail(
        'rate-limited',
        `${service} takes no more requests for now.`,
        `Run again in ${Math.max(seconds, 1)} s or more.`,
      )
    step.progress(`Waiting ${seconds} s for the rate limit of ${service}`)
    await sleep(seconds * 1000, undefined, { signal: step.signal })
  }
}

/** The wait that a number of seconds, or a date, stands for. */
export function secondsIn(retryAfter: string | null | undefined): number | undefined {
  if (!retryAfter) return undefined
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000
  return Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds))
}

/** The answer's JSON object, or undefined where it has none, as a proxy's page does not. */
export function jsonIn({ text }: Answer): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text)
    return value && typeof value === 'object' ? (value as Record<string, unknown>) : undefined
  } catch {
    return undefined
  }
}

export function basicLogin(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`
}

/** An address without its login and its query, which may be secret. */
export function shown(address: string | URL): string {
  const { origin, pathname } = new URL(address)
  return origin + pathname
}

/** A part of an address as it was meant, even where a `%` in it is bare. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
