import { startGitHub } from './github/index.js'
import { createProject } from './project.js'

let github, project

beforeEach(async () => {
  github = await startGitHub()
  project = await createProject({ github, files: { a: '1' } })
  await project.commit('fix: it', { a: '2' })
  await project.tag('v1')
})

const header = (token) => ['-c', `http.extraheader=Authorization: basic ${btoa(`x-access-token:${token}`)}`]
const gitAs = (names, ...args) =>
  project.git('-c', 'credential.helper=', ...names.flatMap((name) => header(github.tokens[name])), ...args)
const push = (names = ['write']) => gitAs(names, 'push', '--atomic', 'origin', 'main', 'v1')
const failure = (promise) => promise.then(() => 'It succeeded.', String)

test('serves a push and a fetch, and logs them', async () => {
  expect(github.requests).toEqual([])
  await push()
  expect(await github.resolve('v1')).toBe(await project.git('rev-parse', 'HEAD'))
  expect(github.requests.at(-1)).toMatchObject({ route: 'POST git-receive-pack', token: github.tokens.write })

  const before = github.gitBytes
  await gitAs(['read'], 'clone', '--depth=1', '--filter=blob:none', '--no-checkout', github.htmlUrl, 'copy')
  expect(await project.git('-C', 'copy', 'rev-list', '--objects', '--missing=print', 'HEAD')).toMatch(/^\?/m)
  expect(github.gitBytes).toBeGreaterThan(before)
})

test("a developer's clone has a saved login", async () => {
  await project.git('push', 'origin', 'main')
  expect(github.requests.at(-1)).toMatchObject({ status: 200, token: github.tokens.user })
})

test('refuses a push without the right credentials', async () => {
  expect(await failure(push([]))).toContain('could not read Username')
  expect(await failure(push(['bad']))).toContain('could not read Username')
  expect(await failure(push(['read']))).toMatch(/Write access to repository not granted[^]*403/)
  expect(await failure(push(['write', 'write']))).toMatch(/Duplicate header: "Authorization"[^]*400/)
  expect(await github.git('tag')).toBe('')
})

test('only a public repository is read without a token', async () => {
  await expect(gitAs([], 'ls-remote')).rejects.toThrow()
  github.private = false
  expect(await gitAs([], 'ls-remote')).toContain('refs/heads/main')
})

test.each([
  ['GH006', 'Protected branch update failed', 'protected branch hook declined'],
  ['GH013', 'Repository rule violations found', 'push declined due to repository rule violations'],
])('%s refuses the branch, and the tag only if the push is atomic', async (code, title, status) => {
  const lift = github.protect('main', code)
  const message = await failure(push())
  expect(message).toContain(`remote: error: ${code}: ${title} for refs/heads/main.`)
  expect(message).toContain('remote: - Changes must be made through a pull request.')
  expect(message).toContain(`main -> main (${status})`)
  expect(message).toContain('v1 -> v1 (atomic transaction failed)')
  expect(await github.git('tag')).toBe('')

  await expect(gitAs(['write'], 'push', 'origin', 'main', 'v1')).rejects.toThrow(status)
  expect(await github.git('tag')).toBe('v1')
  lift()
  await push()
})

test('a rule can cover tags, or be bypassed', async () => {
  const lift = github.protect('refs/tags/*', 'GH013')
  await expect(push()).rejects.toThrow('creations being restricted')
  lift()
  github.protect('main', 'GH013', { bypass: true })
  await push()
  expect(await github.git('tag')).toBe('v1')
})

test.each([
  [{ status: 502 }, ''],
  [{ status: 502, after: true }, 'v1'],
  [{ cut: true, after: true }, 'v1'],
])('a push fails with %j', async (fault, tags) => {
  github.intercept(({ route }) => route === 'POST git-receive-pack' && fault)
  await expect(push()).rejects.toThrow()
  expect(await github.git('tag')).toBe(tags)
})

test.each([
  ['merge', 'Merge pull request #1 from acme/topic'],
  ['squash', 'feat: more (#1)'],
  ['rebase', 'fix: more'],
])('a pull request follows its branch, and lands by %s', async (method, subject) => {
  await project.git('switch', '-c', 'topic')
  await project.push()
  const pull = await github.openPullRequest({ head: 'topic', title: 'feat: more' })
  const head = await project.commit('fix: more', { b: '' })
  await project.git('push', 'origin', 'topic')
  expect(await github.git('rev-parse', 'refs/pull/1/head', 'refs/pull/1/merge^2')).toBe(`${head}\n${head}`)

  const sha = await github.mergePullRequest(pull, method)
  expect(sha).not.toBe(head)
  expect(await github.git('log', '-1', '--format=%s', 'main')).toBe(subject)
  expect(await github.git('diff', 'main', 'topic')).toBe('')
  expect((await github.api('GET', `/commits/${sha}/pulls`)).body).toMatchObject([{ number: 1, merge_commit_sha: sha }])
})

describe('the buttons of a pull request', () => {
  /** Two commits on `topic`, and one on main that it lacks. */
  async function behind() {
    await project.push()
    await project.git('switch', '-c', 'topic')
    await project.commit('fix: one', { one: '' })
    await project.commit('fix: two', { two: '' })
    await project.push()
    await project.git('switch', 'main')
    await project.commit('fix: other', { other: '' })
    await project.push()
    return github.openPullRequest({ head: 'topic', title: 'fix: both' })
  }

  test.each([
    ['merge', "Merge branch 'main' into topic"],
    ['rebase', 'fix: two'],
  ])('Update branch, with %s, brings in the base once', async (method, subject) => {
    const pull = await behind()
    expect(await github.updatePullRequest(pull, method)).toBe(await github.resolve('refs/pull/1/head'))
    expect(await github.git('log', '-1', '--format=%s', 'topic')).toBe(subject)
    expect(await github.git('diff', '--name-only', 'main', 'topic')).toBe('one\ntwo')
    await expect(github.updatePullRequest(pull, method)).rejects.toThrow('cannot be updated')
  })

  test.each(['merge', 'squash', 'rebase'])('Revert opens a pull request that undoes a %s', async (method) => {
    const pull = await behind()
    const before = await github.resolve('main')
    await github.mergePullRequest(pull, method)
    const revert = await github.revertPullRequest(pull)
    expect(revert).toMatchObject({ number: 2, head: 'revert-1-topic', title: 'Revert "fix: both"' })
    await github.mergePullRequest(revert)
    expect(await github.git('diff', before, 'main')).toBe('')
  })

  test("a squash can list its commits' messages", async () => {
    const sha = await github.mergePullRequest(await behind(), 'squash', { keepsMessages: true })
    expect(await github.git('log', '-1', '--format=%B', sha)).toBe('fix: both (#1)\n\n* fix: one\n\n* fix: two')
  })
})
