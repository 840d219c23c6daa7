// What a maintainer's own clone may hold, and a fresh checkout does not.
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { runAction } from '../support/runner.js'
import { expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

function hook(project, script) {
  const path = '.git/hooks/pre-push'
  project.write({ [path]: `#!/bin/sh\n${script}\n` })
  chmodSync(join(project.dir, path), 0o755)
}

test("a pre-push hook's globs work, and its refusal is printed after the plan", async () => {
  const project = await widget()
  hook(project, 'echo "lint fails in $(git ls-files "*.json")" >&2; exit 1')
  const { code, stderr } = await project.nextcut(['release'])
  expect(code).toBe(1)
  expect(stderr).toContain('The push to origin failed: lint fails in package.json')
})

test('a refused plan ends with its errors, below the diffs', async () => {
  const project = await widget()
  project.write({ 'stray.txt': '' })
  const { stdout } = await project.nextcut(['plan'])
  expect(stdout.trimEnd().split('\n').slice(-2)).toEqual([
    'Cannot release widget 1.3.0 (from 1.2.3); nothing was changed',
    '  [dirty-tree] There are uncommitted changes: stray.txt (untracked).',
  ])
})

test('a checkout from before a later release is superseded, not told that the tag exists', async () => {
  const project = await widget({ onGitHub: true })
  const sha = await project.git('rev-parse', 'HEAD')
  await project.commit('fix: oil')
  await project.push()
  expect((await runAction(project.github, { event: 'push' })).outputs.tag).toBe('v1.3.0')
  const { code, outputs } = await runAction(project.github, { event: 'push', sha })
  expect([code, outputs.status]).toEqual([0, 'superseded'])
})

test('the plan tells of commits and of a last tag that are not pushed', async () => {
  const project = await widget()
  expect((await nextcut(project, 'plan')).problems.map(({ code }) => code)).toEqual(['unchecked'])
  await project.tag('v1.3.0')
  await project.commit('fix: oil')
  const result = await nextcut(project, 'plan')
  expect(problemWith(result, 'unpushed-commits').message).toContain('1 commit that origin')
  expect(problemWith(result, 'unpushed-tag')).toMatchObject({
    level: 'warning',
    message: expect.stringContaining('v1.3.0'),
  })
})

test('a tag of a tag is a release', async () => {
  const project = await widget()
  await project.tag('candidate')
  await project.git('tag', '--message=1.3.0', 'v1.3.0', 'candidate')
  await project.commit('fix: oil')
  expect((await nextcut(project, 'plan')).release.version).toBe('1.3.1')
})

test('a first release says which tags it passed over', async () => {
  const project = await widget({ files: { 'package.json': '{ "name": "widget", "version": "2.0.0" }' } })
  const otherFormat = await nextcut(project, 'plan', ['--tag-format', 'rel-%v'])
  expect(problemWith(otherFormat, 'tags-passed-over').message).toContain('passes over v1.2.3')
  await project.git('checkout', '--orphan', 'rewritten')
  await project.commit('feat: start again', { 'new.txt': '' })
  expect(problemWith(await nextcut(project, 'plan'), 'tags-passed-over').message).toContain('v1.2.3 is not in')
})

test('several remotes, none of them the upstream, are named', async () => {
  const project = await widget()
  await project.git('branch', '--unset-upstream')
  await project.git('remote', 'rename', 'origin', 'home')
  await project.git('remote', 'add', 'work', project.remoteUrl)
  expect(problemWith(await expectRefusal(project, 'no-remote'), 'no-remote').message).toContain('home or work')
})

test.each(['--assume-unchanged', '--skip-worktree'])('an edit that %s hides is never committed', async (flag) => {
  const project = await widget()
  await project.git('update-index', flag, 'package.json')
  expect((await nextcut(project, 'plan')).status).toBe('planned')
  project.write({ 'package.json': project.read('package.json').replace('widget', 'private') })
  await expectRefusal(project, 'dirty-tree')
})

test('a run from a mere subfolder is refused, unless the folder is named', async () => {
  const project = await widget({ files: { 'src/gear.txt': '' } })
  await expectRefusal(project, 'wrong-folder', { cwd: 'src' })
  expect((await nextcut(project, 'plan', ['-C', 'src'])).status).toBe('planned')
})
