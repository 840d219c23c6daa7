// Routes REST requests. A route's name is its method and path in GitHub's OpenAPI description.
import { assetRoutes } from './assets.js'
import { commentRoutes } from './comments.js'
import { gitDataRoutes } from './git-data.js'
import { serveGraphql } from './graphql.js'
import { pullRoutes } from './pulls.js'
import { releaseRoutes } from './releases.js'
import { ApiError, found, ok } from './replies.js'
import { privateUserJson, repositoryJson } from './shapes.js'
import { BOT } from './tokens.js'

const REPO = '/repos/{owner}/{repo}'
const UPLOAD = `POST ${REPO}/releases/{release_id}/assets`
const GRAPHQL = 'POST /graphql'
const FORBIDDEN = 'Resource not accessible by integration'

const ROUTES = [
  { route: GRAPHQL, handle: serveGraphql },
  { route: 'GET /user', handle: getUser },
  { route: `GET ${REPO}`, handle: getRepository },
  ...underRepository({ ...releaseRoutes, ...assetRoutes, ...gitDataRoutes }, 'contents'),
  ...underRepository({ ...commentRoutes, ...pullRoutes }, 'pull_requests'),
].map((entry) => ({
  ...entry,
  pattern: new RegExp(
    `^${entry.route.replace(/\{(\w+)\}/g, (_, name) => `(?<${name}>${/_(id|number)$/.test(name) ? '\\d+' : name === 'ref' ? '.+' : '[^/]+'})`)}$`,
  ),
}))

function underRepository(routes, permission) {
  return Object.entries(routes).map(([route, handle]) => ({
    route: route.replace(' ', ` ${REPO}`),
    handle,
    permission,
  }))
}

export function describeRest(github, { method, path }, raw) {
  if (`${method} ${path}` === 'POST /api/graphql')
    return { kind: 'graphql', route: GRAPHQL, params: {}, body: parseJson(raw) }
  const [, service, rest = ''] = /^\/api\/(v3|uploads)(\/.*)$/.exec(path) ?? []
  const line = `${method} ${rest.replace(`/repositories/${github.id}`, `/repos/${github.repository}`)}`
  const uploading = service === 'uploads'
  const match = ROUTES.find(
    ({ route, pattern }) => route !== GRAPHQL && uploading === (route === UPLOAD) && pattern.test(line),
  )
  const params = { ...match?.pattern.exec(line).groups }
  return { kind: 'rest', route: match?.route, params, body: uploading ? raw : parseJson(raw) }
}

function parseJson(raw) {
  try {
    return JSON.parse(raw.toString())
  } catch {
    return undefined
  }
}

export async function serveRest(github, request) {
  if (request.authorizations > 1) return { status: 400, body: 'Duplicate header: "Authorization"' }
  if (!request.headers['user-agent']) {
    const body = 'Request forbidden by administrative rules. Please make sure your request has a User-Agent header.'
    return { status: 403, body }
  }
  try {
    const actor = github.actors.get(request.token)
    return await admit(github, request, actor).handle({ ...request, github, actor })
  } catch (error) {
    if (error instanceof ApiError) return error.response
    throw error
  }
}

function admit(github, { method, route, params, token, headers }, actor) {
  const version = headers['x-github-api-version'] ?? '2022-11-28'
  if (version !== '2022-11-28') throw new ApiError(400, `API version ${version} is not supported.`)
  if (token !== undefined && !actor) throw new ApiError(401, 'Bad credentials')
  const match = found(ROUTES.find((entry) => entry.route === route))
  if (params.owner) {
    found(`${params.owner}/${params.repo}`.toLowerCase() === github.repository.toLowerCase())
    found(actor || !github.private)
  }
  if (!actor && (method !== 'GET' || !params.owner)) throw new ApiError(401, 'Requires authentication')
  // Issues and pull requests share their routes, but not their permission.
  const isIssue = github.issues.some(({ number }) => number === Number(params.issue_number))
  const permission = isIssue ? 'issues' : match.permission
  if (method !== 'GET' && route !== GRAPHQL && !actor.writes.includes(permission)) {
    throw new ApiError(403, FORBIDDEN, { headers: { 'x-accepted-github-permissions': `${permission}=write` } })
  }
  return match
}

function getUser({ github, actor }) {
  if (actor.login === BOT) throw new ApiError(403, FORBIDDEN)
  return ok(privateUserJson(github, actor.login))
}

function getRepository({ github, actor }) {
  // These are a person's roles. They say nothing of what an installation token may do.
  const person = actor?.login !== BOT
  const permissions = actor && { admin: false, maintain: false, push: person, triage: person, pull: person }
  return ok({ ...repositoryJson(github), permissions })
}
