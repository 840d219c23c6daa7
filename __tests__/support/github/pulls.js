import { openPullRequest, syncPulls } from './pull-refs.js'
import { ApiError, checkBody, created, found, invalid, longerThan, now, ok, page } from './replies.js'
import { fullPullJson, pullJson } from './shapes.js'
import { BOT } from './tokens.js'

const FIELDS = { title: 'string', body: 'string', base: 'string', maintainer_can_modify: 'boolean' }

export const pullRoutes = {
  'POST /pulls': create,
  'GET /pulls': list,
  'GET /pulls/{pull_number}': async (request) => {
    await syncPulls(request.github)
    return ok(await fullPullJson(request.github, pullOf(request)))
  },
  'PATCH /pulls/{pull_number}': update,
  'GET /commits/{commit_sha}/pulls': async (request) => {
    const { github, params } = request
    const sha = await github.resolve(decodeURIComponent(params.commit_sha))
    if (!sha) throw new ApiError(422, `No commit found for SHA: ${params.commit_sha}`)
    await syncPulls(github)
    const pulls = github.pulls.filter((pull) => (pull.state === 'open' || pull.merged_at) && pull.commits.includes(sha))
    return page(request, pulls, pullJson)
  },
}

function pullOf({ github, params }) {
  return found(github.pulls.find(({ number }) => number === Number(params.pull_number)))
}

async function list(request) {
  const { github, query } = request
  const { state = 'open', head, base, direction } = query
  await syncPulls(github)
  const pulls = github.pulls.filter(
    (pull) =>
      (state === 'all' || pull.state === state) &&
      (!base || pull.base === base) &&
      // A `head` with no owner is ignored.
      (!head?.includes(':') || head === pullJson(github, pull).head.label),
  )
  return page(request, direction === 'asc' ? pulls : pulls.reverse(), pullJson)
}

async function create({ github, actor, body }) {
  checkBody(body, { ...FIELDS, head: 'string', draft: 'boolean' }, ['head', 'base'])
  if (actor.login === BOT && !github.actionsMayOpenPulls) {
    throw new ApiError(403, 'GitHub Actions is not permitted to create or approve pull requests.')
  }
  if (!body.title) invalid('PullRequest', 'missing_field', 'title')
  const head = body.head.replace(`${github.owner}:`, '')
  const { base } = body
  await checkFields(github, { ...body, head })
  if (!(await github.git('rev-list', '-1', `refs/heads/${base}..refs/heads/${head}`))) {
    invalid('PullRequest', 'custom', undefined, `No commits between ${base} and ${head}`)
  }
  if (github.pulls.some((pull) => pull.state === 'open' && !pull.fork && pull.head === head && pull.base === base)) {
    invalid('PullRequest', 'custom', undefined, `A pull request already exists for ${github.owner}:${head}.`)
  }
  return created(await fullPullJson(github, await openPullRequest(github, { ...body, head, author: actor.login })))
}

async function update(request) {
  const { github, body } = request
  const pull = pullOf(request)
  checkBody(body, { ...FIELDS, state: ['open', 'closed'] })
  if (pull.merged_at && body.state === 'open') {
    invalid('PullRequest', 'custom', 'state', 'state cannot be changed. The pull request has been merged.')
  }
  await checkFields(github, body)
  Object.assign(pull, body, body.state && { closed_at: body.state === 'closed' ? now() : null })
  await syncPulls(github)
  return ok(await fullPullJson(github, pull))
}

async function checkFields(github, fields) {
  if (longerThan(65_536, fields.body)) {
    invalid('Issue', 'custom', 'body', 'body is too long (maximum is 65536 characters)')
  }
  for (const key of ['head', 'base']) {
    if (key in fields && !(await github.resolve(`refs/heads/${fields[key]}`))) invalid('PullRequest', 'invalid', key)
  }
}
