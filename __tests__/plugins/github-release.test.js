import { createHash } from 'node:crypto'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import {
  builtWidget,
  CREATE,
  DOWNLOAD,
  LIST_ASSETS,
  onFirst,
  otherRelease,
  PUBLISH,
  releasesOn,
  requestsTo,
  TAG,
  UPLOAD,
  WITH_ASSETS,
} from '../support/github/scenes.js'
import { runAction } from '../support/runner.js'
import { errorCodes, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

const BOTH = { 'a.zip': 'aaa', 'b.zip': 'bbbb' }
const CHECKSUMS = '[GitHub::Release]\nchecksums = true\n'
const sums = (assets) =>
  Object.entries(assets)
    .map(([name, text]) => `${createHash('sha256').update(text).digest('hex')}  ${name}\n`)
    .join('')
const writes = ({ requests }) =>
  requests.filter(({ kind, method, path }) => kind === 'rest' && method !== 'GET' && !path.endsWith('generate-notes'))

test('a release with no assets is one POST, and a second run writes nothing', async () => {
  const project = await builtWidget({ config: '[GitHub::Release]\ntitle = %N %v (%{yyyy}d)\nchecksums = true\n' })
  const { github } = project
  const { release } = await nextcut(project, 'release', ['--date', '2026-03-31'])
  expect((await nextcut(project, 'release')).status).toBe('nothing')
  expect(writes(github).map(({ route }) => route)).toEqual([CREATE])
  expect(github.releases).toMatchObject([{ name: 'widget 1.3.0 (2026)', body: release.notes, latest: true }])
})

test.each([
  [[], true],
  [['--channel', 'rc'], false],
])('an immutable release is drafted, filled and published: %j', async (args, latest) => {
  const project = await builtWidget({ onGitHub: { immutable: true } })
  const { github } = project
  project.write({ 'out/c++ (é).tar.gz': 'c' })
  const { status, release } = await nextcut(project, 'release', [...WITH_ASSETS, ...args])
  expect([status, release.url]).toEqual(['released', `${github.htmlUrl}/releases/tag/${release.tag}`])
  expect(writes(github).map(({ route }) => route)).toEqual([CREATE, UPLOAD, UPLOAD, UPLOAD, PUBLISH])
  expect(releasesOn(github)).toEqual([{ tag: release.tag, draft: false, assets: { ...BOTH, 'c++.e.tar.gz': 'c' } }])
  expect(github.releases[0]).toMatchObject({ immutable: true, latest, prerelease: !latest })
})

test.each([[[]], [WITH_ASSETS]])('a backport does not take Latest: %j', async (args) => {
  const project = await builtWidget()
  await project.tag('v4.0.0')
  await project.git('switch', '-c', '1.x', 'v1.2.3')
  await project.commit('fix: oil')
  await project.push()
  await otherRelease(project.github, { tag_name: 'v4.0.0' })
  expect((await nextcut(project, 'release', args)).release.tag).toBe('v1.2.4')
  expect((await project.github.api('GET', '/releases/latest')).body.tag_name).toBe('v4.0.0')
})

test('a matrix build: one job drafts, three add assets at once, and the last publishes', async () => {
  const { github } = await builtWidget({ config: CHECKSUMS, onGitHub: { immutable: true } })
  const { outputs, sha } = await runAction(github, { inputs: { draft: 'true' } })
  expect(outputs.status).toBe('released')
  const assets = { 'linux.zip': 'l', 'macos.zip': 'm', 'windows.zip': 'w' }
  const jobs = await Promise.all(
    Object.entries(assets).map(([name, text], at) =>
      runAction(github, {
        // A job may check out the commit that started the workflow, or the released one.
        sha: at === 0 ? outputs.sha : sha,
        inputs: { resume: outputs.tag, draft: 'true', assets: 'out/*' },
        before: (job) => job.write({ [`out/${name}`]: text }),
      }),
    ),
  )
  expect(jobs.flatMap(({ outputs }) => JSON.parse(outputs.json).problems)).toEqual([])
  expect(jobs.map(({ code, outputs }) => [code, outputs.status])).toEqual(Array(3).fill([0, 'resumed']))
  const all = { ...assets, SHA256SUMS: sums(assets) }
  expect(releasesOn(github)).toEqual([{ tag: TAG, draft: true, assets: all }])

  await github.api('PATCH', `/releases/${github.releases[0].id}`, { tag_name: TAG, name: 'Gears!', body: 'My words.' })
  const last = await runAction(github, { sha, inputs: { resume: TAG } })
  expect([last.code, last.outputs.url]).toEqual([0, `${github.htmlUrl}/releases/tag/${TAG}`])
  expect(releasesOn(github)).toEqual([{ tag: TAG, draft: false, assets: all }])
  expect(github.releases[0]).toMatchObject({ name: 'Gears!', body: 'My words.', latest: true })
})

describe('an asset that the release already has', () => {
  async function interrupted() {
    const project = await builtWidget()
    onFirst(project.github, PUBLISH, { status: 400 })
    expect((await nextcut(project, 'release', WITH_ASSETS)).status).toBe('unfinished')
    project.write({ 'out/b.zip': 'BBBB' })
    return project
  }

  test.each([
    ['release', 'bbbb', 2, 'warning'],
    ['resume', 'BBBB', 3, undefined],
  ])('is skipped if identical; after %s one that differs holds %s', async (command, text, uploads, level) => {
    const project = await interrupted()
    const result = await nextcut(project, command)
    expect([result.status, problemWith(result, 'asset-differs')?.level]).toEqual(['resumed', level])
    expect(releasesOn(project.github)).toEqual([{ tag: TAG, draft: false, assets: { ...BOTH, 'b.zip': text } }])
    expect(requestsTo(project.github, UPLOAD)).toHaveLength(uploads)
  })

  test('is downloaded to be compared, where the server gives no digest', async () => {
    const project = await interrupted()
    for (const asset of project.github.releases[0].assets) asset.digest = null
    await nextcut(project, 'resume')
    expect(releasesOn(project.github)[0].assets).toEqual({ ...BOTH, 'b.zip': 'BBBB' })
    expect(requestsTo(project.github, DOWNLOAD)).toHaveLength(2)
  })

  test('is found again though GitHub has renamed it', async () => {
    const project = await builtWidget()
    onFirst(project.github, UPLOAD, (request) => void (request.query.name = 'other.zip'))
    expect((await nextcut(project, 'release', WITH_ASSETS)).status).toBe('released')
    expect((await nextcut(project, 'release')).status).toBe('nothing')
    expect(releasesOn(project.github)[0].assets).toEqual({ 'other.zip': 'aaa', 'b.zip': 'bbbb' })
  })
})

test('an asset that neither the release nor this machine has keeps it a draft', async () => {
  const project = await builtWidget()
  onFirst(project.github, UPLOAD, { status: 400 })
  await nextcut(project, 'release', WITH_ASSETS)
  rmSync(join(project.dir, 'out/a.zip'))
  const result = await nextcut(project, 'release')
  expect(result).toMatchObject({ status: 'unfinished', code: 3 })
  expect(problemWith(result, 'missing-asset').message).toMatch(/lacks a\.zip.*stays a draft/)
  expect(releasesOn(project.github)).toEqual([{ tag: TAG, draft: true, assets: { 'b.zip': 'bbbb' } }])
})

test("another job's broken upload keeps it a draft", async () => {
  const project = await builtWidget()
  await nextcut(project, 'release', ['--draft'])
  const stop = project.github.intercept(({ route }) => route === UPLOAD && { status: 400, starter: true })
  await nextcut(project, 'resume', ['--draft', ...WITH_ASSETS])
  stop()
  expect(problemWith(await nextcut(project, 'resume'), 'missing-asset').message).toContain('a.zip has not ended')
  expect(project.github.releases[0].draft).toBe(true)
})

test('a resume adds assets to a published release, and replaces none but the checksums', async () => {
  const project = await builtWidget({ config: CHECKSUMS })
  await nextcut(project, 'release', ['--assets', 'out/a.zip'])
  project.write({ 'out/a.zip': 'AAA' })
  const result = await nextcut(project, 'resume', WITH_ASSETS)
  expect([result.code, problemWith(result, 'asset-differs').level]).toEqual([0, 'warning'])
  expect(releasesOn(project.github)).toEqual([{ tag: TAG, draft: false, assets: { ...BOTH, SHA256SUMS: sums(BOTH) } }])
})

test('a resume cannot add assets to an immutable release', async () => {
  const project = await builtWidget({ onGitHub: { immutable: true } })
  await nextcut(project, 'release')
  expect(errorCodes(await nextcut(project, 'resume', WITH_ASSETS))).toContain('immutable-release')
  expect(requestsTo(project.github, UPLOAD)).toEqual([])
})

test("the project's own SHA256SUMS is left alone", async () => {
  const project = await builtWidget({ config: CHECKSUMS })
  project.write({ 'out/SHA256SUMS': 'mine' })
  await nextcut(project, 'release', WITH_ASSETS)
  expect(releasesOn(project.github)).toEqual([{ tag: TAG, draft: false, assets: { ...BOTH, SHA256SUMS: 'mine' } }])
})

test('a draft that was meant is finished, and a token that cannot see it says so', async () => {
  const project = await builtWidget()
  const { github } = project
  await nextcut(project, 'release', ['--draft', ...WITH_ASSETS])
  const listings = requestsTo(github, LIST_ASSETS).length
  const seen = await nextcut(project, 'plan')
  expect([seen.status, problemWith(seen, 'unchecked')]).toEqual(['nothing', undefined])
  expect(requestsTo(github, LIST_ASSETS)).toHaveLength(listings + 1)
  const blind = await nextcut(project, 'plan', [], { env: { GITHUB_TOKEN: github.tokens.read } })
  expect([blind.status, problemWith(blind, 'unchecked').level]).toEqual(['nothing', 'notice'])
  github.releases.pop()
  expect((await nextcut(project, 'release')).status).toBe('resumed')
  expect(releasesOn(github)).toEqual([{ tag: TAG, draft: true, assets: BOTH }])
})

describe('notes over the limit', () => {
  const lines = Array.from({ length: 3000 }, (_, at) => `- Change ${at} ${'x'.repeat(40)}`).join('\n')
  const changelog = (notes) => ({ 'CHANGELOG.md': `# Changelog\n\n<<$NEXT>>\n\n${notes}\n\n## 1.2.3\n\n- Old.\n` })

  test('are cut at a line, and link to the changelog that has the rest', async () => {
    const project = await builtWidget({ files: changelog(lines) })
    const { release } = await nextcut(project, 'release')
    const [kept, footer] = project.github.releases[0].body.split('\n\n')
    expect(lines.startsWith(`${kept}\n`) && kept.length > 124_000).toBe(true)
    expect(footer).toContain(`(${project.github.htmlUrl}/blob/${release.sha}/CHANGELOG.md)`)
  })

  test('are not cut inside a code block', async () => {
    const project = await builtWidget({ files: changelog(`- First.\n\n\`\`\`\n${lines}\n\`\`\``) })
    await nextcut(project, 'release')
    expect(project.github.releases[0].body).toMatch(/^- First\.\n\nThe notes go on .*$/)
  })

  test('point to the tag where no changelog has them', async () => {
    const commits = [1, 2, 3].map((at) => `feat: ${at} ${'word '.repeat(9000)}`)
    const project = await builtWidget({ commits, files: { 'CHANGELOG.md': 'See https://example.com/news\n' } })
    await nextcut(project, 'release')
    expect(project.github.releases[0].body).toMatch(/`git show v1\.3\.0` prints\.$/)
  })
})

describe('before the push', () => {
  test.each([
    ['read', 'no-permission'],
    ['bad', 'bad-token'],
  ])('a %s token is refused, though git needs no token', async (token, code) => {
    const project = await builtWidget()
    const { github } = project
    await project.git('remote', 'set-url', 'origin', github.remoteDir)
    await expectRefusal(project, code, {
      env: { GITHUB_TOKEN: github.tokens[token], GITHUB_REPOSITORY: github.repository },
    })
  })

  test.each([404, 422, 502])('a %i from the check of rights is no refusal', async (status) => {
    const project = await builtWidget()
    project.github.intercept(({ path }) => path.endsWith('generate-notes') && { status })
    expect((await nextcut(project, 'release')).status).toBe('released')
  })

  test.each([
    ['publish is none', ['--publish', 'none'], {}, 'warning'],
    ['there is no token', [], { GITHUB_TOKEN: undefined }, 'warning'],
    ['a release is made', [], {}, undefined],
  ])('assets, where %s', async (_, args, env, level) => {
    const result = await nextcut(await builtWidget(), 'plan', [...WITH_ASSETS, ...args], { env })
    expect([result.status, problemWith(result, 'unused-assets')?.level]).toEqual(['planned', level])
  })
})

test.each([[[]], [WITH_ASSETS]])(
  'a tag name that an immutable release has spent is explained after the push too: %j',
  async (args) => {
    const project = await builtWidget()
    const { github } = project
    github.intercept(({ route }) => void (route === 'POST /repos/{owner}/{repo}/releases' && github.spentTags.add(TAG)))
    expect(errorCodes(await nextcut(project, 'release', args))).toContain('tag-spent')
  },
)

test('the notes of a CPAN Changes file are a list on GitHub, and stay indented in the tag', async () => {
  const files = {
    'CHANGELOG.md': null,
    Changes: '{{$NEXT}}\n    - One, and\n      more\n    - Two\n\n1.2.3\n    - Old\n',
  }
  const project = await widget({ onGitHub: true, files })
  await nextcut(project, 'release')
  expect(project.github.releases).toMatchObject([{ body: '- One, and\n  more\n- Two' }])
  expect(await project.git('cat-file', 'tag', 'v1.3.0')).toContain('\n    - One, and\n      more\n    - Two\n')
})
