// Which packages a repository has, and which of them are alive, as its tags show.
import { createProject } from '../support/project.js'
import { nextcut, problemWith } from '../support/widget.js'
import { json, packageFiles, tagsOf, touch, workspace } from '../support/workspace.js'

const chart = (name, version) => ({ [`charts/${name}/Chart.yaml`]: `name: ${name}\r\nversion: ${version}\r\n` })
const module = (folder) => ({ [`${folder}/go.mod`]: `module example.com/m/${folder}\n` })
const planned = async (project, ...rest) => tagsOf(await nextcut(project, 'plan', ...rest)).sort()

function tagged(files, tags) {
  const input = tags.map((tag) => `create refs/tags/${tag} HEAD\n`).join('')
  return createProject({ files, beforePush: (project) => project.git('update-ref', '--stdin', { input }) })
}

describe('with no workspace file', () => {
  const gem = { 'gems/x/x.gemspec': "Gem::Specification.new do |s|\n  s.name = 'acme-x'\n  s.version = '2.0.0'\nend\n" }
  const top = { 'package.json': json({ name: 'top', version: '3.0.0' }) }
  const lib = (name, version) => ({
    [`libs/${name}/pyproject.toml`]: `[project]\nname = "acme-${name}"\nversion = "${version}"\n`,
  })
  const poms = Object.fromEntries(
    Object.entries({ a: 'a-parent', 'a/main': 'acme-a', 'a/notes': 'a-notes', b: 'acme-b' }).map(([folder, name]) => [
      `${folder}/pom.xml`,
      `<project><artifactId>${name}</artifactId></project>`,
    ]),
  )
  const libs = { ...lib('graph', '3.0.0'), ...lib('store-sqlite', '1.1.0') }
  test.each([
    ['Go modules', { ...module('a'), ...module('b') }, ['a/v1.0.0', 'b/v0.2.0'], 'b/x.go', ['b/v0.2.1']],
    [
      'folders with no manifest',
      { 'm/a/x.tf': '', 'm/b/x.tf': '' },
      ['a-v1.0.0', 'b-v0.2.0'],
      'm/b/y.tf',
      ['b-v0.2.1'],
    ],
    [
      'a gem named otherwise',
      { ...gem, ...chart('a', '1.0.0') },
      ['acme-x/v2.0.0', 'a-1.0.0'],
      'gems/x/y',
      ['acme-x/v2.0.1'],
    ],
    ['a chart below a top', { ...top, ...chart('a', '1.0.0') }, ['v3.0.0', 'a-1.0.0'], 'charts/a/y', ['a-1.0.1']],
    ['a top above a chart', { ...top, ...chart('a', '1.0.0') }, ['v3.0.0', 'a-1.0.0'], 'y.js', ['v3.0.1']],
    ['a part of the name', libs, ['3.0.0', 'sqlite==1.1.0'], 'libs/store-sqlite/y', ['sqlite==1.1.1']],
    ['the plain tags of one among them', libs, ['3.0.0', 'sqlite==1.1.0'], 'libs/graph/y', ['3.0.1']],
    ['the modules of a Maven parent', poms, ['acme-a-1.0', 'acme-b-2.0'], 'a/notes/y', ['acme-a-1.0.1']],
    ['a folder named by chance', { ...top, 'docs/a.md': '' }, ['v3.0.0', 'docs-1.0.0'], 'docs/b.md', ['v3.0.1']],
    ['tags that were given up', { ...top, ...chart('a', '3.0.0') }, ['v3.0.0', 'a-1.0.0'], 'charts/a/y', ['v3.0.1']],
    [
      "the top's earlier name, which a folder with no version bears",
      { ...top, 'core/package.json': json({ name: 'core' }) },
      ['core-2.3.0', 'core-2.4.0', 'top-2.4.0', 'top-3.0.0'],
      'core/y.js',
      ['top-3.0.1'],
    ],
  ])('%s', async (_, files, tags, file, expected) => {
    const project = await tagged(files, tags)
    await project.commit('fix: a', { [file]: 'x' })
    expect(await planned(project)).toEqual(expected)
  })

  const spec = (name, more = '') =>
    `Gem::Specification.new do |s|\n  s.name = '${name}'\n  s.version = '1.0.0'\n${more}end\n`
  const crate = (name, more = '') => `[package]\nname = "${name}"\nversion = "1.0.0"\n${more}`
  const yaml = (name, more = '') => `name: ${name}\r\nversion: 1.0.0\r\n${more}`
  test.each([
    ['NAME.gemspec', spec, "  s.add_dependency 'z', '~> 1.0'\n", "'z', '~> 2.0'", true],
    ['Cargo.toml', crate, '[dependencies]\nz = { path = "../z", version = "1.0.0" }\n', 'z", version = "2.0.0"', true],
    ['pubspec.yaml', yaml, 'dependencies:\r\n  z: ^1.0.0\r\n', 'z: ^2.0.0\r\n', true],
    ['pubspec.yaml', yaml, 'dev_dependencies:\r\n  z: ">=1.0.0 <2.0.0"\r\n', '">=2.0.0 <3.0.0"', false],
    ['Chart.yaml', yaml, 'dependencies:\r\n  - name: z\r\n    version: 1.x.x\r\n', 'version: 2.x.x', true],
  ])('a range in %s follows its package', async (file, manifest, requirement, moved, isReleased) => {
    const pathOf = (name) => `parts/${name}/${file.replace('NAME', name)}`
    const files = { [pathOf('a')]: manifest('a', requirement), [pathOf('z')]: manifest('z') }
    const project = await tagged(files, ['a-v1.0.0', 'z-v1.0.0'])
    await project.commit('feat!: z', { 'parts/z/x': '' })
    expect(tagsOf(await nextcut(project, 'release'))).toEqual(['z-v2.0.0', ...(isReleased ? ['a-v1.0.1'] : [])])
    expect(project.read(pathOf('a'))).toContain(moved)
  })

  test('charts are stamped, picked by their folder, and skipped by name', async () => {
    const project = await tagged({ ...chart('a', '1.0.0'), ...chart('b', '2.0.0') }, ['a-1.0.0', 'b-2.0.0'])
    await project.commit('fix: b', { 'charts/b/values.yaml': '' })
    expect(await planned(project, [], { cwd: 'charts/a' })).toEqual([])
    expect(tagsOf(await nextcut(project, 'release'))).toEqual(['b-2.0.1'])
    expect(project.read('charts/b/Chart.yaml')).toBe('name: b\r\nversion: 2.0.1\r\n')
    await project.commit('feat: c', {
      ...chart('c', '0.3.0'),
      'charts/a/x': '',
      'nextcut.ini': '[Package / a]\nskip = true',
    })
    expect(await planned(project)).toEqual(['c-0.3.0'])
  })
})

