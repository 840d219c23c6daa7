import { runAction } from '../support/runner.js'
import { DATE, errorCodes, expectRefusal, nextcut, problemWith, widget, widgetFiles } from '../support/widget.js'

const refuseReleases = (github) =>
  github.intercept(({ route }) => route === 'POST /repos/{owner}/{repo}/releases' && { status: 400 })

/** A project whose v1.3.0 is pushed, and has no GitHub Release. */
async function halfReleased(options, args = []) {
  const project = await widget({ onGitHub: true, ...options })
  const base = await project.git('rev-parse', 'HEAD')
  const mend = refuseReleases(project.github)
  const first = await nextcut(project, 'release', ['--date', DATE, ...args])
  mend()
  expect([first.status, first.code]).toEqual(['unfinished', 3])
  expect(problemWith(first, 'unfinished-release').help).toContain('nextcut resume v1.3.0')
  return {
    project,
    github: project.github,
    base,
    first,
    refs: await project.github.git('for-each-ref', 'refs/heads', 'refs/tags'),
  }
}

async function expectFinished({ github, first, refs }) {
  expect(github.releases).toMatchObject([{ tag_name: 'v1.3.0', draft: false, body: first.release.notes }])
  expect(await github.git('for-each-ref', 'refs/heads', 'refs/tags')).toBe(refs)
}

test('running again at the release commit finishes it, and once more finds nothing', async () => {
  const half = await halfReleased()
  const planned = await nextcut(half.project, 'plan')
  expect(planned).toMatchObject({ status: 'planned', steps: [expect.stringContaining('GitHub Release')] })
  expect(half.github.releases).toEqual([])
  const { sha, notes, previous } = half.first.release
  expect(await nextcut(half.project, 'release')).toMatchObject({
    status: 'resumed',
    code: 0,
    release: { sha, notes, previous },
  })
  await expectFinished(half)
  expect((await nextcut(half.project, 'release')).status).toBe('nothing')
})

test('"Re-run jobs" finishes it from the commit before, even once the branch has moved on', async () => {
  const half = await halfReleased()
  await half.project.commit('feat: later work')
  await half.project.push()
  half.refs = await half.github.git('for-each-ref', 'refs/heads', 'refs/tags')
  const { outputs, workspace } = await runAction(half.github, { sha: half.base, inputs: { bump: 'major' } })
  expect(outputs).toMatchObject({ status: 'resumed', released: 'true', version: '1.3.0', sha: half.first.release.sha })
  expect(workspace.read('package.json')).toContain('1.3.0')
  await expectFinished(half)
})

test('a re-run of a finished release repeats its outputs, and any other run from that commit does nothing', async () => {
  const { github } = await widget({ onGitHub: true })
  const { sha, outputs } = await runAction(github)
  const again = await runAction(github, { sha, env: { GITHUB_RUN_ATTEMPT: '2' } })
  expect(again.outputs).toMatchObject({ status: 'resumed', version: '1.3.0', sha: outputs.sha, url: outputs.url })
  expect((await runAction(github, { sha })).outputs).toMatchObject({ status: 'nothing', released: 'false' })
  expect(github.releases).toHaveLength(1)
})

test('a new release warns of an unfinished one, which resume then finishes from its own files', async () => {
  const files = {
    'nextcut.ini': '[Run::Release]\nrun = node publish.cjs\n',
    '.gitignore': 'published\n',
    'publish.cjs': LOGGER,
  }
  const { project, github } = await halfReleased({ files })
  await project.commit('fix: later work')
  const second = await nextcut(project, 'release')
  expect(second).toMatchObject({ status: 'released', release: { version: '1.3.1' } })
  expect(problemWith(second, 'unfinished-release')).toMatchObject({
    level: 'warning',
    message: expect.stringContaining('v1.3.0'),
  })

  const { head } = await project.snapshot()
  expect((await nextcut(project, 'resume', ['v1.3.0'])).status).toBe('resumed')
  expect(project.read('published').split('\n')[1]).toBe(`1.3.0 1.3.0 ${DATE}T00:00:00.000Z`)
  expect(github.releases.map(({ tag_name, latest }) => [tag_name, latest])).toEqual([
    ['v1.3.1', true],
    ['v1.3.0', false],
  ])
  expect((await project.snapshot()).head).toBe(head)
  expect(await project.git('status', '--porcelain')).toBe('')
})

const LOGGER = `const { NEXTCUT_VERSION, NEXTCUT_DATE } = process.env
require('fs').appendFileSync('published', [NEXTCUT_VERSION, require('./package.json').version, NEXTCUT_DATE].join(' ') + '\\n')
`

