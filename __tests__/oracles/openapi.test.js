import { builtWidget, CREATE, otherRelease, requestsTo, TAG, WITH_ASSETS } from '../support/github/scenes.js'
import { runAction } from '../support/runner.js'
import { nextcut } from '../support/widget.js'
import { exchangeChecker } from './openapi-description.js'

const JSON_TYPE = { headers: { 'content-type': 'application/json' } }

let check
beforeAll(() => {
  check = exchangeChecker()
}, 600_000)

/** Checks each REST call so far, and that the calls were to exactly these routes. */
function expectDescribed({ requests }, routes) {
  const calls = requests.filter(({ kind }) => kind === 'rest')
  expect(calls.flatMap((call) => check(call).map((fault) => `${call.route}: ${fault}`))).toEqual([])
  expect(new Set(calls.map(({ route }) => route.replace('/repos/{owner}/{repo}', '.')))).toEqual(new Set(routes))
}

async function withTopic(config) {
  const project = await builtWidget({ config })
  await project.git('switch', '-c', 'topic')
  await project.commit('feat: add a crank', { 'crank.txt': 'crank' })
  await project.push()
  return project
}

test('a full release, with assets, checksums and a second draft', async () => {
  const project = await builtWidget({ config: '[GitHub::Release]\nchecksums = true\n' })
  const { github } = project
  await nextcut(project, 'release', ['--draft', ...WITH_ASSETS])
  const before = github.requests.length
  await otherRelease(github, { draft: true }, { 'c.zip': 'c' })
  // Those calls were the test's own.
  github.requests.length = before
  expect((await nextcut(project, 'resume')).status).toBe('resumed')
  expect((await nextcut(project, 'release')).status).toBe('nothing')
  expectDescribed(github, [
    ...['GET .', 'POST ./releases/generate-notes', 'GET ./releases', 'POST ./releases', 'GET ./releases/tags/{tag}'],
    ...['PATCH ./releases/{release_id}', 'DELETE ./releases/{release_id}'],
    ...['GET ./releases/{release_id}/assets', 'POST ./releases/{release_id}/assets'],
    ...['GET ./releases/assets/{asset_id}', 'DELETE ./releases/assets/{asset_id}'],
  ])
})

test.each(['write', 'user'])('a preview comment and its update, with the %s token', async (name) => {
  const project = await withTopic()
  const { github } = project
  const job = {
    event: 'pull_request',
    pull: await github.openPullRequest({ head: 'topic' }),
    token: github.tokens[name],
  }
  await runAction(github, job)
  await runAction(github, { ...job, inputs: { bump: 'major' } })
  expectDescribed(github, [
    ...['GET ./issues/{issue_number}/comments', 'POST ./issues/{issue_number}/comments'],
    ...['GET /user', 'PATCH ./issues/comments/{comment_id}'],
  ])
})

test('the pull request calls, and the comments of a release', async () => {
  const { github } = await withTopic('[GitHub::Comment]\nlabel = released\n')
  await github.api('POST', '/pulls', { head: 'topic', base: 'main', title: 'feat: add a crank' }, JSON_TYPE)
  await github.api('PATCH', '/pulls/1', { body: 'Why.' }, JSON_TYPE)
  await github.api('GET', '/pulls?head=acme:topic&state=open')
  await github.mergePullRequest(github.pulls[0], 'squash')
  await github.api('GET', '/pulls/1')
  await github.api('GET', `/commits/${github.pulls[0].mergeSha}/pulls`)
  await runAction(github)
  expectDescribed(github, [
    ...['POST ./pulls', 'PATCH ./pulls/{pull_number}', 'GET ./pulls', 'GET ./pulls/{pull_number}'],
    ...[
      'GET ./commits/{commit_sha}/pulls',
      'GET ./issues/{issue_number}/comments',
      'POST ./issues/{issue_number}/comments',
      'POST ./issues/{issue_number}/labels',
    ],
    ...['GET .', 'POST ./releases/generate-notes', 'GET ./releases', 'POST ./releases'],
  ])
})

test('the check rejects what is wrong', async () => {
  const project = await builtWidget()
  await nextcut(project, 'release')
  const [good] = requestsTo(project.github, CREATE)
  const faultsWith = (changes) => check({ ...good, ...changes })
  expect(faultsWith({})).toEqual([])
  expect(faultsWith({ body: { tag_name: TAG, make_latest: true } })).toContain('body/make_latest must be string')
  expect(faultsWith({ body: { tag: TAG } })).toEqual([
    'body/tag is unknown',
    "body must have required property 'tag_name'",
  ])
  expect(faultsWith({ query: { draft: 'true' } })).toEqual(['query draft is unknown'])
  expect(faultsWith({ status: 200 })).toEqual(['status 200 is not described'])
  expect(faultsWith({ response: { ...good.response, id: 'one' } })).toEqual(['response/id must be integer'])
  expect(faultsWith({ route: 'POST /repos/{owner}/{repo}/release' })).toEqual([expect.stringContaining('no operation')])
})
