// Each row of the tables in docs/migrating.md is a test.
import { stringify } from 'yaml'
import { findTools } from '../../src/config/foreign/find.ts'
import { translate } from '../../src/config/foreign/read.ts'
import { OTHER_TOOLS } from '../../src/config/foreign/table.ts'
import { writeIni } from '../../src/config/syntax/ini-writer.ts'
import { load } from '../config/loading.js'
import { readPage } from '../support/docs.js'
import { widget } from '../support/widget.js'

const sections = new Map(
  readPage('docs/migrating.md')
    .split(/^## /m)
    .map((text) => [text.split('\n', 1)[0], text]),
)
const spansOf = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code)
const rowsOf = (heading) =>
  sections
    .get(heading)
    .match(/^\|.*/gm)
    .map((row) => row.split('|').slice(1, -1))
    .filter(([first]) => !/^ (?:---|There|Where|Tool) $/.test(first))

const crate = (name) => `[package]\nname = "${name}"\nversion = "1.2.3"\n`
const PROJECT = {
  'package.json': '{ "name": "widget", "version": "1.2.3", "workspaces": ["packages/*"] }',
  'packages/core/package.json': '{ "name": "core", "version": "1.2.3" }',
  'packages/cli/package.json': '{ "name": "cli", "version": "1.2.3" }',
  'charts/web/Chart.yaml': 'name: web\nversion: 1.2.3\nappVersion: 1.2.3\n',
  'pyproject.toml': '[project]\nname = "widget"\nversion = "1.2.3"\n',
  'docs/conf.py': 'release = "1.2.3"\n',
  'go.mod': 'module example.com/widget // v1.2.3\n',
  'widget.json': '{ "version": "1.2.3" }',
  'README.md': 'widget==1.2.3 <!-- x-release-please-version -->\n',
  '.release-please-manifest.json': '{ ".": "1.2.3" }',
}
const CRATES = {
  'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n',
  'crates/lid/Cargo.toml': crate('lid'),
  'crates/pot/Cargo.toml': crate('pot'),
  'README.md': 'lid 1.2.3\n',
}

const inJson = (file, base) => (piece) => ({
  ...PROJECT,
  [file]: JSON.stringify({ ...base, ...JSON.parse(`{${piece}}`) }),
})
const inToml =
  (file, start, files = PROJECT) =>
  (piece) => ({ ...files, [file]: `${start}\n${piece}\n` })
const PROJECT_WITH = {
  changesets: inJson('.changeset/config.json'),
  'release-please': inJson('release-please-config.json', { packages: { '.': {} } }),
  'semantic-release': (piece) => inJson('.releaserc.json')(piece.startsWith('[') ? `"plugins": [${piece}]` : piece),
  'release-plz': inToml('release-plz.toml', '', CRATES),
  knope: inToml('knope.toml', ''),
  'release-it': inJson('.release-it.json'),
  lerna: inJson('lerna.json', { version: '1.2.3' }),
  'commit-and-tag-version': inJson('.versionrc'),
  'python-semantic-release': inToml('releaserc.toml', '[semantic_release]'),
  'bump-my-version': inToml('.bumpversion.toml', '[tool.bumpversion]'),
  commitizen: inToml('.cz.toml', '[tool.commitizen]\nversion = "1.2.3"'),
  'cargo-release': inToml('release.toml', '', CRATES),
}

const viewOf = (files) => ({ list: () => Object.keys(files), read: (path) => files[path] })

function linesOf({ root, sections: all }) {
  const lines = (entries, start) => entries.flatMap(({ key, value }) => [`${start}${key}`, `${start}${key} = ${value}`])
  const header = ({ plugin, name }) => `[${plugin}${name ? ` / ${name}` : ''}]`
  return [...lines(root, ''), ...all.flatMap((each) => [header(each), ...lines(each.entries, `${header(each)} `)])]
}

async function translated(files) {
  const to = await translate(findTools(viewOf(files))[0], viewOf(files), '.')
  return { to, plan: linesOf(to.source('plan')), init: linesOf(to.source('init')) }
}

