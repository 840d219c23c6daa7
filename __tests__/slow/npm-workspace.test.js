// A workspace goes through the action to a real Verdaccio, and comes back through a real npm install.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startGitHub } from '../support/github/index.js'
import { createProject } from '../support/project.js'
import { freshName, startRegistry } from '../support/registry.js'
import { runAction } from '../support/runner.js'
import { tempDir } from '../support/sandbox.js'
import { json, packageFiles, tagsOf, touch } from '../support/workspace.js'

const NAMES = ['core', 'lib', 'app']

/** app needs lib, which needs core, whose last commit breaks it. site is private. */
async function scene({ range = '^1.0.0', isShared = false, inputs, core } = {}) {
  const [github, registry] = await Promise.all([startGitHub(), startRegistry()])
  const scope = `@${freshName('scope')}`
  const member = (name, needs, more) =>
    packageFiles(name, { name: `${scope}/${name}`, dependencies: needs && { [`${scope}/${needs}`]: range }, ...more })
  const project = await createProject({
    github,
    files: {
      'package.json': json({ name: 'top', private: true, workspaces: ['packages/*'] }),
      ...{ ...member('core', undefined, core), ...member('lib', 'core'), ...member('app', 'lib') },
      ...member('site', 'app', { private: true }),
    },
  })
  for (const tag of isShared ? ['v1.0.0'] : NAMES.map((name) => `${scope}/${name}@1.0.0`)) await project.tag(tag)
  await touch(project, 'feat!: a new core', 'core')
  await touch(project, 'fix: the app', 'app', 'site')
  await project.push()

  return {
    ...{ github, registry, scope },
    async run(options) {
      const { outputs, ...step } = await runAction(github, {
        event: 'push',
        inputs: { publish: ['npm', 'github'], ...inputs },
        env: registry.env,
        ...options,
      })
      return { ...step, ...JSON.parse(outputs.json) }
    },
    uploads: () =>
      registry.requests.flatMap(({ method, path }) =>
        method === 'PUT' ? /\w+$/.exec(path.replace('%2f', '/'))[0] : [],
      ),
    /** The versions that a user gets by installing app. */
    async install() {
      const user = tempDir('user')
      expect(await registry.npm(['install', '--no-audit', '--prefix', '.', `${scope}/app`], user)).toMatchObject({
        code: 0,
      })
      return NAMES.map(
        (name) => JSON.parse(readFileSync(join(user, 'node_modules', scope, name, 'package.json'))).version,
      )
    },
  }
}

test.each([
  ['^1.0.0', '^2.0.0', '^2.0.0'],
  ['workspace:^', 'workspace:^', '^2.0.0'],
])('with %s ranges, the packages are published in dependency order, and install', async (range, kept, published) => {
  const { github, registry, scope, run, uploads, install } = await scene({ range })
  const result = await run()
  expect(result).toMatchObject({ status: 'released', code: 0 })
  expect(tagsOf(result)).toEqual([`${scope}/core@2.0.0`, `${scope}/lib@1.0.1`, `${scope}/app@1.0.1`])
  expect(github.releases.map(({ tag_name }) => tag_name)).toEqual(tagsOf(result))
  expect(uploads()).toEqual(NAMES)
  expect(await install()).toEqual(['2.0.0', '1.0.1', '1.0.1'])
  const inRepository = JSON.parse(await github.git('show', 'main:packages/lib/package.json'))
  const inRegistry = (await registry.view(`${scope}/lib`)).versions['1.0.1']
  expect([inRepository, inRegistry].map(({ dependencies }) => dependencies[`${scope}/core`])).toEqual([kept, published])
})

test.each([
  ['a version each', false, ['2.0.0', '1.0.1', '1.0.1'], 3],
  ['one shared version', true, ['2.0.0', '2.0.0', '2.0.0'], 1],
])('with %s, a failure on the second package is finished by a re-run', async (_, isShared, versions, releases) => {
  const { github, registry, run, uploads, install } = await scene({ range: 'workspace:^', isShared })
  registry.intercept(({ method, path }) => method === 'PUT' && path.endsWith('lib') && { status: 500 })
  const first = await run()
  expect([first.status, uploads()]).toEqual(['unfinished', ['core', 'lib']])
  const tip = await github.resolve('main')

  registry.intercept(undefined)
  expect(await run({ sha: first.sha })).toMatchObject({ status: 'resumed', code: 0 })
  expect(uploads()).toEqual(['core', 'lib', 'lib', 'app'])
  expect(await github.resolve('main')).toBe(tip)
  expect(github.releases.map(({ draft }) => draft)).toEqual(Array(releases).fill(false))
  expect(await install()).toEqual(versions)
})

test.each(['workspace:^', '*'])('a package that needs a private sibling as %s is refused', async (range) => {
  const { run, uploads } = await scene({ range, isShared: true, core: { private: true } })
  const { status, problems } = await run()
  expect([status, uploads()]).toEqual(['refused', []])
  expect(problems).toMatchObject([{ code: 'unresolved-range', message: expect.stringContaining('does not have') }])
})

test('a merged release pull request publishes the workspace', async () => {
  const { github, run, uploads, install } = await scene({ inputs: { mode: 'pr' } })
  await github.protect('main', 'GH013')
  expect([(await run()).status, uploads()]).toEqual(['proposed', []])
  await github.mergePullRequest(github.pulls[0], 'squash')
  expect([(await run()).status, uploads()]).toEqual(['released', NAMES])
  expect(await install()).toEqual(['2.0.0', '1.0.1', '1.0.1'])
})