test("a Go module's major versions each go on from their own tags", async () => {
  const project = await tagged({ 'go.mod': 'module example.com/m\n', ...module('v3') }, ['v1.4.0', 'v3.0.0'])
  await project.commit('fix: old', { 'a.go': '' })
  expect(await planned(project)).toEqual(['v1.4.1'])
  await project.commit('feat: new', { 'v3/a.go': '' })
  expect(await planned(project)).toEqual(['v1.4.1', 'v3.1.0'])
})

test('a module that the releases have passed by is left, unless it is asked for', async () => {
  const files = { 'go.mod': 'module example.com/m\n', ...module('a'), ...module('gen') }
  const project = await tagged(files, ['v1.4.0', 'a/v1.0.0'])
  await project.commit('fix: both', { 'a/a.go': '', 'gen/a.go': '' })
  const result = await nextcut(project, 'plan')
  expect(tagsOf(result)).toEqual(['a/v1.0.1'])
  expect(problemWith(result, 'left-alone').message).toContain('gen has never been tagged')
  expect(await planned(project, ['--package', 'gen'])).toEqual(['gen/v0.1.0'])
})

test.each([['1.1.0'], [undefined]])('a top that became a private workspace at version %s is over', async (version) => {
  const files = { 'package.json': json({ name: 'old', version: '1.1.0' }), ...packageFiles('a', { version: '0.9.0' }) }
  const project = await tagged(files, ['v1.1.0'])
  const top = json({ name: 'top', version, private: true, workspaces: ['packages/*'] })
  await project.commit('feat!: split up', { 'package.json': top, ...packageFiles('a') })
  await project.tag('a@1.0.0')
  expect((await nextcut(project, 'plan')).status).toBe('nothing')
})

