import type { Env } from '../common/env.ts'

export interface GitHubRepository {
  serverUrl: string
  apiUrl: string
  owner: string
  repo: string
  /** The repository's web page. */
  url: string
}

export function serverUrlOf(env: Env): string {
  return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '')
}

export function repositoryFromEnv(env: Env): GitHubRepository | undefined {
  return named(env, env.GITHUB_REPOSITORY)
}

export function findRepository(env: Env, remoteUrl: string | undefined): GitHubRepository | undefined {
  const ofRemote = named(env, remoteUrl && pathOnServer(remoteUrl, serverUrlOf(env)))
  // A workflow cannot change GITHUB_REPOSITORY, but it can check out another repository.
  return env.GITHUB_ACTIONS ? (ofRemote ?? repositoryFromEnv(env)) : (repositoryFromEnv(env) ?? ofRemote)
}

/** Whether `url` may be given the token. github.com, ghe.com and some servers take uploads on a subdomain. */
export function isOnServer({ serverUrl, apiUrl }: GitHubRepository, url: string): boolean {
  const { origin, protocol, host } = new URL(serverUrl)
  const origins = [origin, new URL(apiUrl).origin, `${protocol}//uploads.${host}`]
  return URL.canParse(url) && origins.includes(new URL(url).origin)
}

/** On GitHub Enterprise Server it lies beside /api/v3, and not under it. */
export function graphqlUrlOf({ apiUrl }: GitHubRepository): string {
  return `${apiUrl.replace(/\/v3$/, '')}/graphql`
}

export function profileUrl(serverUrl: string, login: string): string {
  return `${serverUrl}/${login.replace(/^(.+)\[bot\]$/, 'apps/$1')}`
}

function named(env: Env, fullName: string | undefined): GitHubRepository | undefined {
  const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(fullName ?? '') ?? []
  if (!owner || !repo) return undefined
  const serverUrl = serverUrlOf(env)
  const apiUrl = env.GITHUB_API_URL?.replace(/\/$/, '') || defaultApiUrl(serverUrl)
  return { serverUrl, apiUrl, owner, repo, url: `${serverUrl}/${owner}/${repo}` }
}

function defaultApiUrl(serverUrl: string): string {
  const { protocol, host } = new URL(serverUrl)
  return host === 'github.com' || host.endsWith('.ghe.com') ? `${protocol}//api.${host}` : `${serverUrl}/api/v3`
}

/** `owner/repo`, for an HTTPS, SSH or scp-style URL on the server's host. */
function pathOnServer(remoteUrl: string, serverUrl: string): string | undefined {
  const asUrl = remoteUrl.includes('://') ? remoteUrl : `ssh://${remoteUrl.replace(':', '/')}`
  if (!URL.canParse(asUrl)) return undefined
  const { hostname, pathname } = new URL(asUrl)
  if (hostname.toLowerCase().replace(/^(www|ssh)\./, '') !== new URL(serverUrl).hostname) return undefined
  return pathname
    .split('/')
    .filter(Boolean)
    .join('/')
    .replace(/\.git$/, '')
}
