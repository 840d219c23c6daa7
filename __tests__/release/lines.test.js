import { runAction } from '../support/runner.js'
import { errorCodes, nextcut, problemWith, widget } from '../support/widget.js'
import { packageFiles, tagsOf, touch, workspace } from '../support/workspace.js'

async function commitTo(project, branch, message) {
  await project.directGit('fetch', 'origin', branch)
  await project.git('switch', '-C', branch, 'FETCH_HEAD')
  await project.commit(message)
  await project.push()
}

async function pushRun(github, ref, options) {
  return JSON.parse((await runAction(github, { event: 'push', ref, ...options })).outputs.json)
}

test('rc.0, rc.1, the final and a backport', async () => {
  const project = await widget({ onGitHub: true, commits: [], files: { 'nextcut.ini': 'channels = next:rc\n' } })
  const { github } = project
  for (const branch of ['next', '1.2.x']) await github.git('branch', branch, 'main')
  const released = async (ref) => (await pushRun(github, ref)).releases[0]

  await commitTo(project, 'next', 'feat: add a crank')
  expect((await released('next')).version).toBe('1.3.0-rc.0')
  await commitTo(project, 'next', 'fix: oil the crank')
  expect((await released('next')).version).toBe('1.3.0-rc.1')
  await github.mergePullRequest(await github.openPullRequest({ head: 'next', title: 'Next' }), 'merge')
  const final = await released('main')
  expect(final.notes.match(/(add a|oil the) crank/g).sort()).toEqual(['add a crank', 'oil the crank'])
  await commitTo(project, '1.2.x', 'fix: for the old line')
  await released('1.2.x')

  expect(github.releases.map(({ tag_name, prerelease, latest }) => [tag_name, prerelease, latest])).toEqual([
    ['v1.3.0-rc.0', true, false],
    ['v1.3.0-rc.1', true, false],
    ['v1.3.0', false, true],
    ['v1.2.4', false, false],
  ])
})

test('a maintenance line refuses to leave its range, and a pull request to it is planned against that line', async () => {
  const project = await widget({ onGitHub: true })
  const { github } = project
  await project.tag('v2.0.0')
  await project.git('switch', '-c', '1.2.x', 'v1.2.3')
  await project.push()
  await project.git('switch', '-c', 'topic')
  await project.commit('wip')
  await project.push()
  const pull = await github.openPullRequest({ head: 'topic', base: '1.2.x', title: 'fix: backport' })
  expect((await runAction(github, { event: 'pull_request', pull })).outputs.version).toBe('1.2.4')

  await commitTo(project, '1.2.x', 'feat: too much')
  expect(errorCodes(await pushRun(github, '1.2.x'))).toEqual(['outside-line'])
  expect(errorCodes(await pushRun(github, '1.2.x', { inputs: { 'release-as': '1.5.0' } }))).toEqual(['outside-line'])
})

test("a workspace's prereleases are promoted together, and end on each other's final versions", async () => {
  const project = await workspace()
  await touch(project, 'feat: a crank', 'core')
  expect(tagsOf(await nextcut(project, 'release', ['--channel', 'rc']))).toEqual([
    'core@1.1.0-rc.0',
    'lib@1.0.1-rc.0',
    'app@1.0.1-rc.0',
  ])
  const final = await nextcut(project, 'release')
  expect(tagsOf(final)).toEqual(['core@1.1.0', 'lib@1.0.1', 'app@1.0.1'])
  expect(final.releases[1].notes).toMatch(/core to 1\.1\.0$/m)
  expect(JSON.parse(project.read('packages/lib/package.json')).dependencies).toEqual({ core: '^1.1.0' })
})

test('on a maintenance branch, each package of a workspace stays on its own line', async () => {
  const files = packageFiles('app', { version: '3.4.0' })
  const project = await workspace({ files, tags: ['core@1.0.0', 'lib@1.0.0', 'app@3.4.0'] })
  await project.git('switch', '-c', '1.0.x')
  await touch(project, 'fix: both', 'core', 'app')
  expect(tagsOf(await nextcut(project, 'plan')).sort()).toEqual(['app@3.4.1', 'core@1.0.1'])
  await touch(project, 'feat: too much', 'core', 'app')
  const refusal = async (name) =>
    problemWith(await nextcut(project, 'plan', ['--package', name]), 'outside-line').message
  expect(await refusal('app')).toBe('app: 3.5.0 is outside the line 3.4.x.')
  expect(await refusal('core')).toMatch(/^core: .*1\.1\.0.*1\.0\.x/)
})

test.each([
  ['main', false],
  ['1.x', true],
])('with the default branch %s, the highest release from 1.x is Latest: %s', async (branch, latest) => {
  const project = await widget({ onGitHub: true, branch })
  await project.git('switch', '--force-create', '1.x')
  await project.push()
  const { outputs } = await runAction(project.github, { ref: 'refs/heads/1.x' })
  expect([outputs.tag, project.github.releases[0].latest]).toEqual(['v1.3.0', latest])
})
