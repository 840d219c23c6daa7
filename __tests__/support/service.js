// What the stand-ins for registries share: a server on loopback that records requests and can fail them.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { faultResponse } from './github/faults.js'

const servers = []
const errors = []

globalThis.afterAll?.(() => {
  for (const server of servers) server.close().closeAllConnections()
  // A retry could hide the 500 of a stand-in that threw.
  if (errors.length > 0) throw errors[0]
})

/**
 * `serve` gets `{ method, path, query, headers, body }`, and gives `{ status, reason?, headers?, body? }`. An object as the body
 * is sent as JSON. `intercept(fn)` shows `fn` each request, for which it may return a fault (see github/faults.js).
 */
export async function startService(serve) {
  const requests = []
  const interceptors = new Set()

  async function answer(request) {
    requests.push(request)
    for (const interceptor of interceptors) {
      const fault = await interceptor(request)
      if (fault) return faultResponse(fault, () => serve(request))
    }
    return serve(request)
  }

  const server = createServer(async (incoming, outgoing) => {
    const sent = await buffer(incoming).catch(() => undefined)
    if (!sent) return
    const { method, headers } = incoming
    const { pathname: path, searchParams } = new URL(incoming.url, 'http://127.0.0.1')
    const request = { method, path, query: Object.fromEntries(searchParams), headers, body: sent }
    const response = await answer(request).catch((thrown) => (errors.push(thrown), { status: 500 }))
    if (!response) return void incoming.socket.destroy()
    const { status, body = '' } = response
    const isJson = typeof body === 'object' && !Buffer.isBuffer(body)
    outgoing
      .writeHead(status, response.reason, {
        'content-type': isJson ? 'application/json' : 'text/plain',
        ...response.headers,
      })
      .end(isJson ? JSON.stringify(body) : body)
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  servers.push(server)

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    /** Returns a remover. */
    intercept(fn) {
      interceptors.add(fn)
      return () => interceptors.delete(fn)
    },
  }
}
