import type { Env } from '../../../common/env.ts'
import { fail } from '../../../common/problem.ts'
import type { StepContext } from '../../../api/steps.ts'
import { askRegistry, basicLogin, decoded, jsonIn } from '../../../plugins/publish/registry/ask.ts'
import { hasIdentity, identityToken, workflowToTrust } from '../../../plugins/publish/registry/identity.ts'
import { normalisedName } from '../../shared/spellings.ts'
import type { Destination } from './destination.ts'

export interface Login {
  user: string
  password: string
  /** Where it was found, for messages. */
  source: string
}

const TOKEN_USER = '__token__'

/** The login that twine or uv would use, or else PYPI_TOKEN, or else the keyring's. It is masked. */
export async function storedLogin(step: StepContext, env: Env, { uploadUrl, pypirc }: Destination) {
  const user =
    env.TWINE_USERNAME || env.UV_PUBLISH_USERNAME || decoded(uploadUrl.username) || pypirc.username || TOKEN_USER
  const login: Login | undefined = [
    { source: 'TWINE_PASSWORD', user, password: env.TWINE_PASSWORD ?? '' },
    { source: 'UV_PUBLISH_TOKEN', user: TOKEN_USER, password: env.UV_PUBLISH_TOKEN ?? '' },
    { source: 'UV_PUBLISH_PASSWORD', user, password: env.UV_PUBLISH_PASSWORD ?? '' },
    { source: 'the upload URL', user, password: decoded(uploadUrl.password) },
    { source: '~/.pypirc', user, password: pypirc.password ?? '' },
    { source: 'PYPI_TOKEN', user: TOKEN_USER, password: env.PYPI_TOKEN?.trim() ?? '' },
  ].find(({ password }) => password)
  if (login) return masked(step, login)
  const url = uploadUrl.origin + uploadUrl.pathname
  const { code, stdout } = await step.exec('keyring', ['get', url, user], { quiet: true })
  const password = code === 0 && stdout.replace(/\r?\n$/, '')
  return password ? masked(step, { source: 'the keyring', user, password }) : undefined
}

/** Exchanges the job's identity for a token, which lasts for 15 minutes. */
export async function trustedLogin(step: StepContext, env: Env, { name, uploadUrl }: Destination): Promise<Login> {
  const endpoint = (path: string) => `${uploadUrl.origin}/_/oidc/${path}`
  const audience = hasIdentity(env) && jsonIn(await askRegistry(step, endpoint('audience')))?.audience
  if (typeof audience !== 'string') {
    const other = hasIdentity(env)
      ? 'It offers no trusted publishing.'
      : 'For trusted publishing, give the job the permission id-token: write.'
    fail(
      'registry-access',
      `There are no credentials for ${name}.`,
      `Set PYPI_TOKEN, or a login for twine or uv. ${other}`,
    )
  }
  const answer = await askRegistry(step, endpoint('mint-token'), {
    headers: { 'content-type': 'application/json' },
    body: async () => JSON.stringify({ token: await identityToken(step, env, audience) }),
  })
  const { token, errors } = (jsonIn(answer) ?? {}) as { token?: unknown; errors?: { description?: string }[] }
  if (answer.status === 200 && typeof token === 'string')
    return masked(step, { source: 'trusted publishing', user: TOKEN_USER, password: token })
  const message = `Trusted publishing does not work. ${name} says: ${errors?.[0]?.description ?? answer.status}`
  const help = `On ${name}, the project's trusted publisher, or a pending one for a new project, must name ${workflowToTrust(env)}. A reusable workflow cannot be one. Or set PYPI_TOKEN.`
  fail('registry-access', message, help)
}

/** The projects that one of PyPI's tokens is limited to, which it says itself. Undefined where it names none. */
export function scopeOf({ password }: Login): string[] | undefined {
  if (!password.startsWith('pypi-')) return undefined
  const caveats = Buffer.from(password.slice('pypi-'.length), 'base64url').toString('latin1')
  return /\[1,\[((?:"[\w.-]+",?)+)\]\]/
    .exec(caveats)?.[1]
    ?.match(/[\w.-]+/g)
    ?.map(normalisedName)
}

export function headerOf({ user, password }: Pick<Login, 'user' | 'password'>): { authorization: string } {
  return { authorization: basicLogin(user, password) }
}

function masked(step: StepContext, login: Login): Login {
  step.mask(login.password)
  return login
}