describe.each(OTHER_TOOLS.map(({ name }) => name))('%s', (tool) => {
  test.each(rowsOf(tool))('%s', async (there, here, withInit) => {
    const [piece = ''] = spansOf(there)
    const files = there.includes('A workflow')
      ? { ...PROJECT_WITH[tool](''), '.github/workflows/old.yml': `steps:\n  - ${piece}\n` }
      : PROJECT_WITH[tool](piece)
    const { to, plan, init } = await translated(files)
    const promised = [...spansOf(here), ...spansOf(withInit)]
    expect(plan).toEqual(expect.arrayContaining(spansOf(here)))
    expect(plan.filter((line) => spansOf(withInit).includes(line))).toEqual([])
    expect(plan.filter((line) => /\b(?:publish|mode|assets)$|Run::/.test(line))).toEqual([])
    expect(init).toEqual(expect.arrayContaining(promised))
    expect([...to.unused(), ...to.dropped].map((each) => each.name ?? each.key.name)).toEqual([])
    expect((await load(writeIni(to.source('init')))).problems).toEqual([])
  })
})

const places = rowsOf('Which config counts').flatMap(([first, cell]) => {
  const tool = /^ \[([\w-]+)\]/.exec(first)?.[1]
  return tool ? spansOf(cell).map((file) => [tool, file]) : []
})

test('the table of places has all that are read', () => {
  const read = OTHER_TOOLS.flatMap(({ name, locations }) => locations.map(([file]) => `${name} ${file}`))
  expect(places.map((each) => each.join(' '))).toEqual([...new Set(read.filter((each) => !/\.[cm]?[jt]s$/.test(each)))])
})

/** A setting of each tool, and what it becomes. */
const TAGS = {
  changesets: [{ access: 'public' }, 'publish = npm'],
  'release-please': [{ packages: { '.': { component: 'x', 'include-v-in-tag': false } } }],
  'semantic-release': [{ tagFormat: 'x-${version}' }],
  'release-plz': [{ workspace: { git_tag_name: 'x-{{ version }}' } }],
  knope: [{ package: { changelog: 'NEWS.md' } }, 'changelog = NEWS.md'],
  'release-it': [{ git: { tagName: 'x-${version}' } }],
  lerna: [{ version: '1.2.3', tagVersionPrefix: 'x-' }],
  'commit-and-tag-version': [{ tagPrefix: 'x-' }],
  'python-semantic-release': [{ tag_format: 'x-{version}' }],
  'bump-my-version': [{ tag_name: 'x-{new_version}' }],
  commitizen: [{ tag_format: 'x-$version' }],
  'cargo-release': [{ 'tag-name': 'x-{{version}}' }],
}

function written(file, keys, settings) {
  const nested = keys.reduceRight((inner, key) => ({ [key]: inner }), settings)
  if (!/\.(?:toml|cfg)$/.test(file)) return /ya?ml$|releaserc$/.test(file) ? stringify(nested) : JSON.stringify(nested)
  const [[key, value]] = Object.entries(settings)
  if (typeof value === 'object') return written(file, [...keys, key], value)
  return `${keys.length > 0 ? `[${keys.join('.')}]\n` : ''}${key} = ${file.endsWith('.cfg') ? value : `"${value}"`}\n`
}

test.each(places)('%s is read from %s', async (tool, file) => {
  const [settings, line = 'tag_format = x-%v'] = TAGS[tool]
  for (const [, ...keys] of OTHER_TOOLS.find(({ name }) => name === tool).locations.filter(([it]) => it === file)) {
    const files = {
      'Cargo.toml': '',
      '.github/workflows/a.yml': 'run: changeset publish',
      [file]: written(file, keys, settings),
    }
    expect(findTools(viewOf(files)).map((found) => found.tool.name)).toEqual([tool])
    expect((await translated(files)).init).toContain(line)
  }
})

test('the commands work', async () => {
  const project = await widget()
  for (const [, cell] of rowsOf('Commands')) {
    const args = spansOf(cell)[0].match(/(?<=")[^"]+(?=")|[^\s"]+/g)
    expect({ args, code: (await project.nextcut(args.slice(1))).code }).toEqual({ args, code: 0 })
    await project.commit('fix: oil the gears')
  }
  expect((await project.git('tag')).split('\n')).toEqual(['v1.2.3', 'v1.3.0', 'v1.3.0-rc.0'])
})
