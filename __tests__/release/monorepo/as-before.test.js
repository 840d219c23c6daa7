// What a monorepo's tags and past releases say about how it is released.
import { createProject } from '../../support/project.js'
import { runAction } from '../../support/runner.js'
import { nextcut, problemWith } from '../../support/widget.js'
import { json, packageFiles, tagsOf, touch, workspace } from '../../support/workspace.js'

const written = ({ releases }) => releases.flatMap(({ files }) => files.map(({ path }) => path))
const manifests = (result) =>
  written(result)
    .flatMap((path) => /(\w+)\/package\.json$/.exec(path)?.[1] ?? [])
    .sort()
const at = (name, version, more) => ({ [`packages/${name}/package.json`]: json({ name, version, ...more }) })

async function releaseByHand(project, files, tags, message = 'chore: Release') {
  await project.commit(message, files)
  for (const tag of tags) await project.tag(tag)
}

describe('plain tags beside named ones', () => {
  /** core and lib go under v1.x.x, where lib was last moved for v1.0.0. app has tags of its own. */
  async function mixed(options) {
    const app = packageFiles('app', { version: '0.3.0', dependencies: { lib: '~1.0.0' } })
    const project = await workspace({ files: app, tags: ['v1.0.0', 'app@0.3.0'], ...options })
    await releaseByHand(project, at('core', '1.0.1'), ['v1.0.1'])
    await touch(project, 'feat: for lib', 'lib')
    await project.push()
    return project
  }

  test('the packages that they released stay under them, in a shallow clone too', async () => {
    const result = await nextcut(await (await mixed()).clone({ depth: 1 }), 'plan', ['--package', 'lib'])
    expect([tagsOf(result), manifests(result)]).toEqual([
      ['v1.1.0', 'app@0.3.1'],
      ['app', 'core', 'lib'],
    ])
  })

  test('a merged pull request tags the same', async () => {
    const { github } = await mixed({ onGitHub: true })
    const run = async () =>
      JSON.parse((await runAction(github, { event: 'push', inputs: { mode: 'pr' } })).outputs.json)
    await run()
    await github.mergePullRequest(github.pulls[0], 'squash')
    expect(tagsOf(await run())).toEqual(['v1.1.0', 'app@0.3.1'])
    expect((await run()).status).toBe('nothing')
  })

  test('one package may have them, below a private top', async () => {
    const files = { ...at('lib', '0.2.0'), ...at('app', '0.3.0') }
    const project = await workspace({ files, tags: ['v1.0.0', 'lib@0.2.0', 'app@0.3.0'] })
    await project.commit('fix: both', { 'packages/core/a': '', 'README.md': '' })
    expect((await nextcut(project, 'plan')).releases).toMatchObject([{ path: 'packages/core', tag: 'v1.0.1' }])
  })

  test('named tags that were given up for plain ones decide nothing', async () => {
    const project = await workspace()
    await releaseByHand(project, { ...at('core', '2.0.0'), ...at('lib', '2.0.0'), ...at('app', '2.0.0') }, ['v2.0.0'])
    await touch(project, 'fix: a', 'core')
    const result = await nextcut(project, 'plan')
    expect([tagsOf(result), manifests(result)]).toEqual([['v2.0.1'], ['app', 'core', 'lib']])
  })

  test('a package that leaves them counts on from the last one', async () => {
    const project = await workspace({ tags: ['v1.0.0'] })
    await touch(project, 'feat: for core', 'core')
    await project.commit('chore: part ways', { 'nextcut.ini': 'versioning = independent' })
    expect(tagsOf(await nextcut(project, 'release'))).toEqual(['core@1.1.0'])
    await project.commit('chore: the tags say so now', { 'nextcut.ini': '' })
    await touch(project, 'fix: for lib', 'lib')
    expect((await nextcut(project, 'plan')).releases).toMatchObject([{ tag: 'lib@1.0.1', previous: '1.0.0' }])
  })
})

test('with one shared version, a package that lags joins in, and its own settings are said to do nothing', async () => {
  const project = await workspace({ tags: ['v1.0.0'], files: { 'nextcut.ini': '[Package / core]\ndraft = true' } })
  await releaseByHand(project, { ...at('core', '1.0.1'), ...at('lib', '1.0.1') }, ['v1.0.1'])
  await touch(project, 'fix: a', 'app')
  const result = await nextcut(project, 'plan')
  expect([tagsOf(result), manifests(result)]).toEqual([['v1.0.2'], ['app', 'core', 'lib']])
  expect(problemWith(result, 'unused-settings')).toMatchObject({ file: 'nextcut.ini', line: 1 })
})