test.each([
  [[], 'lib/x.rb', ['v1.2.4']],
  [['ext-v0.1.0'], 'lib/x.rb', ['v1.2.4']],
  [['ext-v0.1.0'], 'ext/x.rs', ['ext-v0.1.1']],
])('a gem keeps the plain tags beside a workspace with the tags %j', async (tags, file, expected) => {
  const files = {
    'w.gemspec': "Gem::Specification.new do |s|\n  s.name = 'w'\n  s.version = '1.2.3'\nend\n",
    'Cargo.toml': '[workspace]\nmembers = ["ext"]\n',
    'ext/Cargo.toml': '[package]\nname = "ext"\nversion = "0.1.0"\npublish = false\n',
  }
  const project = await tagged(files, ['v1.2.3', ...tags])
  await project.commit('fix: a', { [file]: '' })
  const result = await nextcut(project, 'plan')
  expect(tagsOf(result)).toEqual(expected)
  expect(result.release.files.map(({ path }) => path)).toEqual([file === 'ext/x.rs' ? 'ext/Cargo.toml' : 'w.gemspec'])
})

test('under one tag, members that lag show that only those that changed move', async () => {
  const files = {
    ...packageFiles('app', { version: '1.2.0', dependencies: { lib: '^1.0.0' } }),
    ...packageFiles('other', { version: '1.2.0' }),
  }
  const project = await workspace({ tags: ['v1.0.0'] })
  const versions = () =>
    ['core', 'lib', 'app', 'other'].map((it) => JSON.parse(project.read(`packages/${it}/package.json`)).version)
  await project.commit('v1.2.0', files)
  await project.tag('v1.2.0')
  await touch(project, 'fix: a', 'lib')
  expect(tagsOf(await nextcut(project, 'release'))).toEqual(['v1.2.1'])
  expect(versions()).toEqual(['1.0.0', '1.2.1', '1.2.1', '1.2.0'])
})

test('a top with no version is over once a year and ten releases have gone by its tags', async () => {
  const project = await tagged({ 'main.c': '', ...chart('a', '1.0.0') }, ['v0.2.3', 'a-1.0.0'])
  for (let patch = 1; patch <= 10; patch++) {
    await project.commit('chore: a', chart('a', `1.0.${patch}`))
    await project.tag(`a-1.0.${patch}`)
  }
  await project.commit('fix: top', { 'main.c': ';' })
  expect([await planned(project), await planned(project, ['--date', '2090-01-01'])]).toEqual([['v0.2.4'], []])
})

test("a private top with a member's name leaves it its tags", async () => {
  const top = json({ name: 'a', private: true, workspaces: ['packages/*'] })
  const project = await tagged({ 'package.json': top, ...packageFiles('a') }, ['a@1.0.0'])
  await touch(project, 'fix: a', 'a')
  expect(await planned(project)).toEqual(['a@1.0.1'])
})

test('unsized upkeep releases no package', async () => {
  const names = [...'abcde']
  const inEach = (file) => Object.fromEntries(names.map((name) => [`${name}/${file}`, '// A licence']))
  const project = await tagged(
    Object.assign({}, ...names.map(module)),
    names.map((name) => `${name}/v1.0.0`),
  )
  await project.commit('Put a header everywhere', inEach('x.go'))
  await project.commit('Explain', { 'a/README.md': '', 'a/x_test.go': '' })
  await project.commit('Mend it', { 'b/x.go': '' })
  expect(await planned(project)).toEqual(['b/v1.0.1'])

  // Once nextcut has released a package, its workflow may count on every commit going out.
  await project.push()
  await nextcut(project, 'release')
  await project.commit('Explain more', { 'b/README.md': '' })
  expect(await planned(project)).toEqual(['b/v1.0.2'])
})

