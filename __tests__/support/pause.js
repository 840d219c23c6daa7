// A stand-in for PAUSE's upload form, on loopback.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

export const LOGIN = { username: 'WIDGETEER', password: 'c0rrect horse:stäple' }

const FIELDS =
  /^(HIDDENNAME|CAN_MULTIPART|(SUBMIT_)?pause99_add_uri_(httpupload|upload|uri)|pause99_add_uri_subdirtext)$/
const FORM = '<form method="post"></form>'
// As on PAUSE, an upload that it cannot use gets a page with the status 200.
const errorPage = (text) => [200, `<h2>Error</h2><p class="error_message">${text}</p>`]

/**
 * `files` holds what was uploaded, by path. `faults` are for the next uploads, one each: a status, `error-page`,
 * `drop` for a broken connection, or `lose` for one that breaks after the file is stored.
 */
export async function startPause() {
  const pause = { files: new Map(), faults: [], posts: 0 }

  async function answer(request) {
    const body = await buffer(request)
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1')
    if (pathname !== '/pause/authenquery' || searchParams.get('ACTION') !== 'add_uri') return [404, 'Not found']
    const [, encoded = ''] = /^Basic (.*)/i.exec(request.headers.authorization ?? '') ?? []
    const [, username = '', password] = /^(.*?):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? []
    if (username.toUpperCase() !== LOGIN.username || password !== LOGIN.password) return [401, 'Unauthorized']
    if (request.method === 'GET') return [200, FORM]
    if (request.method !== 'POST') return [405, 'Method not allowed']
    if (!request.headers['content-length']) return [411, 'Length required']

    pause.posts++
    const fault = pause.faults.shift()
    if (fault === 'drop') return undefined
    if (fault === 'error-page') return errorPage('The file could not be copied.')
    if (typeof fault === 'number') return [fault, `Failed for ${request.headers.authorization}, ${password}`]
    const reply = await store(await new Response(body, { headers: request.headers }).formData())
    return fault === 'lose' ? undefined : reply
  }

  async function store(form) {
    const stray = [...form.keys()].find((name) => !FIELDS.test(name))
    if (stray) return [400, `There is no field ${stray}.`]
    if (form.get('HIDDENNAME')?.toUpperCase() !== LOGIN.username) return errorPage('You may not act for that user.')
    if (!form.get('SUBMIT_pause99_add_uri_httpupload')) return [200, FORM]
    const file = form.get('pause99_add_uri_httpupload')
    if (!file?.size || /[^\w.@+-]/.test(file.name)) return errorPage('The file is empty, or badly named.')
    const path = [form.get('pause99_add_uri_subdirtext'), file.name].filter(Boolean).join('/')
    if (pause.files.has(path)) return [409, 'Duplicate entry']
    pause.files.set(path, Buffer.from(await file.arrayBuffer()))
    return [200, 'Query succeeded.']
  }

  const server = createServer(async (request, response) => {
    const [status, page] = (await answer(request).catch((thrown) => [400, String(thrown)])) ?? []
    if (status) response.writeHead(status, { 'content-type': 'text/html', connection: 'close' }).end(page)
    else response.destroy()
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const address = {
    CPAN_UPLOADER_UPLOAD_URI: `http://127.0.0.1:${server.address().port}/pause/authenquery?ACTION=add_uri`,
  }
  const env = { ...address, PAUSE_USERNAME: LOGIN.username.toLowerCase(), PAUSE_PASSWORD: LOGIN.password }
  return Object.assign(pause, { address, env })
}
