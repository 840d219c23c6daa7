import { join } from 'node:path'
import { makeMonorepo } from '../../../bench/monorepo.js'
import { faultyGit } from '../../support/git-faults.js'
import { createProject, Project } from '../../support/project.js'
import { runAction } from '../../support/runner.js'
import { tempDir } from '../../support/sandbox.js'
import { errorCodes, expectRefusal, nextcut, problemWith } from '../../support/widget.js'
import { packageFiles, tagsOf, touch, workspace } from '../../support/workspace.js'

const manifest = (project, name) => JSON.parse(project.read(`packages/${name}/package.json`))

test('a commit counts for the packages that it touches, and a range that still fits draws nothing in', async () => {
  const project = await workspace()
  await touch(project, 'feat: for core', 'core')
  await project.commit('feat: for nobody', { 'README.md': 'x' })
  const result = await nextcut(project, 'release')
  expect(result.releases).toMatchObject([{ name: 'core', path: 'packages/core', tag: 'core@1.1.0' }])
  expect(result.release.notes).not.toContain('nobody')
  expect(result.unchanged.map(({ name }) => name)).toEqual(['lib', 'app'])
  expect(await project.remoteGit('show', '--format=%s', '--name-only')).toBe(
    'chore(release): core@1.1.0\n\npackages/core/CHANGELOG.md\npackages/core/package.json',
  )
  expect((await nextcut(project, 'release')).status).toBe('nothing')
})

test('a range that breaks releases its package by a patch, down the graph, in one commit and one push', async () => {
  const project = await workspace({ range: '1.0.0', onGitHub: true })
  await touch(project, 'feat: for core', 'core')
  await project.push()
  const { outputs, workspace: job } = await runAction(project.github)
  const result = JSON.parse(outputs.json)
  expect(tagsOf(result)).toEqual(['core@1.1.0', 'lib@1.0.1', 'app@1.0.1'])
  expect(result.releases[1]).toMatchObject({
    reasons: ['Its range for core does not admit 1.1.0.'],
    notes: expect.stringContaining('core to 1.1.0'),
  })
  expect([manifest(job, 'lib').dependencies, manifest(job, 'app').dependencies]).toEqual([
    { core: '1.1.0' },
    { lib: '1.0.1' },
  ])
  expect(await project.remoteGit('tag', '--points-at', 'main')).toBe('app@1.0.1\ncore@1.1.0\nlib@1.0.1')
  expect(project.github.requests.filter(({ route }) => route === 'POST git-receive-pack')).toHaveLength(1)
  expect(project.github.releases.map(({ tag_name }) => tag_name)).toEqual(tagsOf(result))
})

test.each([
  ['peerDependencies', '^1.0.0', 'feat: a', ['core@1.1.0'], '^1.0.0'],
  ['peerDependencies', '~1.0.0', 'feat: a', ['core@1.1.0', 'lib@1.0.1'], '~1.1.0'],
  ['dependencies', 'workspace:^', 'feat!: a', ['core@2.0.0', 'lib@1.0.1'], 'workspace:^'],
  ['devDependencies', '^1.0.0', 'feat!: a', ['core@2.0.0'], '^2.0.0'],
])('%s at %s after "%s"', async (kind, range, message, tags, after) => {
  const project = await workspace({ files: packageFiles('lib', { [kind]: { core: range } }) })
  await touch(project, message, 'core')
  expect(tagsOf(await nextcut(project, 'release'))).toEqual(tags)
  expect(manifest(project, 'lib')[kind].core).toBe(after)
  expect((await nextcut(project, 'plan', ['--bump', 'patch'])).status).toBe('nothing')
})

test('a cycle is released once round', async () => {
  const project = await workspace({ range: '1.0.0', files: packageFiles('core', { dependencies: { app: '1.0.0' } }) })
  await touch(project, 'fix: a', 'lib')
  expect(tagsOf(await nextcut(project, 'release')).sort()).toEqual(['app@1.0.1', 'core@1.0.1', 'lib@1.0.1'])
  expect(manifest(project, 'core').dependencies).toEqual({ app: '1.0.1' })
})

