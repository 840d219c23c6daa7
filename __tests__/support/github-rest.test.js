import { createHash } from 'node:crypto'
import { get } from 'node:http'
import { startGitHub } from './github/index.js'
import { createProject } from './project.js'

let github, project

async function start(options) {
  github = await startGitHub(options)
  project = await createProject({ github, tag: 'v1' })
}

const api = (...args) => github.api(...args)
const as = (name) => ({ token: github.tokens[name] })
const release = async (fields) => (await api('POST', '/releases', { tag_name: 'v1', ...fields })).body
const upload = ({ upload_url }, query, text = 'data') =>
  api('POST', upload_url.replace('{?name,label}', `?name=${query}`), Buffer.from(text), {
    headers: { 'content-type': 'text/plain' },
  })

describe('a request that changes nothing', () => {
  beforeAll(() => start())

  test.each([
    ['GET', '', 'none', 404],
    ['GET', '', 'bad', 401],
    ['GET', '', 'read', 200],
    ['GET', '/nonsense', 'write', 404],
    ['GET', '/releases/latest', 'write', 404],
    ['POST', '/releases', 'comment', 403],
    ['POST', '/releases', 'write', 400],
    ['POST', '/pulls', 'contents', 403],
  ])('%s %j with the token %s gives %i', async (method, path, token, status) => {
    expect((await api(method, path, undefined, { token: github.tokens[token] ?? null })).status).toBe(status)
  })

  test('names the missing permission', async () => {
    const { headers, body } = await api('POST', '/releases', {}, as('read'))
    expect(body.message).toBe('Resource not accessible by integration')
    expect(headers.get('x-accepted-github-permissions')).toBe('contents=write')
  })

  test('needs a User-Agent', async () => {
    const response = await new Promise((resolve) => get(github.repoApiUrl, resolve))
    expect(response.resume().statusCode).toBe(403)
  })

  test('only a person is a user', async () => {
    expect((await api('GET', `${github.apiUrl}/user`)).status).toBe(403)
    expect((await api('GET', `${github.apiUrl}/user`, undefined, as('user'))).body.login).toBe('maintainer')
  })

  test.each([
    ["wasn't supplied", { tag_name: undefined }],
    ['not a permitted key', { tagName: 'v1' }],
    ['not a member', { make_latest: false }],
    ['not a boolean', { draft: 'true' }],
    ['not a valid tag', { tag_name: 'a b' }],
    ['target_commitish', { tag_name: 'v2', target_commitish: 'nowhere' }],
    ['body is too long', { body: 'x'.repeat(125_001) }],
  ])('a release is refused: %s', async (complaint, fields) => {
    const answer = await release(fields)
    expect(answer.status).toBe('422')
    expect(JSON.stringify(answer)).toContain(complaint)
    expect(github.releases).toEqual([])
  })
})

