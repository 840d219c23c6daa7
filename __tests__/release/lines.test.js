import { runAction } from '../support/runner.js'
import { errorCodes, widget } from '../support/widget.js'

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