test('each package counts from its own last release, in a shallow clone too', async () => {
  const project = await workspace()
  await touch(project, 'feat: for both', 'core', 'app')
  await nextcut(project, 'release', ['--package', 'core'])
  await touch(project, 'fix: for core', 'core')
  await project.push()
  const { releases } = await nextcut(await project.clone({ depth: 1 }), 'plan')
  expect(releases.map(({ tag, notes }) => [tag, notes.match(/for \w+/g)])).toEqual([
    ['core@1.1.1', ['for core']],
    ['app@1.1.0', ['for both']],
  ])
})

test('packages are picked by name, by glob, or by running in their folder', async () => {
  const project = await workspace()
  await touch(project, 'fix: all', 'core', 'lib', 'app')
  expect(tagsOf(await nextcut(project, 'plan', ['--package', 'packages/{app,lib}']))).toEqual([
    'lib@1.0.1',
    'app@1.0.1',
  ])
  expect((await project.nextcut(['next'], { cwd: 'packages/lib' })).stdout).toBe('1.0.1\n')
  expect(problemWith(await nextcut(project, 'plan', ['--package', 'cor']), 'bad-option').help).toBe(
    'Did you mean core?',
  )
  await expectRefusal(project, 'bad-option', { args: ['--release-as', '3.0.0'], exit: 2 })
})

test.each([
  ['group = core app', ['core@1.5.0', 'app@1.5.0']],
  ['versioning = shared', ['core@1.5.0', 'lib@1.5.0', 'app@1.5.0']],
])('"%s" moves packages together', async (config, tags) => {
  const files = { 'nextcut.ini': config, ...packageFiles('app', { version: '1.4.2' }) }
  const project = await workspace({ files, tags: ['core@1.0.0', 'lib@1.0.0', 'app@1.4.2'] })
  await touch(project, 'feat: a', 'core')
  const result = await nextcut(project, 'plan')
  expect(tagsOf(result).sort()).toEqual(tags.toSorted())
})

test('plain tags mean one version, one tag and one changelog for the whole workspace', async () => {
  const project = await workspace({ range: '~1.0.0', tags: ['v1.0.0'] })
  await touch(project, 'feat: a', 'core')
  expect(tagsOf(await nextcut(project, 'release', [], { cwd: 'packages/app' }))).toEqual(['v1.1.0'])
  expect(['core', 'lib', 'app'].map((name) => manifest(project, name).version)).toEqual(['1.1.0', '1.1.0', '1.1.0'])
  expect(manifest(project, 'app').dependencies).toEqual({ lib: '~1.1.0' })
})

test("a new package's tag follows the others', and a private one with no tags is left out", async () => {
  const files = { ...packageFiles('new', { version: '0.1.0' }), ...packageFiles('site', { private: true }) }
  const project = await workspace({ files, tags: ['core-v1.0.0', 'lib-v1.0.0', 'app-v1.0.0'] })
  await touch(project, 'feat: a', 'new', 'site')
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['new-v0.1.0'])
})

test('Go submodules are tagged by their folder, and the root keeps its own commits', async () => {
  const files = { 'go.mod': 'module example.com/m\n', 'otel/go.mod': 'module example.com/m/otel\n' }
  const project = await createProject({ files, tag: 'v1.4.0' })
  await project.tag('otel/v0.2.0')
  await project.commit('feat: a', { 'otel/a.go': '' })
  await project.commit('fix: b', { 'b.go': '' })
  expect(tagsOf(await nextcut(project, 'release')).sort()).toEqual(['otel/v0.3.0', 'v1.4.1'])
})

