import { startGitHub } from '../support/github/index.js'
import {
  builtWidget,
  CREATE,
  DOWNLOAD,
  LIST,
  onFirst,
  otherAsset,
  otherRelease,
  PUBLISH,
  releasesOn,
  requestsTo,
  TAG,
  UPLOAD,
  WITH_ASSETS,
} from '../support/github/scenes.js'
import { releaseJson } from '../support/github/shapes.js'
import { isOnServer } from '../../src/github/repository.ts'
import { errorCodes, nextcut, problemWith } from '../support/widget.js'

const BOTH = { 'a.zip': 'aaa', 'b.zip': 'bbbb' }

async function expectRelease(project, assets = BOTH, args = WITH_ASSETS) {
  const result = await nextcut(project, 'release', args)
  expect(result).toMatchObject({ status: 'released', problems: [] })
  expect(releasesOn(project.github)).toEqual([{ tag: TAG, draft: false, assets }])
}

test.each([
  [CREATE, { status: 502 }],
  [CREATE, { cut: true, after: true }],
  [CREATE, { status: 201, body: '{"id": 1', after: true }],
  [CREATE, { status: 429, retryAfter: 0 }],
  [UPLOAD, { status: 502, starter: true }],
  [UPLOAD, { cut: true, after: true }],
  [UPLOAD, { status: 403, retryAfter: 1 }],
  [UPLOAD, (request) => void (request.body = Buffer.from('a?a'))],
  [PUBLISH, { status: 502, after: true }],
])('%s recovers from %j, and duplicates nothing', async (route, fault) => {
  const project = await builtWidget({ onGitHub: { immutable: true } })
  onFirst(project.github, route, fault)
  await expectRelease(project)
})

test.each([
  [{ status: 429, retryAfter: 3600 }, 'rate-limited', 1],
  [{ status: 403, retryAfter: 0 }, 'rate-limited', 6],
  [{ status: 502, starter: true }, 'github-failed', 4],
])('uploads that keep meeting %j end', async (fault, code, tries) => {
  const project = await builtWidget()
  const stop = project.github.intercept(({ route }) => route === UPLOAD && fault)
  expect(errorCodes(await nextcut(project, 'release', WITH_ASSETS))).toEqual([code, 'unfinished-release'])
  expect(requestsTo(project.github, UPLOAD)).toHaveLength(tries)
  stop()
  expect((await nextcut(project, 'release')).status).toBe('resumed')
  expect(releasesOn(project.github)).toEqual([{ tag: TAG, draft: false, assets: BOTH }])
})

test('a draft that the list does not show yet is not made twice', async () => {
  const project = await builtWidget()
  project.github.intercept(({ route }) => route === LIST && { status: 200, body: [] })
  await expectRelease(project)
})

test('a draft is found behind a hundred other releases', async () => {
  const project = await builtWidget()
  const { github } = project
  const id = await otherRelease(github, { draft: true })
  for (let at = 0; at < 100; at++)
    github.releases.push({ ...github.releases[0], id: github.nextId(), tag_name: `x${at}` })
  const { release } = await nextcut(project, 'release')
  expect(github.releases.filter(({ tag_name }) => tag_name === TAG)).toMatchObject([
    { id, draft: false, name: TAG, body: release.notes },
  ])
})

