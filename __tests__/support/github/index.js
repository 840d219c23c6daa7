// A stand-in for GitHub Enterprise Server with one repository, on loopback.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { git, tempDir } from '../sandbox.js'
import { addComment } from './comments.js'
import { faultResponse } from './faults.js'
import { describeGit, guardWorkflows, initRemote, protect, serveGit } from './git.js'
import {
  closePullRequest,
  mergePullRequest,
  openPullRequest,
  revertPullRequest,
  updatePullRequest,
} from './pull-refs.js'
import { describeRest, serveRest } from './rest.js'
import { makeTokens, tokenOf } from './tokens.js'

const running = new Set()
globalThis.afterAll?.(() => Promise.all([...running].map((github) => github.close())))

export async function startGitHub(options) {
  const github = new GitHub(options)
  await github.start()
  return github
}

class GitHub {
  /** Releases (with their `assets`), comments and pull requests, oldest first. */
  releases = []
  comments = []
  pulls = []
  /** `{ number, state, closedBy, labels?, elsewhere? }`, where `closedBy` is a pull request's number. */
  issues = []
  /** `{ kind: 'git' | 'rest' | 'graphql', route, method, path, query, headers, token, body, status, response, bytes, fault }` */
  requests = []
  /** Tag names that an immutable release has used up. */
  spentTags = new Set()
  rules = new Set()
  remoteDir = tempDir('github')
  defaultBranch = 'main'
  #interceptors = new Set()
  #server = createServer((incoming, outgoing) => this.#handle(incoming, outgoing))
  #errors = []
  #lastId = 1000

  constructor({ owner = 'acme', repo = 'widget', private: hidden = true, immutable, actionsMayOpenPulls = true } = {}) {
    Object.assign(this, { owner, repo, private: hidden, immutable, actionsMayOpenPulls }, makeTokens())
    this.repository = `${owner}/${repo}`
    this.id = this.nextId()
  }

  async start() {
    await initRemote(this)
    await once(this.#server.listen(0, '127.0.0.1').unref(), 'listening')
    running.add(this)
    this.url = `http://127.0.0.1:${this.#server.address().port}`
    this.apiUrl = `${this.url}/api/v3`
    this.htmlUrl = `${this.url}/${this.repository}`
    this.cloneUrl = `${this.htmlUrl}.git`
    this.repoApiUrl = `${this.apiUrl}/repos/${this.repository}`
    this.env = { GITHUB_TOKEN: this.tokens.write, GITHUB_SERVER_URL: this.url, GITHUB_API_URL: this.apiUrl }
  }

  /** Called for you after a test file. Rejects if the stand-in itself threw, as a retry could hide that 500. */
  async close() {
    if (!running.delete(this)) return
    const closed = once(this.#server.close(), 'close')
    this.#server.closeAllConnections()
    await closed
    if (this.#errors.length > 0) throw this.#errors[0]
  }

  /** Forgets all but the git repository. */
  reset() {
    for (const list of [this.releases, this.comments, this.pulls, this.issues, this.requests]) list.length = 0
    for (const set of [this.spentTags, this.rules, this.#interceptors]) set.clear()
  }

  get gitBytes() {
    return this.requests.reduce((sum, { kind, bytes = 0 }) => sum + (kind === 'git' ? bytes : 0), 0)
  }

  nextId() {
    return ++this.#lastId
  }

  git(...args) {
    return git(this.remoteDir, args)
  }

  /** The commit that a ref or id names, if there is one. */
  resolve(revision) {
    return this.git('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`).catch(() => undefined)
  }

  async setDefaultBranch(branch) {
    if (branch !== this.defaultBranch) await this.git('symbolic-ref', 'HEAD', `refs/heads/${branch}`)
    this.defaultBranch = branch
  }

  /** Shows `fn` each request before it takes effect; it may return a fault (see faults.js). Returns a remover. */
  intercept(fn, { times = Infinity } = {}) {
    const interceptor = { fn, times }
    this.#interceptors.add(interceptor)
    return () => this.#interceptors.delete(interceptor)
  }

  protect(branch, code, options) {
    return protect(this, branch, code, options)
  }

  guardWorkflows() {
    guardWorkflows(this)
  }

  openPullRequest(pull) {
    return openPullRequest(this, pull)
  }

  mergePullRequest(pull, method, options) {
    return mergePullRequest(this, pull, method, options)
  }

  updatePullRequest(pull, method) {
    return updatePullRequest(this, pull, method)
  }

  closePullRequest(pull) {
    return closePullRequest(this, pull)
  }

  revertPullRequest(pull) {
    return revertPullRequest(this, pull)
  }

  addComment(number, body, login = 'visitor') {
    return addComment(this, number, body, login)
  }

  /** A REST call for a test's own use. `path` is under the repository, or a whole URL that the stand-in gave. */
  async api(method, path, body, { token = this.tokens.write, headers } = {}) {
    const response = await fetch(path.startsWith(`${this.url}/`) ? path : this.repoApiUrl + path, {
      method,
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
      body: body === undefined || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    })
    const text = await response.text()
    const isJson = response.headers.get('content-type')?.startsWith('application/json')
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text }
  }

  async #handle(incoming, outgoing) {
    // A client that dies while sending has asked for nothing.
    const raw = await buffer(incoming).catch(() => undefined)
    if (!raw) return
    try {
      const request = this.#describe(incoming, raw)
      this.requests.push(request)
      const serve = () => (request.kind === 'git' ? serveGit(this, request, raw) : serveRest(this, request))
      request.fault = await this.#faultFor(request)
      const response = await (request.fault ? faultResponse(request.fault, serve) : serve())
      if (!response) return void incoming.socket.destroy()
      const { status, headers, body = '' } = response
      const isJson = typeof body === 'object' && !Buffer.isBuffer(body)
      const sent = isJson ? JSON.stringify(body) : body
      Object.assign(request, {
        status,
        bytes: Buffer.byteLength(sent),
        response: isJson ? JSON.parse(sent) : undefined,
      })
      const type = isJson ? 'application/json; charset=utf-8' : 'text/plain'
      outgoing.writeHead(status, { 'content-type': type, ...headers }).end(sent)
    } catch (error) {
      this.#errors.push(error)
      outgoing.writeHead(500).end(String(error))
    }
  }

  #describe({ method, url, headers, rawHeaders }, raw) {
    const { pathname: path, searchParams } = new URL(this.url + url)
    const request = {
      method,
      path,
      query: Object.fromEntries(searchParams),
      headers,
      token: tokenOf(headers.authorization),
      // `headers` keeps only the first of two.
      authorizations: rawHeaders.filter((name, at) => at % 2 === 0 && /^authorization$/i.test(name)).length,
    }
    return { ...request, ...(path.startsWith('/api/') ? describeRest(this, request, raw) : describeGit(request)) }
  }

  async #faultFor(request) {
    for (const interceptor of this.#interceptors) {
      const fault = interceptor.times > 0 && (await interceptor.fn(request))
      if (fault && interceptor.times-- > 0) return fault
    }
  }
}