test('five releases in lockstep make a group, unless the config says otherwise', async () => {
  const project = await workspace({ tags: ['core@1.0.0', 'lib@1.0.0'], files: at('app', '0.1.0', { private: true }) })
  const planned = async () => {
    await touch(project, 'fix: a', 'core')
    return tagsOf(await nextcut(project, 'plan'))
  }
  const release = (version) =>
    releaseByHand(project, { ...at('core', version), ...at('lib', version) }, [`core@${version}`, `lib@${version}`])
  for (const version of ['1.1.0', '1.2.0', '1.3.0']) await release(version)
  expect(await planned()).toEqual(['core@1.3.1'])
  await release('1.4.0')
  expect(await planned()).toEqual(['core@1.4.1', 'lib@1.4.1'])
  project.write({ 'nextcut.ini': 'versioning = independent' })
  expect(await planned()).toEqual(['core@1.4.1'])
})

test.each([
  ['1.0.1', ['app@1.0.1']],
  ['1.0.2', []],
])('a private package last tagged 1.0.0 and now at %s gives %j', async (version, tags) => {
  const project = await workspace()
  await project.commit('fix: a', at('app', version, { private: true }))
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(tags)
  expect(tagsOf(await nextcut(project, 'plan', ['--package', 'app']))).toEqual([`app@${version}`])
})

test.each([
  ['Version Packages (#7)', 'Version Packages'],
  ['Release core 1.0.1', 'chore(release): core@1.0.2, lib@1.0.1'],
  ['chore(release): 4 packages', 'chore(release): core@1.0.2, lib@1.0.1'],
])('after "%s", the commit for several packages is "%s"', async (last, next) => {
  const project = await workspace()
  await releaseByHand(project, at('core', '1.0.1'), ['core@1.0.1'], last)
  await touch(project, 'fix: a', 'core', 'lib')
  expect((await nextcut(project, 'plan')).steps).toContain(`Commit "${next}"`)
})

test("each package's other version files move as in its own last release", async () => {
  const about = (name, version) => ({ [`packages/${name}/about.js`]: `export const version = '${version}'\n` })
  const project = await workspace({
    files: { ...about('core', '1.0.0'), ...about('lib', '1.0.0'), ...about('app', '1.0.0') },
  })
  await releaseByHand(project, { ...at('core', '1.1.0'), ...about('core', '1.1.0') }, ['core@1.1.0'])
  await releaseByHand(project, { ...at('lib', '1.2.0'), ...about('lib', '1.2.0') }, ['lib@1.2.0'])
  await touch(project, 'fix: a', 'core', 'lib', 'app')
  expect(
    written(await nextcut(project, 'plan'))
      .filter((path) => path.endsWith('.js'))
      .sort(),
  ).toEqual(['packages/core/about.js', 'packages/lib/about.js'])
})

test("a package's commit does not count for the top by touching a workflow or the lock file", async () => {
  const files = { 'package.json': json({ name: 'top', version: '5.0.0', workspaces: ['packages/*'] }) }
  const project = await workspace({ files, tags: ['v5.0.0', 'core@1.0.0', 'lib@1.0.0', 'app@1.0.0'] })
  await project.commit('fix!: a', { 'packages/app/a': '', '.github/workflows/app.yml': '', 'yarn.lock': '' })
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['app@2.0.0'])
  await project.commit('fix: b', { '.npmignore': '' })
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['v5.0.1', 'app@2.0.0'])
})

test('change files that wait are not passed over in silence', async () => {
  const project = await workspace({ files: { '.changeset/README.md': '', '.changeset/odd-cats.md': '' } })
  expect(problemWith(await nextcut(project, 'plan'), 'unread-change-files').message).toMatch(
    /^odd-cats.md .*passed over/,
  )
})

test.each([
  ['replace example.com/m => ../\n', 'v1.4.1'],
  ['', 'v1.4.0'],
])(
  'a Go module with %j then requires %s, and a tag that is not its path is not its own',
  async (replacement, version) => {
    const files = {
      'go.mod': 'module example.com/m\n',
      'otel/go.mod': `module example.com/m/otel\n\nrequire (\n\texample.com/m v1.4.0 // indirect\n)\n${replacement}`,
      'internal/tools/go.mod': 'module example.com/m/internal/tools\n',
    }
    const project = await createProject({ files, tag: 'v1.4.0' })
    for (const tag of ['otel/v0.2.0', 'tools/v0.1.0']) await project.tag(tag)
    await project.commit('fix: a', { 'a.go': '', 'internal/tools/a.go': '' })
    expect(tagsOf(await nextcut(project, 'release'))).toEqual(['v1.4.1'])
    expect(project.read('otel/go.mod')).toBe(files['otel/go.mod'].replace('v1.4.0', version))
  },
)
