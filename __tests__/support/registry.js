// A real Verdaccio on loopback, with no uplink, behind a proxy that records requests and can fail them.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync } from 'node:fs'
import { createServer, request as forward } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { faultResponse } from './github/faults.js'
import { cleanEnv, makeHome, run, tempDir } from './sandbox.js'

const ID_TOKEN = ['{}', '{"repository_visibility":"private"}', 'unsigned'].map(btoa).join('.')

let verdaccio

/** One server serves a whole test file, so each registry keeps its packages apart by asking for fresh names. */
async function startVerdaccio() {
  const child = fork(new URL('registry-server.js', import.meta.url), [tempDir('verdaccio')], {
    env: cleanEnv(),
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  const [port] = await once(child, 'message')
  child.unref()
  child.channel.unref()
  const url = `http://127.0.0.1:${port}`
  const user = await fetch(`${url}/-/user/org.couchdb.user:maintainer`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'maintainer', password: 'not-a-secret' }),
  })
  return { url, token: (await user.json()).token, stop: () => child.connected && child.disconnect() }
}

const proxies = []

globalThis.afterAll?.(async () => {
  for (const proxy of proxies) proxy.close().closeAllConnections()
  ;(await verdaccio)?.stop()
})

let names = 0

/** A package name that no other test has. */
export const freshName = (stem = 'widget') => `${stem}-${++names}`

/** `intercept(fn)` gets each `{ method, path }`, and may return a fault, as for the GitHub stand-in. */
export async function startRegistry() {
  const { url: upstream, token } = await (verdaccio ??= startVerdaccio())
  const requests = []
  const trusted = new Set()
  let interceptor

  /** Verdaccio has no trusted publishing. These are the runner's identity token, and the registry's exchange for it. */
  function serveIdentity(path, { authorization }) {
    const json = { 'content-type': 'application/json' }
    const answer = (status, body) => ({ status, headers: json, body })
    if (path.startsWith('/id-token?'))
      return authorization === 'Bearer of-the-job' ? answer(200, { value: ID_TOKEN }) : answer(401, {})
    const name = /^\/-\/npm\/v1\/oidc\/token\/exchange\/package\/(.+)/.exec(path)?.[1]
    if (!name) return undefined
    return trusted.has(decodeURIComponent(name)) && authorization === `Bearer ${ID_TOKEN}`
      ? answer(201, { token })
      : answer(404, { message: 'OIDC token exchange error - package not found' })
  }

  const proxy = createServer(async (request, response) => {
    const { method, headers, url: path } = request
    const body = await buffer(request).catch(() => undefined)
    if (!body) return
    requests.push({ method, path })
    async function serve() {
      const identity = serveIdentity(path, headers)
      if (identity) return identity
      const [answer] = await once(forward(upstream + path, { method, headers }).end(body), 'response')
      return { status: answer.statusCode, headers: answer.headers, bytes: await buffer(answer) }
    }
    const fault = await interceptor?.({ method, path })
    const answer = fault ? await faultResponse(fault, serve) : await serve()
    if (!answer) return request.socket.destroy()
    response.writeHead(answer.status, answer.headers).end(answer.bytes ?? JSON.stringify(answer.body))
  })
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening')
  proxies.push(proxy)
  const url = `http://127.0.0.1:${proxy.address().port}/`
  const login = `${url.slice('http:'.length)}:_authToken=${token}\n`

  return {
    url,
    token,
    requests,
    /** For a run with a home folder of its own, such as the action's. */
    env: { npm_config_registry: url, npm_config_fetch_retries: '0', NPM_TOKEN: token },
    /** For a job with `id-token: write` and no token. */
    identityEnv: {
      ...{ npm_config_registry: url, npm_config_fetch_retries: '0' },
      ACTIONS_ID_TOKEN_REQUEST_URL: `${url}id-token?api-version=2.0`,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'of-the-job',
    },
    /** Makes that job a trusted publisher of the package. */
    trust: (name) => void trusted.add(name),
    intercept: (next) => void (interceptor = next),
    /** Points the npm of a project's user at this registry. */
    configure({ home }, { loggedIn = true } = {}) {
      appendFileSync(join(home, '.npmrc'), `registry=${url}\nfetch-retries=0\n${loggedIn ? login : ''}`)
    },
    /** The package's document, or undefined. */
    async view(name) {
      const response = await fetch(`${upstream}/${name.replace('/', '%2f')}`, {
        headers: { accept: 'application/json' },
      })
      return response.ok ? response.json() : undefined
    },
    /** The bytes that were published. */
    async tarball(name, version) {
      const { pathname } = new URL((await this.view(name)).versions[version].dist.tarball)
      return Buffer.from(await (await fetch(upstream + pathname)).arrayBuffer())
    },
    /** Removes the package, so that its versions can be published again. */
    async forget(name) {
      const headers = { authorization: `Bearer ${token}` }
      const { status } = await fetch(`${upstream}/${name}/-rev/any`, { method: 'DELETE', headers })
      if (![201, 404].includes(status)) throw new Error(`Verdaccio would not remove ${name}: ${status}`)
    },
    /** Runs npm in `cwd`, logged in. */
    npm(args, cwd) {
      const home = makeHome()
      this.configure({ home })
      return run('npm', args, { cwd, home, shell: process.platform === 'win32' })
    },
  }
}
