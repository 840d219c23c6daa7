// Ranges between the packages of one repository move as its past releases moved them.
import { createProject } from '../../support/project.js'
import { nextcut, problemWith } from '../../support/widget.js'
import { json } from '../../support/workspace.js'

/** Releases each of `versions` by hand, and then commits `subject` to core. */
async function withPast(versions, filesAt, tagsAt, subject) {
  const [first, ...later] = versions
  const [tag, ...others] = tagsAt(first)
  const project = await createProject({ files: filesAt(first), tag })
  for (const other of others) await project.tag(other)
  for (const version of later) {
    await project.commit(`chore: release ${version}`, filesAt(version))
    for (const each of tagsAt(version)) await project.tag(each)
  }
  await project.commit(subject, { 'core/a': '' })
  await project.push()
  return project
}

const shared = (version) => [`v${version}`]

function npm(version, appVersion, range) {
  const core = { name: 'core', version }
  const app = { name: 'app', version: appVersion, dependencies: { core: range } }
  return {
    'package.json': json({ private: true, workspaces: ['core', 'app'] }),
    'core/package.json': json(core),
    'app/package.json': json(app),
    'package-lock.json': json({ lockfileVersion: 3, packages: { '': {}, app, core } }),
  }
}

async function rangesAfter(project) {
  await nextcut(project, 'release')
  const [manifest, lock] = ['app/package.json', 'package-lock.json'].map((path) => JSON.parse(project.read(path)))
  return [manifest.dependencies.core, lock.packages.app.dependencies.core]
}

test.each([
  ['stays where a minor left it', ['1.0.0', '1.1.0'], () => '^1.0.0', '^1.0.0'],
  ['rises for a minor where only a patch left it', ['1.1.0', '1.1.1'], () => '^1.1.0', '^1.2.0'],
  ['rises where releases raised it', ['1.0.0', '1.1.0'], (version) => `^${version}`, '^1.2.0'],
])('under one tag, a range that fits %s', async (_, versions, rangeAt, range) => {
  const project = await withPast(versions, (it) => npm(it, it, rangeAt(it)), shared, 'feat: a')
  expect(await rangesAfter(await project.clone({ depth: 1 }))).toEqual([range, range])
})

test.each([
  ['follows where releases raised it alone', false, '^1.0.2'],
  ['stays where it rose only in a release of both', true, '^1.0.1'],
])('the range of a package that is not released %s', async (_, isTogether, range) => {
  const own = (version) => (isTogether ? version.replace('1', '3') : '3.0.0')
  const tagsAt = (it) => [`core@${it}`, ...(isTogether || it === '1.0.0' ? [`app@${own(it)}`] : [])]
  const project = await withPast(['1.0.0', '1.0.1'], (it) => npm(it, own(it), `^${it}`), tagsAt, 'fix: a')
  expect(await rangesAfter(project)).toEqual([range, range])
})

test('a range that only a major had to move is not said to be left behind', async () => {
  const filesAt = (it) => npm(it, it, `^${it[0]}.0.0`)
  const project = await withPast(['1.0.0', '1.1.0', '2.0.0'], filesAt, shared, 'feat: a')
  expect((await nextcut(project, 'release')).problems.map(({ code }) => code)).not.toContain('left-behind')
  expect(JSON.parse(project.read('app/package.json'))).toMatchObject({
    version: '2.1.0',
    dependencies: { core: '^2.0.0' },
  })
})

test("a crate's development floor that releases left behind stays", async () => {
  const filesAt = (version) => ({
    'Cargo.toml': '[workspace]\nmembers = ["core", "app"]\n',
    'core/Cargo.toml': `[package]\nname = "core"\nversion = "${version}"\n`,
    'app/Cargo.toml':
      '[package]\nname = "app"\nversion = "3.0.0"\n[dev-dependencies]\ncore = { version = "1.0.0", path = "../core" }\n',
  })
  const tagsAt = (it) => [`core-${it}`, ...(it === '1.0.0' ? ['app-3.0.0'] : [])]
  const project = await withPast(['1.0.0', '1.1.0'], filesAt, tagsAt, 'feat: a')
  await project.commit('fix: b', { 'app/b': '' })
  await nextcut(project, 'release')
  expect(project.read('app/Cargo.toml')).toBe(filesAt()['app/Cargo.toml'].replace('3.0.0', '3.0.1'))
})

describe('exact pins in a top package, beside a member with tags of its own', () => {
  const cabal = (name, version, ...needs) =>
    `name: ${name}\nversion: ${version}\nlibrary\n  build-depends:\n      base\n${needs.map((it) => `    , ${it}\n`).join('')}`
  const filesWith = (needsAt) => (version) => ({
    'widget.cabal': cabal('widget', version, ...needsAt(version)),
    'core/widget-core.cabal': cabal('widget-core', version),
    'extra/extra.cabal': cabal('extra', '0.5.0'),
  })
  const tagsAt = (it) => [`v${it}`, ...(it === '1.0.0' ? ['extra-0.5.0'] : [])]

  test("move with the sibling, and another package's stays", async () => {
    const filesAt = filesWith((it) => [`widget-core ==${it}`, 'other-widget-core ==1.0.1'])
    const project = await withPast(['1.0.0', '1.0.1'], filesAt, tagsAt, 'fix: a')
    await nextcut(project, 'release')
    expect(project.read('widget.cabal')).toBe(filesAt('1.0.2')['widget.cabal'])
  })

  test('are named where the last release moved them and this one does not', async () => {
    const filesAt = filesWith((it) => [`elsewhere ==${it}`])
    const project = await withPast(['1.0.0', '1.0.1'], filesAt, tagsAt, 'fix: a')
    expect(problemWith(await nextcut(project, 'plan'), 'left-behind')).toMatchObject({ file: 'widget.cabal', line: 6 })
  })
})
