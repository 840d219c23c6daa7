// The runner's side of trusted publishing, which a registry's stand-in serves beside its own.
import { randomUUID } from 'node:crypto'

/** What a job with `id-token: write` has. */
export const identityAt = ({ url }) => ({
  ACTIONS_ID_TOKEN_REQUEST_URL: `${url}/id-token?api-version=2.0`,
  ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'of-the-job',
})

export function serveIdentity({ headers, query }) {
  if (headers.authorization !== 'Bearer of-the-job') return { status: 401 }
  return { status: 200, body: { value: `jwt.${query.audience}.${randomUUID()}` } }
}

/** Whether a token was made for this service's host as its audience. */
export const isMeantFor = ({ url }, jwt) => jwt?.startsWith(`jwt.${new URL(url).host}.`)