describe('state', () => {
  beforeEach(() => start())

  test('drafts may share a tag and are hidden; of racing published releases one wins', async () => {
    const drafts = [await release({ draft: true }), await release({ draft: true })]
    expect(drafts[0].html_url).toContain('untagged-')
    expect((await api('GET', '/releases/tags/v1')).status).toBe(404)
    expect((await api('GET', '/releases')).body).toHaveLength(2)
    expect((await api('GET', '/releases', undefined, as('read'))).body).toEqual([])

    const answers = await Promise.all([release(), release(), release()])
    expect(answers.flatMap(({ errors = [] }) => errors.map(({ code }) => code))).toEqual(
      Array(2).fill('already_exists'),
    )
    expect((await api('DELETE', drafts[0].url)).status).toBe(204)
    expect((await api('GET', drafts[0].url)).status).toBe(404)
  })

  test('publishing makes a missing tag, and loses a name that is not repeated', async () => {
    const [kept, lost] = [await release({ tag_name: 'a/v2', draft: true }), await release({ draft: true })]
    expect(await github.git('tag')).toBe('v1')
    await api('PATCH', kept.url, { tag_name: 'a/v2', draft: false })
    expect(await github.resolve('refs/tags/a/v2')).toBe(await github.resolve('main'))
    expect((await api('GET', '/releases/tags/a%2Fv2')).body.html_url).toBe(`${github.htmlUrl}/releases/tag/a/v2`)
    expect((await api('PATCH', lost.url, { draft: false })).body.tag_name).toMatch(/^untagged-/)
  })

  test.each([
    [{}, 'v1'],
    [{ make_latest: 'false' }, 'v2'],
    [{ make_latest: 'legacy' }, 'v2'],
    [{ prerelease: true }, 'v2'],
  ])('after a backport with %j, Latest is %s', async (fields, tag) => {
    await release({ tag_name: 'v2' })
    await release(fields)
    expect((await api('GET', '/releases/latest')).body.tag_name).toBe(tag)
  })

  test('an immutable release takes no asset, and spends its tag', async () => {
    github.immutable = true
    const published = await release()
    expect((await upload(published, 'a')).body.message).toContain('Cannot upload assets to an immutable release')
    expect((await api('PATCH', published.url, { tag_name: 'v1', body: 'new' })).status).toBe(200)
    expect((await api('PATCH', published.url, { draft: true })).status).toBe(422)
    await api('DELETE', published.url)
    expect((await release()).errors[0].message).toBe('tag_name was used by an immutable release')
  })

  test('assets are renamed, hashed, and never overwritten', async () => {
    const draft = await release({ draft: true })
    const { body } = await upload(draft, encodeURIComponent('café (x)~1+2.zip'))
    const digest = `sha256:${createHash('sha256').update('data').digest('hex')}`
    expect(body).toMatchObject({ name: 'cafe.x.1+2.zip', size: 4, state: 'uploaded', digest })
    expect((await upload(draft, 'a+b')).body.name).toBe('a.b')
    expect((await upload(draft, 'a:b')).body.errors[0].code).toBe('already_exists')
    expect((await upload(draft, 'empty', '')).status).toBe(422)
    expect((await api('POST', `${draft.assets_url}?name=c`, Buffer.from('c'))).status).toBe(404)
    const download = await api('GET', body.url, undefined, { headers: { accept: 'application/octet-stream' } })
    expect(download.body).toBe('data')
    await api('DELETE', body.url)
    expect((await api('GET', draft.assets_url)).body).toMatchObject([{ name: 'a.b' }])
  })

  test('a failed upload can leave a starter in the way', async () => {
    const draft = await release({ draft: true })
    github.intercept(() => ({ status: 502, starter: true }), { times: 1 })
    expect((await upload(draft, 'a')).status).toBe(502)
    expect((await upload(draft, 'a')).status).toBe(422)
    expect((await api('GET', draft.url)).body.assets).toMatchObject([{ state: 'starter', size: 0, digest: null }])
  })

  test('a fault comes before or after the effect', async () => {
    const faults = [{ status: 429, retryAfter: 1 }, { cut: true }, { status: 502, after: true }]
    github.intercept(() => faults.shift())
    const create = () => api('POST', '/releases', { tag_name: 'v1' })
    expect((await create()).headers.get('retry-after')).toBe('1')
    await expect(create()).rejects.toThrow()
    expect(github.releases).toEqual([])
    expect((await create()).status).toBe(502)
    expect((await create()).status).toBe(422)
    expect(github.requests.map(({ status }) => status)).toEqual([429, undefined, 502, 422])
    expect(github.requests[3]).toMatchObject({
      route: 'POST /repos/{owner}/{repo}/releases',
      body: { tag_name: 'v1' },
      response: { message: 'Validation Failed' },
    })
  })

  test('pull requests and their comments', async () => {
    const open = () => api('POST', '/pulls', { head: 'topic', base: 'main', title: 'T' })
    await project.git('switch', '-c', 'topic')
    await project.push()
    expect((await open()).body.errors[0].message).toContain('No commits between')
    await project.commit('feat: it', { a: 'one\n' })
    await project.push()
    expect((await open()).body).toMatchObject({ number: 1, additions: 1, head: { label: 'acme:topic' } })
    expect((await open()).body.errors[0].message).toContain('A pull request already exists for')
    expect((await api('GET', '/pulls?head=acme:other')).body).toHaveLength(0)
    expect((await api('GET', '/pulls?head=other')).body).toHaveLength(1)
    await api('PATCH', '/pulls/1', { state: 'closed' })
    expect((await api('GET', '/pulls')).body).toEqual([])
    github.actionsMayOpenPulls = false
    expect((await open()).body.message).toContain('not permitted to create or approve pull requests')

    for (let n = 0; n < 100; n++) github.addComment(1, `Comment ${n}`)
    const { body: mine } = await api('POST', '/issues/1/comments', { body: 'old' }, as('comment'))
    await api('PATCH', mine.url, { body: 'new' })
    expect((await api('PATCH', mine.url, { body: 'x'.repeat(65_537) })).body.errors[0].code).toBe('unprocessable')
    expect((await api('GET', '/issues/1/comments')).body).toHaveLength(30)
    const first = await api('GET', '/issues/1/comments?per_page=500')
    const next = /<([^>]*\/repositories\/[^>]*)>; rel="next"/.exec(first.headers.get('link'))[1]
    expect((await api('GET', next)).body).toMatchObject([{ body: 'new', user: { login: 'github-actions[bot]' } }])
    expect((await api('GET', '/issues/2/comments')).status).toBe(404)
  })
})
