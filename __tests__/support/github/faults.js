import { STATUS_CODES } from 'node:http'

/**
 * The response to a request that an interceptor has failed, or nothing for a cut connection.
 *
 * - `{ status, message?, body?, headers? }` answers with that error; `retryAfter` (seconds) makes it a rate limit.
 * - `{ cut: true }` drops the connection.
 * - `after: true` lets the request take effect first. A function does too, and is awaited before the answer.
 * - `starter: true` makes an upload leave its empty asset behind.
 */
export async function faultResponse({ status = 502, message, body, headers, retryAfter, cut, after, starter }, serve) {
  if (after || starter) await serve()
  if (typeof after === 'function') await after()
  if (cut) return undefined
  const limited = retryAfter !== undefined
  message ??= limited ? 'You have exceeded a secondary rate limit.' : STATUS_CODES[status]
  return {
    status,
    reason: message,
    headers: { ...(limited && { 'retry-after': retryAfter }), ...headers },
    body: body ?? { message },
  }
}