test('the resume input finishes an old release from a depth-1 checkout', async () => {
  const half = await halfReleased()
  for (const message of ['fix: a', 'fix: b']) await half.project.commit(message)
  await half.project.push()
  half.refs = await half.github.git('for-each-ref', 'refs/heads', 'refs/tags')
  expect((await runAction(half.github, { inputs: { resume: 'v1.3.0' } })).outputs.status).toBe('resumed')
  await expectFinished(half)
})

test('a tag from before nextcut is not unfinished, and cannot be resumed', async () => {
  const project = await widget({ onGitHub: true, commits: [] })
  expect((await nextcut(project, 'release')).problems.map(({ code }) => code)).toEqual(['nothing-to-release'])
  expect(errorCodes(await nextcut(project, 'resume', ['v1.2.3']))).toEqual(['foreign-tag'])
  expect(problemWith(await nextcut(project, 'resume', ['v1.2.4']), 'unknown-tag').help).toBe('Did you mean v1.2.3?')
  expect(project.github.releases).toEqual([])
})

test('a draft that was meant is finished, until resume publishes it', async () => {
  const project = await widget({ onGitHub: true })
  await nextcut(project, 'release', ['--draft'])
  expect((await nextcut(project, 'release')).status).toBe('nothing')
  expect(project.github.releases).toMatchObject([{ draft: true }])
  expect((await nextcut(project, 'resume')).status).toBe('resumed')
  expect(project.github.releases).toMatchObject([{ draft: false, tag_name: 'v1.3.0' }])
})

test('a release that was meant for git alone stays so', async () => {
  const project = await widget({ onGitHub: true })
  await nextcut(project, 'release', ['--publish', 'none'])
  expect((await nextcut(project, 'release')).status).toBe('nothing')
  expect(project.github.releases).toEqual([])
})

test('with no token, resume says that it cannot finish', async () => {
  const { project } = await halfReleased()
  const result = await nextcut(project, 'resume', [], { env: { GITHUB_TOKEN: undefined } })
  expect(result.code).not.toBe(0)
  expect(problemWith(result, 'no-token')).toBeDefined()
})

describe('mode tag', () => {
  const config = 'mode = tag\n[Run::Release]\nrun = node publish.cjs\n'
  const files = { 'nextcut.ini': config, '.gitignore': 'published\n', 'publish.cjs': LOGGER }

  test('publishes the stamped files, and leaves a protected branch and the tree as they were', async () => {
    const project = await widget({ onGitHub: true, files })
    await project.github.protect('main', 'GH006')
    const head = await project.git('rev-parse', 'HEAD')
    expect(await nextcut(project, 'release')).toMatchObject({ status: 'released', release: { sha: head } })
    expect(await project.remoteGit('rev-parse', 'main', 'v1.3.0^{}')).toBe(`${head}\n${head}`)
    expect(project.read('published')).toMatch(/^1\.3\.0 1\.3\.0 /)
    expect(project.read('package.json')).toBe(widgetFiles()['package.json'])
  })

  test('stamps the files again for a resumed run', async () => {
    const { project } = await halfReleased({ files })
    const fresh = await project.clone({ depth: 1 })
    expect((await nextcut(fresh, 'release')).status).toBe('resumed')
    expect(fresh.read('published')).toBe(`1.3.0 1.3.0 ${DATE}T00:00:00.000Z\n`)
    expect(await fresh.git('status', '--porcelain')).toBe('')
  })

  test('refuses a commit that the branch does not have', async () => {
    const project = await widget({ files })
    await project.commit('fix: not pushed')
    await expectRefusal(project, 'unpushed-commits')
  })
})

test("a later run keeps the day of the release's own time zone", async () => {
  const project = await widget({
    onGitHub: true,
    files: { 'nextcut.ini': '[GitHub::Release]\ntitle = %{yyyy-MM-dd HH:mm}d\n' },
  })
  const mend = refuseReleases(project.github)
  const first = await nextcut(project, 'release', ['--date=2026-01-31T20:00:00Z', '--time-zone=Pacific/Auckland'])
  mend()
  expect([first.status, (await nextcut(project, 'release')).status]).toEqual(['unfinished', 'resumed'])
  expect(project.read('CHANGELOG.md')).toContain('## 1.3.0 - 2026-02-01')
  expect(project.github.releases).toMatchObject([{ name: '2026-02-01 09:00' }])
})
