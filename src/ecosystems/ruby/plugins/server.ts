import type { StepContext } from '../../../api/steps.ts'
import type { Env } from '../../../common/env.ts'
import { fail } from '../../../common/problem.ts'
import {
  askRegistry,
  decoded,
  jsonIn,
  shown,
  type Answer,
  type Question,
} from '../../../plugins/publish/registry/ask.ts'
import { hasIdentity, identityToken, workflowToTrust } from '../../../plugins/publish/registry/identity.ts'
import { fullNameOf, isAddress, type GemId } from './names.ts'
import { readFullIndex, readGemConfig, type Spec } from './ruby.ts'

export interface ServerChoices {
  host?: string
  source?: string
  key?: string
}

export type Server = Awaited<ReturnType<typeof serverFor>>

const withoutSlash = (url: string) => url.replace(/\/+$/, '')

/** The server that `gem push` would take a gem to. `file` is its gemspec. */
export async function serverFor(step: StepContext, env: Env, file: string, { metadata }: Spec, choices: ServerChoices) {
  const config = await step.shared('gem config', () => readGemConfig(step))
  const allowed = metadata.allowed_push_host
  const given = choices.host ?? metadata.default_gem_server ?? allowed ?? (env.RUBYGEMS_HOST || config.host) ?? ''
  const notAddress = [given, allowed ?? given].find((each) => !isAddress(each))
  if (notAddress !== undefined) {
    const message = `${file} has no server to be pushed to${notAddress && `: "${notAddress}" is not an address`}.`
    fail('rubygems-package', message, 'Set its allowed_push_host to a URL, or host under [RubyGems::Publish].', {
      file,
    })
  }
  const host = withoutSlash(given)
  const title = withoutSlash(shown(host))
  const siteOf = (url: string) => `${new URL(url).protocol}//${new URL(url).hostname}`
  if (allowed !== undefined && siteOf(allowed) !== siteOf(host))
    fail('rubygems-package', `${file} may be pushed only to ${allowed}, and not to ${title}.`, 'Make the two agree.', {
      file,
    })

  // The login for reading is kept in gem's list of sources.
  const wanted = withoutSlash(choices.source ?? host)
  const isWanted = (each: string) => isAddress(each) && withoutSlash(shown(each)) === withoutSlash(shown(wanted))
  const source = withoutSlash(config.sources.find(isWanted) ?? wanted)
  const { keys } = config
  const stored =
    env.GEM_HOST_API_KEY || (choices.key ? keys[choices.key] : (keys[given] ?? keys[host] ?? keys.rubygems))
  for (const { username, password } of [new URL(host), new URL(source)])
    for (const secret of [password || username, decoded(password || username)]) step.mask(secret)
  step.mask(stored ?? '')

  /** The key to push with. One from trusted publishing lasts for 15 minutes, so each push gets its own. */
  async function key(): Promise<string> {
    if (stored) return stored
    if (choices.key || !hasIdentity(env)) {
      const help =
        'Run gem signin, or set GEM_HOST_API_KEY. For trusted publishing, give the job the permission id-token: write.'
      fail('registry-access', `gem has no key ${choices.key ? `named ${choices.key}` : `for ${title}`}.`, help)
    }
    const answer = await askRegistry(step, `${host}/api/v1/oidc/trusted_publisher/exchange_token`, {
      headers: { 'content-type': 'application/json', accept: 'application/json' },
      body: async () => JSON.stringify({ jwt: await identityToken(step, env, new URL(host).host) }),
    })
    const minted = jsonIn(answer)?.rubygems_api_key
    if (typeof minted !== 'string') {
      const help = `On ${title}, the gem's trusted publisher, or a pending one for a new gem, must name ${workflowToTrust(env)}. Or set GEM_HOST_API_KEY.`
      fail('registry-access', `Trusted publishing does not work: ${title} answered ${answer.status}.`, help)
    }
    step.mask(minted)
    return minted
  }

  /** Asks at an address of rubygems.org's, which another server need not have, and may fail on. */
  function probe(url: string, question?: Question): Promise<Answer | undefined> {
    const asked = askRegistry(step, url, question)
    return new URL(url).host === 'rubygems.org' ? asked : asked.catch(() => undefined)
  }

  /** Throws where the key is known not to work. Only a push shows whether it covers a gem. */
  async function checkKey(): Promise<void> {
    const authorization = await key()
    if (!stored) return
    // Other servers may answer 401 for an address that they do not have.
    const answer = await probe(`${host}/api/v1/gems.json`, { headers: { authorization } })
    if (answer?.status !== 401 || !answer.text.startsWith('Access Denied')) return
    fail(
      'registry-access',
      `${title} refuses gem's key.`,
      'Run gem signin, or set GEM_HOST_API_KEY, with a key that has not expired.',
    )
  }

  /** The gems of that name that can be installed. It throws where there is no answer. */
  async function list({ name, version }: Omit<GemId, 'platform'>): Promise<(GemId & { checksum?: string })[]> {
    const giveUp = (why: string) => {
      const help = "Check it, and run again. A private server's address, with its login, belongs among gem's sources."
      return fail('registry-failed', `Could not ask ${shown(source)} about ${name}. ${why}`, help)
    }
    const { status, text } = await askRegistry(step, `${source}/info/${encodeURIComponent(name)}`)
    if (status === 200 && text.startsWith('---')) {
      const lines = text.matchAll(/^(\d[^\s-]*)(?:-(\S+))? (?:.*\bchecksum:(\w+))?/gm)
      return Array.from(lines, ([, each = '', platform = 'ruby', checksum]) => ({
        name,
        version: each,
        platform,
        checksum,
      }))
    }
    // A server without a compact index answers 404 for every gem.
    const isCompact =
      status === 404 && (await askRegistry(step, `${source}/versions`, { method: 'HEAD' })).status === 200
    return isCompact ? [] : readFullIndex(step, source, { name, version }, giveUp)
  }

  /** Whether a gem that no index shows was yanked. On rubygems.org it still has a count of downloads. */
  async function onceHad(gem: GemId): Promise<boolean> {
    const answer = await probe(`${source}/api/v1/downloads/${encodeURIComponent(fullNameOf(gem))}.json`)
    return answer?.status === 200 && jsonIn(answer)?.version_downloads !== undefined
  }

  return { host, title, key, checkKey, list, onceHad }
}
