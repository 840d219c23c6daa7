import { openAsBlob } from 'node:fs'
import { basename } from 'node:path'
import type { Login } from './pause-login.ts'

const CHECK_TIMEOUT = 30_000
const UPLOAD_TIMEOUT = 15 * 60_000

/** `status` is absent where no answer came. `reason` never quotes the server, which has seen the password. */
export interface Reply {
  status?: number
  reason: string
  /** PAUSE reports some failures in a page whose status is 200. */
  isErrorPage?: boolean
}

/** PAUSE's upload form, filled in. */
export async function uploadForm({ username }: Login, file: string, subdir: string | undefined): Promise<FormData> {
  const form = new FormData()
  form.set('HIDDENNAME', username)
  form.set('CAN_MULTIPART', '1')
  form.set('pause99_add_uri_upload', basename(file))
  form.set('pause99_add_uri_httpupload', await openAsBlob(file), basename(file))
  form.set('pause99_add_uri_uri', '')
  form.set('SUBMIT_pause99_add_uri_httpupload', ' Upload this file from my disk ')
  if (subdir) form.set('pause99_add_uri_subdirtext', subdir)
  return form
}

/** Sends a filled form. Without one it asks for the empty form, which takes a login and changes nothing. */
export async function askPause(url: URL, login: Login, signal?: AbortSignal, body?: FormData): Promise<Reply> {
  const timeout = AbortSignal.timeout(body ? UPLOAD_TIMEOUT : CHECK_TIMEOUT)
  try {
    const response = await fetch(url.origin + url.pathname + url.search, {
      method: body ? 'POST' : 'GET',
      headers: {
        authorization: `Basic ${Buffer.from(`${login.username}:${login.password}`).toString('base64')}`,
        'user-agent': 'nextcut',
      },
      body,
      redirect: 'manual',
      signal: AbortSignal.any(signal ? [signal, timeout] : [timeout]),
    })
    const { status, ok } = response
    const isErrorPage = /class="error_message"/.test(await response.text()) && ok
    return { status, isErrorPage, reason: isErrorPage ? 'it answered with an error page' : `it answered ${status}` }
  } catch (thrown) {
    signal?.throwIfAborted()
    const code = (thrown as { cause?: { code?: string } }).cause?.code
    const broken = `the connection failed${code ? ` (${code})` : ''}`
    return { reason: timeout.aborted ? 'it gave no answer in time' : broken }
  }
}