describe('what three releases of the others went by', () => {
  async function passedBy(files, tags, later = {}) {
    const project = await tagged({ ...chart('a', '1.0.0'), ...chart('b', '1.0.0'), ...files }, ['a-1.0.0', ...tags])
    await project.commit('Tidy up', { 'charts/b/values.yaml': '', ...later })
    for (const version of ['1.0.1', '1.0.2', '1.0.3', '1.0.4']) {
      await project.commit('Work', chart('a', version))
      await project.tag(`a-${version}`)
    }
    return project
  }

  test('gets a warning for its first release', async () => {
    const project = await passedBy({}, [])
    await project.commit('Say so', { 'charts/b/CHANGELOG.md': '## Unreleased\n\n- Ready.\n' })
    expect(problemWith(await nextcut(project, 'plan'), 'tags-passed-over').message).toMatch(/^b: .* first release/)
  })

  test('is released only with new work', async () => {
    const project = await passedBy({}, ['b-1.0.0'])
    await project.commit('Mend a typo', { 'charts/b/README.md': '' })
    expect([await planned(project), await planned(project, ['--package', 'b'])]).toEqual([[], ['b-1.0.1']])
    await project.commit('Mend a value', { 'charts/b/values.yaml': 'a: 1' })
    expect(await planned(project)).toEqual(['b-1.0.1'])
  })

  test.each([
    ['a prerelease', chart('b', '1.0.0-dev.5'), ['b-1.0.0-dev.5'], {}],
    ['a note for a first release', {}, [], { 'charts/b/CHANGELOG.md': '## Unreleased\n\n- A sketch.\n' }],
    ['a version with no tag', {}, ['b-1.0.0'], chart('b', '1.4.0')],
  ])('is left: %s', async (_, files, tags, later) => {
    expect(await planned(await passedBy(files, tags, later))).toEqual([])
  })
})

test('a renamed package goes on in its new name, and in a new tag-format', async () => {
  const project = await workspace({ files: packageFiles('web', { version: '5.0.0' }), tags: ['web@5.0.0'] })
  await project.commit('feat: rename', packageFiles('web', { name: '@acme/web', version: '2.0.0' }))
  await project.tag('@acme/web@2.0.0')
  await touch(project, 'fix: a', 'web')
  const args = ['--package', '@acme/web']
  expect(await planned(project, args)).toEqual(['@acme/web@2.0.1'])
  await project.tag('@acme/web@2.1.0-try.0')
  expect(
    await planned(project, [...args, '--ignore-tags', '*-try.*', '--ignore-tags', 'web@*', '--tag-format', '%N/v%v']),
  ).toEqual(['@acme/web/v2.0.1'])
})

test('a package keeps its commits when its folder moves', async () => {
  const project = await workspace()
  await touch(project, 'feat!: a', 'app')
  await project.git('mv', 'packages/app', 'packages/shell')
  await project.commit('refactor: move')
  expect(await planned(project)).toEqual(['app@2.0.0'])
})

test('a release commit is no change where its tags are on a later one', async () => {
  const project = await workspace()
  const files = {
    ...packageFiles('core', { version: '1.0.1' }),
    ...packageFiles('lib', { dependencies: { core: '^1.0.1' } }),
  }
  const plain = (text) => text.replace('<<$NEXT>>\n\n', '')
  await project.commit(
    'Version Packages (#7)',
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, plain(text)])),
  )
  await project.commit('Mend the workflow', { '.github/ci.yml': '' })
  await project.tag('core@1.0.1')
  expect((await nextcut(project, 'plan')).status).toBe('nothing')
})
