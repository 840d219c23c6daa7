import { devNull } from 'node:os'
import { withoutCredentials, type GitOptions } from './git.ts'

export interface Access {
  /** Sent only to URLs under `serverUrl`. */
  token?: string
  serverUrl: string
  signal?: AbortSignal
}

/** The config that makes git send the token to `url`. Empty where it is not for that URL. */
export function credentialsFor(url: string, access: Access): NonNullable<GitOptions['config']> {
  const header = headerFor(url, access)
  if (!header) return []
  return [
    // The empty value drops the header that actions/checkout saved.
    [header.key, ''],
    [header.key, header.value],
    // Hooks would inherit the header from the environment.
    ['core.hooksPath', devNull],
    ['core.fsmonitor', 'false'],
  ]
}

/** Whether the token is sent in place of another, which actions/checkout saved in `config`. */
export function replacesSavedToken(url: string, access: Access, config: ReadonlyMap<string, string>): boolean {
  const header = headerFor(url, access)
  const saved = header && config.get(header.key)
  return Boolean(saved) && saved !== header?.value
}

/** Spelled exactly as actions/checkout spells it. */
function headerFor(url: string, { token, serverUrl }: Access) {
  if (!token || !withoutCredentials(url).startsWith(`${serverUrl}/`)) return undefined
  return {
    key: `http.${new URL(serverUrl).origin}/.extraheader`,
    value: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
  }
}
