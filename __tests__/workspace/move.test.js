import fc from 'fast-check'
import { findMembers } from '../../src/workspace/find.ts'
import { moveVersions } from '../../src/workspace/move.ts'
import { after, before } from '../stamp/stamping.js'
import { crate, json, moved, PAIRS, project, view } from './workspaces.js'

// The range, a's new version, and the range afterwards: where b stays, and (if that differs) where b is released too.
const RANGES = [
  ['npm', '^1.2.3', '1.3.0', '^1.2.3', '^1.3.0'],
  ['npm', '^1.2.3', '1.3.0-rc.0', '^1.3.0-rc.0'],
  ['npm', '1.2.3', '1.2.4', '1.2.4'],
  ['npm', '^1', '1.3.0', '^1'],
  ['npm', '1.x', '2.1.0', '2.x'],
  ['npm', '1.2', '2.1.0', '2.1'],
  ['npm', '1.x', '2.0.0-rc.0', '^2.0.0-rc.0'],
  ['npm', '>=1.0.0 <2', '1.3.0', '>=1.0.0 <2'],
  ['npm', '>1.0.0 <2.0.0-0', '2.0.0', '>=2.0.0 <3.0.0-0'],
  ['npm', '^0.9.0 || ^1.0.0', '2.0.0', '^0.9.0 || ^1.0.0 || ^2.0.0'],
  ['npm', '1.0.0 - 1.5.0', '2.0.0', '1.0.0 - 1.5.0 || ^2.0.0'],
  ['npm', 'workspace:~1.2.3', '2.0.0', 'workspace:~2.0.0'],
  ['npm', 'npm:a@^1.2.3', '2.0.0', 'npm:a@^2.0.0'],
  ['npm', 'workspace:*', '2.0.0', 'workspace:*'],
  ['npm', 'workspace:^', '2.0.0', 'workspace:^'],
  ['npm', '*', '2.0.0-rc.0', '*'],
  ['npm', '^0.9.0', '2.0.0', '^0.9.0'],
  ['cargo', '1.2.0', '1.3.0', '1.2.0', '1.3.0'],
  ['cargo', '1', '2.0.0', '2.0.0'],
  ['cargo', '=1.2.3', '1.3.0+build', '=1.3.0'],
  ['cargo', '>=1.2, <1.3', '1.3.1', '>=1.3.1, <1.4'],
  ['python', '>=1.2.3', '1.3.0', '>=1.2.3', '>=1.3.0'],
  ['python', '==1.2.3', '1.3.0-rc.1', '==1.3.0rc1'],
  ['python', '~=1.2', '2.0.0', '~=2.0'],
  ['python', '==1.2.*', '1.3.0', '==1.3.*'],
  ['python', '(>=1.2, <2)', '2.0.0', '(>=2.0.0, <3)'],
]

const manifestOfB = (files) => Object.entries(files).find(([path]) => path.startsWith('b/'))[1]

test.each(RANGES.map(([ecosystem, range, a, alone, together = alone]) => [ecosystem, range, a, alone, together]))(
  '%s: %s at %s becomes %s, and %s in a released package',
  async (ecosystem, range, a, alone, together) => {
    const pair = PAIRS[ecosystem]
    expect(manifestOfB(await moved(pair(range), { a }))).toBe(manifestOfB(pair(alone)))
    expect(manifestOfB(await moved(pair(range), { a, b: '0.6.0' }))).toBe(
      manifestOfB(pair(together)).replace('0.5.0', '0.6.0'),
    )
  },
)

test('whatever the new version, a need stays a need', () => {
  const suffix = fc.constantFrom('', '-rc.0', '-beta.2')
  const version = fc
    .tuple(fc.nat(3), fc.nat(12), fc.nat(4), suffix)
    .map(([x, y, z, rest]) => `${x + 1}.${y}.${z}${rest}`)
  const row = fc.constantFrom(...RANGES.filter(([, range]) => range !== '^0.9.0'))
  const section = fc.constantFrom('dependencies', 'peerDependencies')
  return fc.assert(
    fc.asyncProperty(row, version, section, async ([ecosystem, range], a, kind) => {
      const [, b] = await findMembers(view(await moved(PAIRS[ecosystem](range, kind), { a })))
      expect(b.needs).toMatchObject([{ path: 'a' }])
    }),
    { seed: 6, numRuns: 400 },
  )
})

test.each([
  ['^1.2.3', '1.3.0', '^1.2.3'],
  ['^1.2.3', '2.0.0', '^2.0.0'],
  ['>=1.0.0 <2', '2.0.0', '>=1.0.0 <3'],
])('the peer range %s at %s becomes %s', async (range, a, expected) => {
  const files = await moved(PAIRS.npm(range, 'peerDependencies'), { a, b: '0.6.0' })
  expect(JSON.parse(files['b/package.json']).peerDependencies.a).toBe(expected)
})

test.each([
  ['>=0.9.0', ['1.3.0-next.0', '1.3.0-next.1', '1.3.0'], '>=0.9.0 || ^1.3.0-next.0', '>=0.9.0'],
  ['^1.0.0', ['1.2.4-rc.0', '1.3.0-rc.0', '1.3.0'], '^1.0.0 || ^1.3.0-rc.0', '^1.0.0'],
  ['^1.0.0', ['2.0.0-rc.0', '2.0.0'], '^2.0.0-rc.0', '^2.0.0'],
  ['^0.9.0 || ^1.0.0', ['2.0.0-rc.0', '2.0.0'], '^0.9.0 || ^1.0.0 || ^2.0.0-rc.0', '^0.9.0 || ^1.0.0 || ^2.0.0'],
])('the peer range %s, through %j, is %s and then %s', async (range, versions, ...expected) => {
  let files = PAIRS.npm(range, 'peerDependencies')
  const ranges = []
  for (const a of versions) {
    files = await moved(files, { a })
    ranges.push(JSON.parse(files['b/package.json']).peerDependencies.a)
  }
  expect(ranges.slice(-2)).toEqual(expected)
})

