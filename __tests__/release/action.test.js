import { runAction } from '../support/runner.js'
import { DATE, errorCodes, widget } from '../support/widget.js'

test('a dispatch releases by git tag from a depth-1 checkout', async () => {
  const { github } = await widget({
    onGitHub: true,
    commits: ['fix: oil the gears', 'feat: add a crank', 'docs: say so'],
  })
  const { code, outputs, summary, workspace } = await runAction(github, { inputs: { date: DATE } })

  expect(code).toBe(0)
  const sha = await github.resolve('main')
  expect(outputs).toMatchObject({ status: 'released', released: 'true', version: '1.3.0', tag: 'v1.3.0', sha })
  expect(await github.resolve('v1.3.0')).toBe(sha)
  expect(await github.git('cat-file', '-t', 'v1.3.0')).toBe('tag')
  expect(await github.git('log', '-1', '--format=%an: %B')).toBe('github-actions[bot]: chore(release): v1.3.0')
  expect(await github.git('show', 'main:CHANGELOG.md')).toMatch(
    /<<\$NEXT>>\n\n## 1\.3\.0 - 2026-03-31\n[^]*add a crank/,
  )
  expect(github.releases).toMatchObject([{ tag_name: 'v1.3.0', draft: false, latest: true, body: outputs.notes }])
  expect(outputs.url).toBe(`${github.htmlUrl}/releases/tag/v1.3.0`)
  expect(summary).toContain('1.3.0')
  expect(await workspace.git('status', '--porcelain')).toBe('')
  expect(await workspace.git('rev-parse', 'HEAD')).toBe(sha)
})

test('a dispatch releases by date, and counts on within the month', async () => {
  const project = await widget({ onGitHub: true, version: '2026.2.4', date: '2026-02-20T12:00:00Z' })
  const release = async (date) => (await runAction(project.github, { inputs: { date } })).outputs.version
  expect(await release('2026-03-30')).toBe('2026.3.0')

  await project.directGit('pull')
  await project.commit('fix: one more')
  await project.push()
  expect(await release('2026-03-30')).toBe('2026.3.1')
})

test('the date is read in the chosen zone, for the version and the heading alike', async () => {
  const { github } = await widget({ onGitHub: true })
  const inputs = { 'calver-format': 'YYYY.MM.DD', date: '2026-01-31T20:00:00Z', 'time-zone': 'Pacific/Auckland' }
  expect((await runAction(github, { inputs })).outputs.version).toBe('2026.2.1')
  expect(await github.git('show', 'main:CHANGELOG.md')).toContain('## 2026.2.1 - 2026-02-01')
})

test('a dirty tree is refused, by name', async () => {
  const { github } = await widget({ onGitHub: true })
  const before = await github.git('for-each-ref')
  const { code, outputs, log } = await runAction(github, { before: (job) => job.write({ 'stray file.txt': '' }) })
  expect(code).not.toBe(0)
  expect(outputs).toMatchObject({ status: 'refused', released: 'false', version: '1.3.0' })
  expect(log).toContain('stray file.txt (untracked)')
  expect(await github.git('for-each-ref')).toBe(before)
  expect(github.releases).toEqual([])
})

test('a token that cannot push is refused before anything is written', async () => {
  const { github } = await widget({ onGitHub: true })
  const { outputs, workspace } = await runAction(github, { token: github.tokens.read })
  const result = JSON.parse(outputs.json)
  expect(new Set(errorCodes(result))).toEqual(new Set(['no-permission']))
  expect(result.problems.at(-1).help).toContain('contents: write')
  expect(await workspace.git('status', '--porcelain')).toBe('')
})

test('a push that the branch has left behind is superseded, and passes', async () => {
  const project = await widget({ onGitHub: true })
  const sha = await project.git('rev-parse', 'HEAD')
  await project.commit('fix: later')
  await project.push()
  const pushed = await runAction(project.github, { event: 'push', sha })
  expect([pushed.code, pushed.outputs.status]).toEqual([0, 'superseded'])
  const dispatched = await runAction(project.github, { sha })
  expect([dispatched.code, dispatched.outputs.status]).toEqual([1, 'superseded'])
  expect(await project.github.git('tag')).toBe('v1.2.3')
})

describe('a pull request', () => {
  async function proposed(title, commits, base = []) {
    const project = await widget({ onGitHub: true, commits: base })
    await project.git('switch', '-c', 'topic')
    for (const message of commits) await project.commit(message)
    await project.push()
    return { github: project.github, pull: await project.github.openPullRequest({ head: 'topic', title }) }
  }

  test.each([
    ['feat: add a crank', ['wip', 'more'], [], '1.3.0'],
    ['Tidy up', ['fix: oil', 'docs: say so'], [], '1.2.4'],
    ['fix!: drop the lever', ['fix: drop the lever'], [], '2.0.0'],
    ['docs: say so', ['docs: say so'], ['feat: unreleased on main'], '1.3.0'],
  ])('titled "%s" previews what merging would release', async (title, commits, base, version) => {
    const { github, pull } = await proposed(title, commits, base)
    const before = await github.git('for-each-ref')
    const { code, outputs } = await runAction(github, { event: 'pull_request', pull, token: github.tokens.read })
    expect([code, outputs.status, outputs.version]).toEqual([0, 'planned', version])
    expect(await github.git('for-each-ref')).toBe(before)
  })

  test('lists a change once where the title repeats a commit', async () => {
    const { github, pull } = await proposed('fix: oil the gears', ['fix: oil the gears'])
    const { outputs } = await runAction(github, { event: 'pull_request', pull })
    expect(outputs.notes.match(/oil the gears/g)).toHaveLength(1)
    expect(github.comments).toHaveLength(1)
  })

  test.each(['pull_request', 'pull_request_target', 'merge_group'])('is never released from %s', async (event) => {
    const { github, pull } = await proposed('feat: add a crank', ['feat: add a crank'])
    const { code } = await runAction(github, { event, pull, inputs: { 'dry-run': 'false' } })
    expect(code).not.toBe(0)
    expect(await github.git('tag')).toBe('v1.2.3')
  })
})
