import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, Project } from '../support/project.js'
import { tempDir } from '../support/sandbox.js'
import { errorCodes, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

test('a folder that is no repository, and a repository with no commits', async () => {
  const project = new Project({ remoteDir: tempDir() })
  expect(errorCodes(await nextcut(project, 'release'))).toEqual(['not-a-repository'])
  await project.git('init')
  expect(errorCodes(await nextcut(project, 'release'))).toEqual(['no-commits'])
})

test('no remote: the release is refused, and a dry run still shows its plan', async () => {
  const project = await widget()
  await project.git('remote', 'remove', 'origin')
  await expectRefusal(project, 'no-remote')
  expect(await nextcut(project, 'plan')).toMatchObject({ code: 1, release: { version: '1.3.0' } })
})

test('a remote that gives no answer refuses a release, and only warns a dry run', async () => {
  const project = await widget()
  await project.git('remote', 'set-url', 'origin', join(tempDir(), 'gone'))
  await expectRefusal(project, 'remote-failed')
  const planned = await nextcut(project, 'plan')
  expect([planned.status, problemWith(planned, 'remote-failed').level]).toEqual(['planned', 'warning'])
})

test.each([
  [['--bump', 'huge', '--time-zone', 'Mars/Olympus'], ['bad-option', 'bad-option'], 2],
  [['--date', '2026-02-30'], 'bad-option', 2],
  [['--release-as', 'banana'], 'bad-option', 2],
  [['--tag-format', 'a b%v'], 'bad-option', 2],
  [['--config', 'absent.ini'], 'bad-option', 2],
  [['-C', 'absent'], 'bad-option', 2],
  [['--release-as', '1.2.0'], 'version-not-higher', 1],
  [['--release-as', '2.0.0', '--channel', 'rc'], 'bad-option', 2],
  [['--release-as', 'v1.2.3'], 'tag-exists', 1],
  [['--changelog', 'NEWS'], 'missing-file', 1],
  [['--changelog', '../outside'], 'outside-repository', 1],
  [['--files', 'src/*.c'], 'missing-file', 1],
  [['--publish', 'github'], 'not-on-github', 1],
])('%j is refused', async (args, codes, exit) => {
  await expectRefusal(await widget(), codes, { args, exit })
})

test('a tag that only the remote has, on another branch, is not reused', async () => {
  const project = await widget()
  const other = await project.clone()
  await other.git('switch', '-c', 'side')
  await other.commit('feat: elsewhere')
  await other.tag('v1.3.0')
  await other.push()
  await expectRefusal(project, 'tag-exists')
})

test('every kind of dirty file is named, beside the other problems', async () => {
  const project = await widget({ files: { '.gitignore': '*.log\n', a: '1', b: '1', c: '1' } })
  await project.git('switch', '-c', 'topic')
  project.write({ a: '2', b: '2', c: null, 'new/é d': '', 'ignored.log': '' })
  await project.git('add', 'b')
  const result = await expectRefusal(project, ['dirty-tree', 'wrong-branch'])
  expect(problemWith(result, 'dirty-tree').message).toBe(
    'There are uncommitted changes: a (modified), b (staged), c (deleted) and new/é d (untracked).',
  )
})

test('a merge under way is refused', async () => {
  const project = await widget()
  await project.git('switch', '-c', 'side')
  await project.commit('fix: aside')
  await project.git('switch', 'main')
  await project.git('merge', '--no-ff', '--no-commit', 'side')
  expect(problemWith(await expectRefusal(project, 'dirty-tree'), 'dirty-tree').message).toContain('merge')
})

test('a detached HEAD can plan, and is told how to name the branch for a release', async () => {
  const project = await widget()
  await project.git('switch', '--detach')
  expect(await nextcut(project, 'plan')).toMatchObject({ status: 'planned', release: { version: '1.3.0' } })
  expect(problemWith(await expectRefusal(project, 'detached-head'), 'detached-head').help).toContain('git switch')
})

test("a detached HEAD takes the event's branch, but never brings new commits to it", async () => {
  const project = await widget()
  const env = { GITHUB_EVENT_NAME: 'workflow_dispatch', GITHUB_REF: 'refs/heads/main' }
  await project.git('switch', '--detach')
  await project.commit('fix: not on main')
  await expectRefusal(project, 'detached-head', { env })
  await project.git('reset', '--hard', 'HEAD~')
  const { release } = await nextcut(project, 'release', [], { env })
  expect(await project.remoteGit('rev-parse', 'main')).toBe(release.sha)
})

test('the command, too, releases nothing from a pull request event', async () => {
  await expectRefusal(await widget(), 'bad-option', { exit: 2, env: { GITHUB_EVENT_NAME: 'pull_request_target' } })
})

test('a missing token refuses a GitHub Release that was asked for, and otherwise is a notice', async () => {
  const project = await widget({ onGitHub: true })
  const env = { GITHUB_TOKEN: undefined }
  await expectRefusal(project, 'no-token', { args: ['--publish', 'github'], env })
  const result = await nextcut(project, 'release', [], { env })
  expect([result.status, problemWith(result, 'no-token').level]).toEqual(['released', 'notice'])
  expect(project.github.releases).toEqual([])
})

test('a bad token is refused', async () => {
  const project = await widget({ onGitHub: true })
  await project.git('config', '--unset', 'credential.helper')
  await expectRefusal(project, 'no-permission', { env: { GITHUB_TOKEN: project.github.tokens.bad } })
})

test.each(['GH006', 'GH013'])('a branch protected by %s leaves everything as it was', async (rule) => {
  const project = await widget({ onGitHub: true })
  await project.github.protect('main', rule)
  await expectRefusal(project, 'protected-branch')
  expect(project.github.releases).toEqual([])
})

test("a push that fails puts back the user's own uncommitted edits", async () => {
  const project = await widget({ files: { 'nextcut.ini': '[@Git]\nallow_dirty = CHANGELOG.md\n' } })
  project.write({ 'CHANGELOG.md': '# Changelog\n\n<<$NEXT>>\n\n- Not yet committed.\n' })
  await project.git('add', 'CHANGELOG.md')
  project.write({ '.git/hooks/pre-push': '#!/bin/sh\nexit 1\n' })
  chmodSync(join(project.dir, '.git/hooks/pre-push'), 0o755)
  await expectRefusal(project, 'push-failed')
})

test('a broken manifest is named with its line', async () => {
  const project = await createProject({ files: { 'package.json': '{\n  "version": 1.2.3\n}\n' } })
  expect(problemWith(await expectRefusal(project, 'bad-file'), 'bad-file')).toMatchObject({
    file: 'package.json',
    line: 2,
  })
})