test('[Package / name] sections define packages, with settings of their own', async () => {
  const config = `[Package / api]
path = services/api
tag_format = api/%v
Stamp.file = openapi.txt
[Package / web]
path = web
scheme = calver
-remove = NextRelease
`
  const files = {
    'nextcut.ini': config,
    'services/api/openapi.txt': 'v2.0.0\n',
    'web/VERSION': '0.1.0\n',
    'web/CHANGELOG.md': '<<$NEXT>>\n',
  }
  const project = await createProject({ files, tag: 'api/2.0.0' })
  await project.commit('fix: both', { 'services/api/a': '', 'web/a': '' })
  const { releases } = await nextcut(project, 'release', ['--date', '2026-03-31'])
  expect(releases.map(({ tag, files }) => [tag, ...files.map(({ path }) => path)])).toEqual([
    ['api/2.0.1', 'services/api/openapi.txt'],
    ['web/2026.3.0', 'web/VERSION'],
  ])
})

test("a package's assets and files are found from its own folder", async () => {
  const files = {
    'nextcut.ini': '[Package / core]\nassets = out/*.zip\nfiles = about.txt\n',
    ...{ 'about.txt': '1.0.0\n', 'packages/core/about.txt': '1.0.0\n' },
  }
  const project = await workspace({ files, onGitHub: true })
  await touch(project, 'fix: a', 'core', 'lib')
  project.write({ 'packages/core/out/core.zip': 'zip' })
  expect((await nextcut(project, 'release')).status).toBe('released')
  expect(project.github.releases.map(({ assets }) => assets.map(({ name }) => name))).toEqual([['core.zip'], []])
  expect(['about.txt', 'packages/core/about.txt'].map((path) => project.read(path))).toEqual(['1.0.0\n', '1.0.1\n'])
})

test.each([
  ['[Package / cor]\nbump = minor', 'config-missing-key'],
  ['[Package / core]\nStomp.file = a', 'config-unknown-member'],
  ['[Package / x]\npath = absent', 'config-bad-value'],
  ['tag_format = v%v\nversioning = independent', 'config-conflict'],
])('%j is refused', async (config, code) => {
  expect(errorCodes(await nextcut(await workspace({ files: { 'nextcut.ini': config } }), 'plan'))).toEqual([code])
})

test("a pull request's title counts for the packages that it touches", async () => {
  const project = await workspace({ onGitHub: true })
  await project.git('switch', '-c', 'topic')
  await touch(project, 'wip', 'lib')
  await project.push()
  const pull = await project.github.openPullRequest({ head: 'topic', title: 'feat: a crank' })
  expect(tagsOf(JSON.parse((await runAction(project.github, { event: 'pull_request', pull })).outputs.json))).toEqual([
    'lib@1.1.0',
  ])
})

test('a history that is read in parts loses no commit and repeats none', async () => {
  const dir = tempDir('monorepo')
  makeMonorepo(dir, { packages: 2, commits: 2500 })
  const project = await new Project({ remoteDir: join(dir, 'remote.git') }).clone()
  const subjects = await project.git('log', '--format=%s', '-E', '--grep=^(feat|fix)', '--', 'packages/p0')
  const numbers = (text) => text.match(/number \d+/g).sort()
  expect(numbers((await nextcut(project, 'plan')).release.notes)).toEqual(numbers(subjects))
})

// The counting git is a shell script.
;(process.platform === 'win32' ? test.skip : test).each([
  ['full', undefined],
  ['shallow', 1],
])('a plan in a %s clone starts no more git processes for 30 packages than for 3', async (_, depth) => {
  async function processesFor(packages) {
    const dir = tempDir('monorepo')
    makeMonorepo(dir, { packages, commits: 700 })
    const project = await new Project({ remoteDir: join(dir, 'remote.git') }).clone({ depth })
    const git = faultyGit()
    expect((await nextcut(project, 'plan', [], git)).releases).toHaveLength(packages)
    return git.commands()
  }
  expect(await processesFor(30)).toEqual(await processesFor(3))
})
