import type { StepContext } from '../../../api/steps.ts'
import type { Env } from '../../../common/env.ts'
import { fail } from '../../../common/problem.ts'
import { askRegistry, jsonIn, type Answer } from '../../../plugins/publish/registry/ask.ts'
import { hasIdentity, identityToken, workflowToTrust } from '../../../plugins/publish/registry/identity.ts'
import { titleOf, type Registry } from './config.ts'
import { askApi, openIndex } from './index-client.ts'

/** What crates.io says of a token that it does not know. For one that it knows, /me is refused in other words. */
const UNKNOWN_TOKEN = /^authentication failed$|^The given API token does not match/

/** Cargo has no credentials of its own, so the job's identity must serve. */
function needsTrust({ token, hasProvider }: Registry): boolean {
  return !token && !hasProvider
}

/** The upload is by trusted publishing, with a token that nextcut gets or that an earlier step got. */
export function isTrusted(env: Env, registry: Registry): boolean {
  return registry.token?.startsWith('cio_tp_') ?? (needsTrust(registry) && hasIdentity(env))
}

/** Throws where the credentials are known not to work. Only an upload shows whether they cover a crate. */
export function checkLogin(step: StepContext, env: Env, registry: Registry): Promise<void> {
  return step.shared(`crates login ${registry.name}`, async () => {
    if (needsTrust(registry)) return withToken(step, env, registry, () => Promise.resolve())
    const { token } = registry
    // A token from trusted publishing is known only to uploads.
    if (!token || isTrusted(env, registry)) return
    const answer = await askApi(step, registry, 'me', { headers: { authorization: token } })
    if (!answer || !UNKNOWN_TOKEN.test(detailIn(answer))) return
    const help = `Run cargo login, or set ${registry.tokenVariable}, with a token that has not expired.`
    fail('registry-access', `${titleOf(registry)} refuses cargo's token.`, help)
  })
}

/** Runs `work` with the variables that log cargo in. A token from trusted publishing is revoked afterwards. */
export async function withToken<T>(step: StepContext, env: Env, registry: Registry, work: (login: Env) => Promise<T>) {
  const { tokenVariable } = registry
  if (!needsTrust(registry)) return work({ [tokenVariable]: env[tokenVariable] || undefined })
  const title = titleOf(registry)
  const api = hasIdentity(env) && (await openIndex(step, registry))?.api
  if (!api) {
    const other = hasIdentity(env) ? '' : ' For trusted publishing, give the job the permission id-token: write.'
    fail('registry-access', `cargo has no token for ${title}.`, `Run cargo login, or set ${tokenVariable}.${other}`)
  }
  const endpoint = `${api}/api/v1/trusted_publishing/tokens`
  const answer = await askRegistry(step, endpoint, {
    headers: { 'content-type': 'application/json' },
    body: async () => JSON.stringify({ jwt: await identityToken(step, env, new URL(api).host) }),
  })
  const token = jsonIn(answer)?.token
  if (answer.status !== 200 || typeof token !== 'string') {
    const help = `In each crate's settings on ${title}, the trusted publisher must name ${workflowToTrust(env)}. Or set ${tokenVariable}.`
    fail('registry-access', `Trusted publishing does not work. ${title} says: ${detailIn(answer)}`, help)
  }
  step.mask(token)
  try {
    return await work({ [tokenVariable]: token })
  } finally {
    // It expires in half an hour anyway.
    await askRegistry(step, endpoint, { method: 'DELETE', headers: { authorization: `Bearer ${token}` } }).catch(
      () => undefined,
    )
  }
}

function detailIn(answer: Answer): string {
  const { errors } = (jsonIn(answer) ?? {}) as { errors?: { detail?: string }[] }
  return errors?.[0]?.detail ?? String(answer.status)
}
