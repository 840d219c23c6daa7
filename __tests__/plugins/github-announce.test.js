import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { builtWidget, onFirst, requestsTo, TAG, WITH_ASSETS } from '../support/github/scenes.js'
import { runAction } from '../support/runner.js'
import { expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

const COMMENT = 'POST /repos/{owner}/{repo}/issues/{issue_number}/comments'
const LOOKUP = 'POST /graphql'

describe('GitHub::Comment', () => {
  /** A project with one merged pull request of two commits for each way of merging that is given. */
  async function merged(methods, config = '[GitHub::Comment]\n') {
    const project = await builtWidget({ config, commits: [] })
    for (const [at, method] of methods.entries()) {
      await project.git('switch', '-c', `topic-${at}`)
      for (const part of 'ab') await project.commit(`feat: part ${at}${part}`, { [`${at}${part}.txt`]: part })
      await project.push()
      const pull = await project.github.openPullRequest({ head: `topic-${at}`, title: `feat: add ${at}` })
      await project.github.mergePullRequest(pull, method)
      await project.git('switch', 'main')
      await project.directGit('pull')
    }
    return project
  }
  const commented = ({ comments }) => comments.map(({ number }) => number).sort()

  test('comments once on each pull request, however it was merged', async () => {
    const project = await merged(['squash', 'merge', 'rebase'])
    const { github } = project
    await project.commit('fix: close an issue (#99)')
    await project.push()
    onFirst(github, COMMENT, { status: 502, after: true })
    const { outputs } = await runAction(github)
    expect(JSON.parse(outputs.json)).toMatchObject({ status: 'released', problems: [] })
    expect(commented(github)).toEqual([1, 2, 3])
    expect(github.comments[0].body).toBe(
      `<!-- nextcut: released ${TAG} -->\nReleased in [\`${TAG}\`](<${outputs.url}>).`,
    )
    // One for the commits, and one for the number that is no pull request's.
    expect(requestsTo(github, LOOKUP)).toHaveLength(2)

    expect((await nextcut(project, 'resume', [TAG, ...WITH_ASSETS])).status).toBe('resumed')
    expect(commented(github)).toEqual([1, 2, 3])
  })

  test('waits for a draft to be published', async () => {
    const project = await merged(['squash'])
    await nextcut(project, 'release', ['--draft'])
    expect(commented(project.github)).toEqual([])
    await nextcut(project, 'resume')
    expect(commented(project.github)).toEqual([1])
  })

  test('is off by default', async () => {
    const project = await merged(['squash'], '')
    expect((await nextcut(project, 'release')).status).toBe('released')
    expect(commented(project.github)).toEqual([])
  })

  test('only warns, and once, where the token may not comment', async () => {
    const project = await merged(['squash', 'squash'])
    const result = await nextcut(project, 'release', [], { env: { GITHUB_TOKEN: project.github.tokens.contents } })
    expect(result).toMatchObject({
      status: 'released',
      code: 0,
      problems: [{ level: 'warning', code: 'no-permission' }],
    })
    expect(result.problems[0].help).toContain('pull-requests: write')
    expect(requestsTo(project.github, COMMENT)).toHaveLength(1)
  })

  test('goes on past a locked pull request', async () => {
    const project = await merged(['squash', 'squash'])
    onFirst(project.github, COMMENT, { status: 403, message: 'Unable to create comment because issue is locked.' })
    expect(problemWith(await nextcut(project, 'release'), 'comment-skipped').message).toContain('#2')
    expect(commented(project.github)).toEqual([1])
  })

  test('makes a bounded number of requests', async () => {
    const commits = Array.from({ length: 55 }, (_, at) => `fix: number ${at} (#${at + 1})`)
    const project = await builtWidget({ config: '[GitHub::Comment]\n', commits })
    const merged = {
      state: 'closed',
      merged_at: '2026-01-06T00:00:00Z',
      mergeSha: '1'.repeat(40),
      commits: [],
    }
    project.github.pulls.push(...commits.map((_, at) => ({ ...merged, number: at + 1, title: `fix: number ${at}` })))
    expect(problemWith(await nextcut(project, 'release'), 'comment-skipped').level).toBe('warning')
    expect(project.github.comments.map(({ number }) => number)).toEqual(commits.slice(5).map((_, at) => 55 - at))
    expect(requestsTo(project.github, LOOKUP)).toHaveLength(2)
  })

  test('tells and labels the issues that are closed and its own, once the token may', async () => {
    const project = await merged(['squash'], '[GitHub::Comment]\nissues = true\nlabel = released\n')
    const { github } = project
    github.issues.push(
      { number: 7, state: 'closed', closedBy: 1, labels: ['bug'] },
      { number: 8, state: 'open', closedBy: 1 },
      { number: 9, state: 'closed', closedBy: 1, elsewhere: true },
    )
    const result = await nextcut(project, 'release')
    expect(result).toMatchObject({ status: 'released', problems: [{ level: 'warning', code: 'no-permission' }] })
    expect(result.problems[0].help).toContain('issues: write')
    expect([commented(github), github.pulls[0].labels]).toEqual([[1], ['released']])

    github.comments.length = 0
    await github.api('DELETE', `/releases/${github.releases[0].id}`)
    await nextcut(project, 'resume', [TAG], { env: { GITHUB_TOKEN: github.tokens.user } })
    expect(commented(github)).toEqual([1, 7])
    expect(github.issues.map(({ labels }) => labels)).toEqual([['bug', 'released'], undefined, undefined])
  })
})

describe('Webhook', () => {
  const servers = []
  afterAll(() => servers.forEach((server) => server.close().closeAllConnections()))

  async function receiver(answer = (response) => response.end('ok')) {
    const posts = []
    const server = createServer(async (request, response) => {
      posts.push({ url: request.url, headers: request.headers, body: JSON.parse(await text(request)) })
      answer(response)
    })
    servers.push(server)
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return { posts, url: `http://127.0.0.1:${server.address().port}/hooks/s3cret;x` }
  }
  const configured = (lines) => widget({ files: { 'nextcut.ini': `[Webhook]\n${lines}\n` } })

  test('posts the release once, with no token, and shows the URL nowhere', async () => {
    const { posts, url } = await receiver()
    const { github } = await builtWidget({ config: '[Webhook]\nurl_env = CHAT_URL\n' })
    const job = await runAction(github, { env: { CHAT_URL: url }, inputs: { date: '2026-03-31T09:00:00Z' } })
    await runAction(github, { env: { CHAT_URL: url } })
    const { url: page, sha, notes } = job.outputs
    expect(posts.map(({ body }) => body)).toEqual([
      {
        text: `widget 1.3.0 is released: ${page}`,
        ...{ name: 'widget', version: '1.3.0', previous: '1.2.3', tag: TAG, prerelease: false, notes, sha },
        ...{ date: '2026-03-31T09:00:00.000Z', url: page, repository: 'acme/widget' },
      },
    ])
    expect(posts[0].headers.authorization).toBeUndefined()
    expect(job.stdout + job.stderr + job.summary + job.outputs.json).not.toContain('s3cret')
  })

  test('takes a url with a login, away from GitHub', async () => {
    const { posts, url } = await receiver()
    await nextcut(await configured(`url = ${url.replace('//', '//me:p%40ss@')}`), 'release')
    expect(posts).toMatchObject([
      { url: '/hooks/s3cret;x', headers: { authorization: `Basic ${btoa('me:p@ss')}` }, body: { url: null } },
    ])
  })

  test.each([
    ['answered 500', (response) => response.writeHead(500).end('s3cret')],
    ['answered 307', (response) => response.writeHead(307, { location: '/elsewhere' }).end()],
    ['no answer in 1 s', () => {}],
    ['connection failed', (response) => response.destroy()],
    ['is not set', undefined, { CHAT_URL: undefined }],
    ['holds no web address', undefined, { CHAT_URL: 's3cret' }],
  ])('only warns: %s', async (words, answer, env = undefined) => {
    const { url, posts } = await receiver(answer)
    const project = await configured(`url_env = CHAT_URL\ntimeout = ${words.includes('1 s') ? 1 : 60}`)
    const result = await nextcut(project, 'release', [], { env: env ?? { CHAT_URL: url } })
    expect(result).toMatchObject({ status: 'released', code: 0 })
    expect(problemWith(result, 'webhook-failed')).toMatchObject({
      level: 'warning',
      message: expect.stringContaining(words),
    })
    expect(posts.length).toBeLessThan(2)
    expect(JSON.stringify(result)).not.toContain('s3cret')
  })

  test.each([
    ['', 'config-missing-key'],
    ['url = http://127.0.0.1/s3cret\nurl_env = A', 'config-conflict'],
    ['url = s3cret', 'config-bad-value'],
    ['url_env = http://127.0.0.1/s3cret', 'config-bad-value'],
    ['url_env = A\ntimeout = 0', 'config-bad-value'],
  ])('refuses %j before the push', async (lines, code) => {
    expect(JSON.stringify(await expectRefusal(await configured(lines), code, { exit: 2 }))).not.toContain('s3cret')
  })
})
