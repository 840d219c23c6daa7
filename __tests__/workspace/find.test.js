import { findMembers } from '../../src/workspace/find.ts'
import { crate, json, PAIRS, project, view } from './workspaces.js'

async function outline(files) {
  return (await findMembers(view(files))).map(({ path, name, version, isPrivate, inheritsVersion, needs }) =>
    [path, name, version, isPrivate && 'private', inheritsVersion && 'inherits']
      .concat(needs.map((need) => `${need.isDev ? 'dev:' : '>'}${need.path}`))
      .filter(Boolean)
      .join(' '),
  )
}

const npm = (name, rest) => json({ name, version: '1.0.0', ...rest })

test.each([
  [
    'npm',
    {
      'package.json': json({ name: 'top', workspaces: ['./packages/*/'] }),
      'packages/a/package.json': npm('@s/a'),
      'packages/a/fixture/package.json': '{',
      'packages/b/package.json': npm('b', { private: true, devDependencies: { other: 'file:../a', left: '1.0.0' } }),
    },
    ['. top private', 'packages/a @s/a 1.0.0', 'packages/b b 1.0.0 private dev:packages/a'],
  ],
  ['Yarn 1', { 'package.json': json({ workspaces: { packages: ['a'] } }), 'a/package.json': npm('a') }, ['a a 1.0.0']],
  [
    'pnpm',
    {
      'pnpm-workspace.yaml': "packages:\n  - p/**\n  - '!**/test/**'\ncatalogs:\n  own:\n    a: ^1.0.0\n",
      'p/a/package.json': npm('a'),
      'p/a/test/package.json': npm('fixture'),
      'p/a/node_modules/x/package.json': npm('x'),
      'p/b/package.json': npm('b', { peerDependencies: { a: 'catalog:own' } }),
    },
    ['p/a a 1.0.0', 'p/b b 1.0.0 >p/a'],
  ],
  [
    'Cargo',
    {
      'Cargo.toml': crate(
        'top',
        '3.0.0',
        '[dev-dependencies]\nbase.workspace = true\nold = { path = "crates/old" }\n' +
          '[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/old"]\n' +
          '[workspace.package]\nversion = "1.0.0"\npublish = false\n' +
          '[workspace.dependencies]\nbase = { package = "a", path = "crates/a", version = "1" }',
      ),
      'crates/a/Cargo.toml': crate('a', '', '[target.unix.build-dependencies]\nm = { path = "../../macros" }'),
      'crates/b/Cargo.toml': crate('b', '0.1.0', 'publish.workspace = true'),
      'crates/old/Cargo.toml': crate('old', '0.1.0'),
      'macros/Cargo.toml': crate('m', '0.2.0', 'publish = []'),
    },
    [
      '. top 3.0.0 dev:crates/a',
      'crates/a a 1.0.0 inherits >macros',
      'crates/b b 0.1.0 private',
      'macros m 0.2.0 private',
    ],
  ],
  [
    'uv',
    {
      'pyproject.toml':
        '[project]\nname = "top"\nversion = "1"\n[tool.uv.workspace]\nmembers = ["p/*"]\nexclude = ["p/x"]\n',
      'p/a/pyproject.toml': project('a', '1.0', '[dependency-groups]\ndev = ["b", { include-group = "c" }]'),
      'p/b/pyproject.toml': project('b', '1.0', 'classifiers = ["Private :: Do Not Upload"]'),
      'p/c/pyproject.toml': project('c', '1.0', '[tool.uv]\npackage = false'),
      'p/x/pyproject.toml': project('x', '1.0'),
    },
    ['. top 1 private', 'p/a a 1.0 dev:p/b', 'p/b b 1.0 private', 'p/c c 1.0 private'],
  ],
  [
    'Go',
    {
      'go.mod': 'module example.com/widget/v2\n',
      'v3/go.mod': 'module example.com/widget/v3\n',
      'x/otel/go.mod': 'module example.com/widget/x/otel\r\nrequire (\r\n\texample.com/widget/v2 v2.0.0\r\n)\r\n',
      'tools/go.mod': 'module tools\nreplace (\n\texample.com/widget/v2 v2.0.0 => ../\n)\n',
      'x/testdata/go.mod': 'module a\n',
      'vendor/b/go.mod': 'module b\n',
    },
    ['. widget', 'tools tools private', 'v3 v3', 'x/otel x/otel >.'],
  ],
  [
    'two ecosystems',
    {
      'package.json': json({ name: 'scripts', workspaces: ['a'] }),
      'pyproject.toml': project('top', '2.0.0'),
      'Cargo.toml': '[workspace]\nmembers = ["a"]\n',
      'a/package.json': npm('a'),
      'a/Cargo.toml': crate('a-native', '0.0.0', 'publish = false\n[dependencies]\nb = { path = "../b" }'),
      'b/Cargo.toml': crate('b', '0.1.0'),
    },
    ['. top 2.0.0', 'a a 1.0.0 >b', 'b b 0.1.0'],
  ],
  ['no workspace', { 'package.json': npm('a'), 'site/package.json': '{', 'site/go.mod': 'module a\n' }, []],
  ['an empty workspace', { 'Cargo.toml': crate('a', '1.0.0', '[workspace]'), 'fuzz/Cargo.toml': '[' }, []],
  ['only settings', { 'package.json': npm('a'), 'pnpm-workspace.yaml': 'a: b\n', 'b/package.json': npm('b') }, []],
])('%s', async (_, files, expected) => expect(await outline(files)).toEqual(expected))

