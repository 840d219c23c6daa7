// What a snapshot plans, and the image tags. Real registries get snapshots in the slow and the oracle tests.
import { pyproject } from '../support/python.js'
import { runAction } from '../support/runner.js'
import { errorCodes, expectRefusal, nextcut, widget } from '../support/widget.js'
import { touch, workspace } from '../support/workspace.js'

const SNAPSHOT = ['--snapshot', 'pr-12', '--date', '2026-03-31T09:00:00Z']
const SUFFIX = '-0.pr-12.20260331090000'
const planOf = (project, publish = 'npm') => nextcut(project, 'plan', [...SNAPSHOT, '--publish', publish])
const added = ({ releases }) =>
  releases.flatMap(({ files }) => files.flatMap(({ diff }) => diff.match(/(?<=^\+ *)[^+ ].*/gm)))

test('any commit on any branch gives one, with no notes, commit or tag', async () => {
  const config = '[CheckChangesHasContent]\n[Run::Release]\nrun = deploy\n'
  const project = await widget({
    commits: [],
    files: { 'nextcut.ini': config, 'composer.json': '{ "version": "1.2.3" }' },
  })
  expect((await planOf(project)).status).toBe('nothing')
  // Its base is taken by a release on another branch.
  await project.commit('fix: elsewhere')
  await project.tag('v1.2.4')
  await project.git('switch', '--detach', 'HEAD~')
  await project.commit('chore: try something', { 'index.js': '' })
  const plan = await planOf(project)
  const { version } = plan.release
  expect(version).toMatch(new RegExp(`^1\\.2\\.\\d${SUFFIX}$`))
  expect(plan).toMatchObject({
    status: 'planned',
    steps: ['Write package.json, for publishing only', `Pack widget@${version}`, `Publish widget@${version} to npm`],
    release: { snapshot: 'pr-12', untagged: true, prerelease: true, notes: '', imageTags: [version, 'pr-12'] },
  })
  expect((await project.nextcut(['next', ...SNAPSHOT])).stdout).toBe(`${version}\n`)
})

test('a workspace takes its dependents along, pinned', async () => {
  const project = await workspace()
  await touch(project, 'feat: gears', 'lib')
  const plan = await planOf(project)
  expect(added(plan)).toEqual([
    `"version": "1.1.0${SUFFIX}",`,
    `"version": "1.0.1${SUFFIX}",`,
    `"lib": "1.1.0${SUFFIX}"`,
  ])
})

test('Python has it as a development release', async () => {
  const project = await widget({
    files: {
      'package.json': null,
      'pyproject.toml': '[tool.uv.workspace]\nmembers = ["packages/*"]\n',
      'packages/app/pyproject.toml': pyproject({
        name: 'app',
        version: '1.2.3',
        more: 'dependencies = ["core[x]; os_name != \'a\'"]',
      }),
      'packages/core/pyproject.toml': pyproject({ name: 'core', version: '1.2.3' }),
    },
  })
  const version = '1.3.0.dev20260331090000'
  expect(added(await planOf(project, 'pypi'))).toEqual([
    `version = "${version}"`,
    `version = "${version}"`,
    `dependencies = ["core[x]==${version}; os_name != 'a'"]`,
  ])
})

test('it is refused with a bad name, without a registry, in a config, under resume and on a pull request', async () => {
  const project = await widget({ onGitHub: true })
  for (const name of ['latest', 'v2', 'feature/x'])
    await expectRefusal(project, 'bad-option', { args: ['--snapshot', name, '--publish', 'npm'], exit: 2 })
  await expectRefusal(project, 'bad-option', { args: SNAPSHOT, exit: 2 })
  await project.tag('v1.3.0-next.0')
  await project.commit('fix: more')
  const { problems } = await nextcut(project, 'plan', ['--snapshot', 'next', '--publish', 'npm'])
  expect(problems[0].message).toContain('next is the channel of 1.3.0-next.0')
  expect(errorCodes(await nextcut(project, 'resume', SNAPSHOT))).toEqual(['bad-option'])

  await project.git('switch', '-c', 'topic')
  await project.commit('fix: oil', { 'nextcut.ini': 'snapshot = canary\n' })
  expect(errorCodes(await nextcut(project, 'plan'))).toEqual(['config-unknown-key'])
  await project.push()
  const pull = await project.github.openPullRequest({ head: 'topic', title: 'fix: oil' })
  const { code, outputs } = await runAction(project.github, {
    event: 'pull_request',
    pull,
    inputs: { snapshot: 'canary', publish: 'npm' },
  })
  expect([code, JSON.parse(outputs.json).problems[0].message]).toEqual([
    2,
    'Nothing is released from a pull_request event.',
  ])
})

test('an image tag floats only to the highest release that it stands for', async () => {
  const project = await widget({ version: '0.3.0' })
  const tagsFor = async (version) =>
    (await nextcut(project, 'plan', ['--release-as', version])).release.imageTags.join(' ')
  expect(await tagsFor('0.4.0+zlib.1')).toBe('0.4.0_zlib.1 0.4 latest')
  await project.git('switch', '-c', 'ahead')
  await project.commit('feat: more')
  for (const tag of ['v1.3.0', 'v2.0.0-rc.0']) await project.tag(tag)
  await project.git('switch', 'main')
  const versions = ['1.2.4', '1.4.0', '1.4.0-rc.0', '2.0.0-rc.1']
  const tags = []
  for (const version of versions) tags.push(await tagsFor(version))
  expect(tags).toEqual(['1.2.4 1.2', '1.4.0 1.4 1 latest', '1.4.0-rc.0', '2.0.0-rc.1 rc'])
})
