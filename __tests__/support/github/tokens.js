import { randomBytes } from 'node:crypto'

export const BOT = 'github-actions[bot]'

/** What each token may write, and what it may not even read. All but `user` are installation tokens, as `github.token` is. */
const GRANTS = {
  write: { login: BOT, writes: ['contents', 'pull_requests'] },
  contents: { login: BOT, writes: ['contents'] },
  comment: { login: BOT, writes: ['pull_requests'] },
  read: { login: BOT, writes: [] },
  blind: { login: BOT, writes: ['contents'], hidden: ['pull_requests'] },
  user: { login: 'maintainer', writes: ['contents', 'pull_requests', 'issues'] },
}

/** `tokens` by name, and the `actors` that they stand for. `tokens.bad` stands for nobody. */
export function makeTokens() {
  const random = (length) => randomBytes(length / 2).toString('hex')
  const installation = () => `ghs_${random(8)}.${random(250)}-${random(128)}_${random(126)}`
  const tokens = { bad: installation() }
  const actors = new Map()
  for (const [name, actor] of Object.entries(GRANTS)) {
    tokens[name] = actor.login === BOT ? installation() : `ghp_${random(36)}`
    actors.set(tokens[name], actor)
  }
  return { tokens, actors }
}

export function tokenOf(authorization) {
  if (authorization === undefined) return undefined
  const [scheme, value = ''] = authorization.split(' ')
  if (/^(bearer|token)$/i.test(scheme)) return value
  const [user, password] = Buffer.from(value, 'base64').toString().split(':')
  return password || user
}