describe('another run', () => {
  test.each([CREATE, UPLOAD])('makes a second draft at %s: the lowest id wins, with all assets', async (route) => {
    const project = await builtWidget()
    const { github } = project
    let lowest
    onFirst(github, route, async () => {
      await otherRelease(github, { draft: true }, { 'c.zip': 'c' })
      lowest = github.releases[0].id
    })
    await expectRelease(project, { ...BOTH, 'c.zip': 'c' })
    expect(github.releases[0].id).toBe(lowest)
  })

  test.each([
    [CREATE, {}, []],
    [CREATE, BOTH, WITH_ASSETS],
    [PUBLISH, BOTH, WITH_ASSETS],
  ])('publishes an immutable release of its own at %s, with %j', async (route, assets, args) => {
    const project = await builtWidget({ onGitHub: { immutable: true } })
    const { github } = project
    onFirst(github, route, async () => {
      const id = await otherRelease(github, { draft: true }, assets)
      await github.api('PATCH', `/releases/${id}`, { tag_name: TAG, draft: false })
    })
    await expectRelease(project, assets, args)
  })

  test('fills and publishes the same draft during an upload', async () => {
    const project = await builtWidget({ onGitHub: { immutable: true } })
    const { github } = project
    onFirst(github, UPLOAD, async ({ params }) => {
      for (const [name, text] of Object.entries(BOTH)) await otherAsset(github, params.release_id, name, text)
      await github.api('PATCH', `/releases/${params.release_id}`, { tag_name: TAG, draft: false })
    })
    await expectRelease(project)
  })

  test('deletes the draft during an upload', async () => {
    const project = await builtWidget()
    onFirst(project.github, UPLOAD, () => void project.github.releases.pop())
    await expectRelease(project)
  })

  test('and three more, with no draft yet, make one release with all assets', async () => {
    const project = await builtWidget()
    await nextcut(project, 'release', ['--draft'])
    project.github.releases.pop()
    // Each waits to make its draft until all have seen that there is none.
    const waiting = []
    project.github.intercept(
      ({ route }) =>
        route === CREATE &&
        new Promise((go) => {
          if (waiting.push(go) >= 4) for (const each of waiting) each()
        }),
    )
    const results = await Promise.all(
      [...'wxyz'].map(async (name) => {
        const clone = await project.clone()
        clone.write({ [`out/${name}`]: name })
        return nextcut(clone, 'resume', ['--draft', ...WITH_ASSETS])
      }),
    )
    expect(results.flatMap(({ problems }) => problems)).toEqual([])
    expect(releasesOn(project.github)).toEqual([{ tag: TAG, draft: true, assets: { w: 'w', x: 'x', y: 'y', z: 'z' } }])
  })
})

test("a second draft with a person's notes is not deleted", async () => {
  const project = await builtWidget()
  await otherRelease(project.github, { draft: true })
  await otherRelease(project.github, { draft: true, body: 'An evening of writing.' })
  const result = await nextcut(project, 'release')
  expect([result.status, problemWith(result, 'second-draft').level]).toEqual(['released', 'warning'])
  expect(project.github.releases).toMatchObject([{ draft: false }, { draft: true, body: 'An evening of writing.' }])
})

describe('the token', () => {
  test.each([
    ['https://github.com', 'https://uploads.github.com/x', true],
    ['https://acme.ghe.com', 'https://uploads.acme.ghe.com/x', true],
    ['https://git.example.com', 'https://git.example.com/api/uploads/x', true],
    ['https://git.example.com', 'https://uploads.github.com/x', false],
    ['https://github.com', 'http://uploads.github.com/x', false],
    ['https://github.com', 'https://uploads.github.com.example.com/x', false],
  ])('of %s may go to %s: %s', (serverUrl, url, expected) => {
    expect(isOnServer({ serverUrl, apiUrl: `${serverUrl}/api/v3` }, url)).toBe(expected)
  })

  test('does not go to an upload_url on another server', async () => {
    const [project, other] = await Promise.all([builtWidget(), startGitHub()])
    const { github } = project
    await otherRelease(github, { draft: true })
    const body = [{ ...releaseJson(github, github.releases[0]), upload_url: `${other.url}/assets{?name,label}` }]
    github.intercept(({ route }) => route === LIST && { status: 200, body })
    expect(errorCodes(await nextcut(project, 'release', WITH_ASSETS))).toContain('foreign-host')
    expect(other.requests).toEqual([])
  })

  test('does not follow a redirect to another server', async () => {
    const [project, other] = await Promise.all([builtWidget(), startGitHub()])
    const { github } = project
    await otherRelease(github, { draft: true })
    await otherRelease(github, { draft: true }, { 'c.zip': 'c' })
    other.intercept(() => ({ status: 200, body: 'c' }))
    onFirst(github, DOWNLOAD, { status: 302, headers: { location: `${other.url}/storage` } })
    onFirst(github, UPLOAD, { status: 307, headers: { location: `${other.url}/upload` } })
    await expectRelease(project, { ...BOTH, 'c.zip': 'c' })
    expect(other.requests).toMatchObject([{ path: '/storage', authorizations: 0 }])
  })
})