const sharing = (range) => ({
  'Cargo.toml': `[workspace]\nmembers = ["*"]\n[workspace.dependencies]\na = { path = "a", version = "${range}" }\n`,
  'a/Cargo.toml': crate('a', '«»'),
  'b/Cargo.toml': crate('b', '«»', '[dependencies]\na.workspace = true'),
})

test.each([
  [
    'a placeholder is replaced',
    { ...PAIRS.npm('«0.0.0-dev|1.3.0»'), 'a/package.json': json({ name: 'a', version: '«0.0.0-dev|1.3.0»' }) },
    ['a'],
  ],
  ['a shared range that fits follows when its users are released', sharing('«»'), ['a', 'b']],
  [
    'also when only some of them are',
    { ...sharing('«»'), 'c/Cargo.toml': crate('c', '1.2.3', '[dependencies]\na.workspace = true') },
    ['a', 'b'],
  ],
  [
    'but not when none is',
    { ...sharing('1.2.3'), 'b/Cargo.toml': crate('b', '1.2.3', '[dependencies]\na.workspace = true') },
    ['a'],
  ],
  [
    "the top crate's version is not the shared one",
    {
      'Cargo.toml': crate('top', '«»', '[workspace]\nmembers = ["a"]\n[workspace.package]\nversion = "1.2.3"'),
      'a/Cargo.toml': crate('a'),
    },
    ['.'],
  ],
  [
    'the crate behind a package keeps a version of its own',
    {
      ...PAIRS.npm('*'),
      ...PAIRS.cargo('0.1'),
      'a/package.json': json({ name: 'a', version: '«»' }),
      'a/Cargo.toml': crate('a', '0.1.0'),
    },
    ['a'],
  ],
  [
    'uv.lock',
    {
      ...PAIRS.python('==«»'),
      'a/pyproject.toml': project('a.core', '«»'),
      'uv.lock':
        '[[package]]\nname = "a-core"\nversion = "«»"\nsource = { editable = "a" }\n\n' +
        '[[package]]\nname = "b"\nversion = "0.5.0"\nsource = { editable = "b" }\n',
    },
    ['a'],
  ],
  [
    'lock files of old, with CRLF',
    {
      ...PAIRS.npm('~«»'),
      'a/package.json': json({ name: 'a', version: '«»' }),
      'package-lock.json': json({
        lockfileVersion: 1,
        dependencies: { b: { version: 'file:b', requires: { a: '~«»' } } },
      }),
      'pnpm-lock.yaml':
        'importers:\r\n  b:\r\n    specifiers:\r\n      a: ~«»\r\n    dependencies:\r\n      a: link:../a\r\n',
      'yarn.lock':
        '"a@workspace:a, a@~«»":\r\n  resolution: "a@workspace:a"\r\n\r\n' +
        '"b@workspace:b":\r\n  resolution: "b@workspace:b"\r\n  dependencies:\r\n    a: ~«»\r\n',
    },
    ['a'],
  ],
  [
    "Yarn 1's lock file holds no member",
    {
      ...PAIRS.npm('~«»'),
      'a/package.json': json({ name: 'a', version: '«»' }),
      'yarn.lock': '# yarn lockfile v1\n\nleft@~1.2.3:\n  version "1.2.3"\n  dependencies:\n    right "~1.2.3"\n',
    },
    ['a'],
  ],
])('%s', async (_, sample, paths) => {
  expect(await moved(before(sample), Object.fromEntries(paths.map((path) => [path, '1.3.0'])))).toEqual(after(sample))
})

const inheriting = {
  'Cargo.toml': '[workspace]\nmembers = ["*"]\n[workspace.package]\nversion = "1.2.3"\n',
  'a/Cargo.toml': crate('a'),
  'b/Cargo.toml': crate('b'),
}

test.each([
  ['shared-version', inheriting, { a: '1.3.0', b: '2.0.0' }],
  ['unspellable-version', PAIRS.python(''), { a: '1.3.0-next.1' }],
  ['bad-file', { ...PAIRS.npm('1.2.3'), 'package-lock.json': '{' }, { a: '1.3.0' }],
])('%s is refused', async (code, files, versions) => {
  const { problems } = await moveVersions(view(files), new Map(Object.entries(versions)))
  expect(problems).toMatchObject([{ level: 'error', code }])
})

test.each([
  ['1.2.3', '1.2.4', '1.2.4'],
  ['1.2.0', '1.2.4', '1.2.0'],
  ['1.2.0', '1.3.0', '1.3.0'],
])("Cargo's floor %s, at the release of %s, is %s", async (floor, version, expected) => {
  const files = await moved(PAIRS.cargo(floor), { a: version, b: '0.5.1' })
  expect(files['b/Cargo.toml']).toContain(`version = "${expected}" }`)
})

test.each([
  ['1.2.3', '1.3.0'],
  ['1.1.0', '1.1.0'],
])("Go's requirement on %s is then on %s", async (required, expected) => {
  const user = (it) => `module example.com/a/b\nrequire example.com/a v${it}\nreplace example.com/a => ../\n`
  const files = { 'go.mod': 'module example.com/a\n', 'b/go.mod': user(required) }
  const { edits } = await moveVersions(view(files), new Map([['.', '1.3.0']]), new Map([['.', '1.2.3']]))
  expect(edits[0]?.text ?? files['b/go.mod']).toBe(user(expected))
})