test('a project with one manifest is not even read', async () => {
  const read = []
  await findMembers({ list: () => ['Cargo.toml', 'package.json', 'src/a.rs'], read: (path) => void read.push(path) })
  expect(read).toEqual([])
})

test("a member's broken manifest is named", () =>
  expect(outline({ ...PAIRS.npm('*'), 'a/package.json': '{' })).rejects.toMatchObject({
    problems: [{ code: 'bad-file', file: 'a/package.json' }],
  }))

const PROBES = ['1.2.4', '1.3.0-rc.0', '1.3.0', '2.0.0']

test.each([
  ['npm', '^1.0.0', ['1.2.4', '1.3.0']],
  ['npm', '1.2.3', []],
  ['npm', '*', PROBES],
  ['npm', 'link:../a', PROBES],
  ['npm', 'workspace:*', []],
  ['npm', 'workspace:../a', []],
  ['npm', 'workspace:^', ['1.2.4', '1.3.0']],
  ['npm', 'workspace:~', ['1.2.4']],
  ['npm', 'workspace:a@~', ['1.2.4']],
  ['npm', 'npm:a@~1.2.0', ['1.2.4']],
  ['npm', 'npm:left@^1.0.0', undefined],
  ['npm', '^0.9.0', undefined],
  ['npm', 'latest', undefined],
  ['npm', 'github:s/a', undefined],
  ['cargo', '1.2.3', ['1.2.4', '1.3.0']],
  ['cargo', '= 1.2.3', []],
  ['cargo', '1.2.*', ['1.2.4']],
  ['cargo', '>=1.2, <1.3', ['1.2.4']],
  ['python', '', PROBES],
  ['python', '~=1.2.3', ['1.2.4']],
  ['python', '(>=1.2,<2,!=1.2.4)', ['1.3.0-rc.0', '1.3.0']],
  ['python', '==1.2.*', ['1.2.4']],
])('%s: %s admits %j', async (ecosystem, range, admitted) => {
  const [, { needs }] = await findMembers(view(PAIRS[ecosystem](range)))
  expect(needs[0] && PROBES.filter(needs[0].fits)).toEqual(admitted)
})

test.each([
  [
    'pnpm-lock.yaml',
    'importers:\n  b:\n    dependencies:\n      a:\n        specifier: ^1.0.0\n        version: 1.1.0\n',
  ],
  ['yarn.lock', '"a@npm:^1.0.0":\n  version: 1.1.0\n'],
])('what %s takes from the registry is no need', async (name, text) => {
  expect(await outline({ ...PAIRS.npm('^1.0.0'), [name]: text })).toEqual(['a a 1.2.3', 'b b 0.5.0'])
})
