import { fail } from '../../common/problem.ts'
import type { ReleaseContext } from '../../api/context.ts'
import { definePlugin } from '../../api/plugin.ts'
import type { PublishContext } from '../../api/steps.ts'

// Whoever has a webhook's URL can post to it, so no message here quotes it, nor an error that might.

const MOST_SECONDS = 600
const URL_HELP = 'Give a whole URL that starts with https://.'

export default definePlugin({
  name: 'Webhook',
  summary: 'Posts the release as JSON to a URL.',
  settings: {
    url: { type: 'string', verbatim: true, description: 'Where to post, if that is no secret' },
    url_env: { type: 'string', description: 'The name of an environment variable that holds the URL' },
    timeout: { type: 'integer', default: 10, description: 'How many seconds to wait for the answer' },
  },
  announce(context, { url, url_env: variable, timeout }) {
    if (url === undefined && variable === undefined) {
      fail('config-missing-key', 'Webhook has no URL.', 'Set url_env to the name of a variable that holds it, or url.')
    }
    if (url !== undefined && variable !== undefined) {
      fail('config-conflict', 'Webhook has both url and url_env.', 'Remove one of them.')
    }
    if (url !== undefined && !webUrl(url)) fail('config-bad-value', "Webhook's url is not a web address.", URL_HELP)
    if (variable !== undefined && !/^[a-z_]\w*$/i.test(variable)) {
      fail('config-bad-value', "Webhook's url_env is not a variable's name.", 'Give the name alone, as in CHAT_URL.')
    }
    if (timeout < 1 || timeout > MOST_SECONDS) {
      fail('config-bad-value', `Webhook's timeout is ${timeout} seconds.`, `Use 1 to ${MOST_SECONDS}.`)
    }

    const subject = variable === undefined ? 'the webhook' : `the webhook in ${variable}`
    return {
      step: {
        title: `Post the release to ${subject}`,
        async run(step) {
          const given = url ?? context.env[variable ?? '']
          const target = webUrl(given)
          const failure = target && (await post(target, payload(context, step), timeout, step.signal))
          if (target && !failure) return
          const reason = failure ?? `the variable ${given ? 'holds no web address' : 'is not set'}`
          const help = 'Check the URL. The release is whole, and this is not tried again.'
          fail('webhook-failed', `Could not post to ${subject}: ${reason}.`, help)
        },
      },
    }
  },
})

function webUrl(text: string | undefined): URL | undefined {
  const url = text && URL.canParse(text) ? new URL(text) : undefined
  return url?.protocol === 'https:' || url?.protocol === 'http:' ? url : undefined
}

function payload(release: ReleaseContext, { url, commit }: PublishContext): string {
  const { name, version, previous, tag, prerelease, notes, moment, github } = release
  return JSON.stringify({
    text: `${name} ${version} is released${url ? `: ${url}` : '.'}`,
    ...{ name, version, previous: previous ?? null, tag, prerelease, notes },
    date: moment.instant.toISOString(),
    sha: commit,
    url: url ?? null,
    repository: github ? `${github.repository.owner}/${github.repository.repo}` : null,
  })
}

/** Resolves to why it failed, if it did. One try: a second could post twice. */
async function post(url: URL, body: string, seconds: number, stop?: AbortSignal): Promise<string | undefined> {
  const { unescape } = await import('node:querystring')
  // fetch refuses a URL with a login in it.
  const login = url.username && Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64')
  const timeout = AbortSignal.timeout(seconds * 1000)
  try {
    const response = await fetch(url.origin + url.pathname + url.search, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'user-agent': 'nextcut',
        ...(login && { authorization: `Basic ${login}` }),
      },
      body,
      redirect: 'manual',
      signal: AbortSignal.any(stop ? [stop, timeout] : [timeout]),
    })
    await response.body?.cancel()
    return response.ok ? undefined : `it answered ${response.status}`
  } catch (thrown) {
    stop?.throwIfAborted()
    if (timeout.aborted) return `it gave no answer in ${seconds} s`
    const code = (thrown as { cause?: { code?: string } }).cause?.code
    return `the connection failed${code ? ` (${code})` : ''}`
  }
}
