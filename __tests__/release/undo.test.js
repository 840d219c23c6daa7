import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { faultyGit } from '../support/git-faults.js'
import { errorCodes, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

// The faults come from a shell script, and Windows has no signals to send.
const posixTest = process.platform === 'win32' ? test.skip : test
const OWN_NOTES = '# Changelog\n\n<<$NEXT>>\n\n- Not yet committed.\n\n## 1.2.3 - 2026-01-05\n\n- Older work.\n'

async function withOwnEdit() {
  const project = await widget({ files: { 'nextcut.ini': '[@Git]\nallow_dirty = CHANGELOG.md\n' } })
  project.write({ 'CHANGELOG.md': OWN_NOTES })
  return project
}

async function killedAt(project, at) {
  const { signal } = await project.nextcut(['release'], faultyGit({ at, fault: 'kill' }))
  expect(signal).toBe('SIGKILL')
}

posixTest.each(['interrupt', 'terminate'])("%s puts back what was there, the user's edits included", async (fault) => {
  await expectRefusal(await withOwnEdit(), 'interrupted', faultyGit({ at: 'tag#1', fault }))
})

posixTest('after a kill, a dry run looks past the leftovers, and a release clears them up', async () => {
  const project = await withOwnEdit()
  await killedAt(project, 'tag#1')
  const left = await project.snapshot()
  expect(await nextcut(project, 'plan')).toMatchObject({ status: 'planned', release: { version: '1.3.0' } })
  expect(await project.snapshot()).toEqual(left)

  const result = await nextcut(project, 'release')
  expect(result).toMatchObject({ status: 'released', release: { version: '1.3.0', notes: '- Not yet committed.' } })
  expect(problemWith(result, 'recovered')).toBeDefined()
  expect(project.read('CHANGELOG.md').match(/^## 1\.3\.0/gm)).toHaveLength(1)
  expect(existsSync(join(project.dir, '.git/nextcut'))).toBe(false)
})

posixTest('what the user has changed since a kill is left alone', async () => {
  const project = await widget()
  const changelog = project.read('CHANGELOG.md')
  await killedAt(project, 'commit-tree#1')
  const edited = project.read('package.json').replace('widget', 'gadget')
  project.write({ 'package.json': edited })
  expect(errorCodes(await nextcut(project, 'release'))).toEqual(['dirty-tree'])
  expect([project.read('package.json'), project.read('CHANGELOG.md')]).toEqual([edited, changelog])
})

posixTest('a kill after the push is carried forward, even with an edit of the user in the commit', async () => {
  const project = await withOwnEdit()
  await killedAt(project, 'push#2')
  expect(errorCodes(await nextcut(project, 'release'))).toEqual([])
  expect(await project.git('rev-parse', 'HEAD')).toBe(await project.remoteGit('rev-parse', 'v1.3.0^{}'))
  expect(await project.git('status', '--porcelain')).toBe('')
})

posixTest('a push whose answer is lost is settled by asking the remote', async () => {
  const project = await widget()
  expect((await nextcut(project, 'release', [], faultyGit({ at: 'push#2', fault: 'lost' }))).status).toBe('released')
})

test('a push that cannot be settled says so, and the next run settles it', async () => {
  const project = await widget({ onGitHub: true })
  let isDown = false
  const mend = project.github.intercept(({ route }) => {
    if (isDown) return { cut: true }
    isDown = route === 'POST git-receive-pack'
    return isDown && { cut: true, after: true }
  })
  const first = await nextcut(project, 'release')
  expect([first.status, first.code, errorCodes(first)]).toEqual(['unfinished', 3, ['push-in-doubt']])
  mend()
  expect(await nextcut(project, 'release')).toMatchObject({ status: 'resumed', release: { version: '1.3.0' } })
  expect(await project.git('status', '--porcelain')).toBe('')
})

posixTest('a branch that moves just before the push gets no tag, and the clone is put back', async () => {
  const project = await widget()
  const other = await project.clone()
  const tip = await other.commit('fix: meanwhile')
  const before = await project.snapshot()
  const script = `"$real" -C '${other.dir}' push --quiet origin main`
  const result = await nextcut(project, 'release', [], faultyGit({ at: 'push#2', script }))
  expect([result.status, result.code]).toEqual(['superseded', 1])
  expect(await project.remoteGit('rev-parse', 'main')).toBe(tip)
  expect(await project.remoteGit('tag')).toBe('v1.2.3')
  expect(await project.snapshot()).toEqual({ ...before, remote: expect.any(String) })
})

test('a second release in the same clone is kept out while the first is under way', async () => {
  const project = await widget({ onGitHub: true })
  let second
  project.github.intercept(async ({ route }) => {
    if (route === 'POST git-receive-pack') second = await nextcut(project, 'release')
  })
  expect((await nextcut(project, 'release')).status).toBe('released')
  expect(errorCodes(second)).toEqual(['already-running'])
})

posixTest('a git that fails to read a committed file does not keep it from being put back', async () => {
  const files = { 'nextcut.ini': '[Run::BeforeRelease]\nrun = echo more >> NOTES\n', NOTES: 'Mine.\n' }
  const project = await widget({ files })
  await expectRefusal(project, 'stray-change', faultyGit({ at: 'cat-file --filters#1', byFlags: true }))
})

posixTest('a git that fails to compare two commits does not make the release superseded', async () => {
  const project = await widget()
  await project.commit('fix: not pushed')
  await expectRefusal(project, 'git-failed', faultyGit({ at: 'merge-base#1' }))
})

test('a remote that is set up as a mirror gets the release, and nothing else', async () => {
  const project = await widget()
  await project.git('branch', 'private')
  await project.git('config', 'remote.origin.mirror', 'true')
  expect((await nextcut(project, 'release')).status).toBe('released')
  const refs = await project.remoteGit('for-each-ref', '--format=%(refname:short)')
  expect(refs.split('\n')).toEqual(['main', 'v1.2.3', 'v1.3.0'])
})

test("a push that is sent again and turned down, since it had landed, is this run's own or in doubt", async () => {
  async function releaseWithLostAnswer(isDownAfterwards) {
    const project = await widget({ onGitHub: true })
    let pushes = 0
    project.github.intercept(({ route }) => {
      if (route === 'POST git-receive-pack') return ++pushes === 1 && { cut: true, after: true }
      return isDownAfterwards && pushes > 0 && { status: 502 }
    })
    return [(await nextcut(project, 'release')).status, pushes]
  }
  expect(await releaseWithLostAnswer(false)).toEqual(['released', 2])
  expect(await releaseWithLostAnswer(true)).toEqual(['unfinished', 2])
})

posixTest('a command that fails has its staging and its change of mode undone', async () => {
  const config = '[Run::Test]\nrun = chmod +x package.json && git add package.json && false\n'
  await expectRefusal(await widget({ files: { 'nextcut.ini': config } }), 'command-failed')
})

test('a command that commits stops the release', async () => {
  const config = '[Run::Test]\nrun = git commit --allow-empty --message=Mine\n'
  const project = await widget({ files: { 'nextcut.ini': config } })
  const { remote } = await project.snapshot()
  const result = await nextcut(project, 'release')
  expect([result.status, problemWith(result, 'stray-change').message]).toEqual([
    'refused',
    expect.stringContaining('HEAD moved'),
  ])
  expect([(await project.snapshot()).remote, await project.git('log', '-1', '--format=%s')]).toEqual([remote, 'Mine'])
})

posixTest('a tag that the user has made since a kill is not deleted', async () => {
  const project = await widget()
  await killedAt(project, 'tag#1')
  await project.git('tag', '--force', '--annotate', '--message=Mine', 'v1.3.0')
  await nextcut(project, 'release')
  expect(await project.git('for-each-ref', '--format=%(subject)', 'refs/tags/v1.3.0')).toBe('Mine')
})
