import { publishedManifest } from '../../src/ecosystems/npm/plugins/published-manifest.ts'
import { inDependencyOrder } from '../../src/release/survey/packages/layout.ts'
import { findMembers } from '../../src/workspace/find.ts'
import { crate, json, PAIRS, view } from './workspaces.js'

const manifest = (key, range) => json({ name: 'b', version: '0.5.0', peerDependencies: { [key]: range } })
const published = (key, range) => {
  const settings = 'packages: [a, b]\ncatalog:\n  left: ^3.0.0\ncatalogs:\n  old:\n    left: ">=2"\n'
  return publishedManifest(
    view({ ...PAIRS.npm(''), 'pnpm-workspace.yaml': settings, 'b/package.json': manifest(key, range) }),
    'b',
  )
}

test.each([
  ['a', 'workspace:*', '1.2.3'],
  ['a', 'workspace:', '1.2.3'],
  ['a', 'workspace:^', '^1.2.3'],
  ['a', 'workspace:~', '~1.2.3'],
  ['a', 'workspace:>=1.0.0 <2', '>=1.0.0 <2'],
  ['a', 'workspace:../a', '1.2.3'],
  ['other', 'workspace:../a', 'npm:a@1.2.3'],
  ['other', 'workspace:a@^', 'npm:a@^1.2.3'],
  ['left', 'catalog:', '^3.0.0'],
  ['left', 'catalog:default', '^3.0.0'],
  ['left', 'catalog:old', '>=2'],
])('%s as %s is published as %s', async (key, range, expected) => {
  expect(await published(key, range)).toBe(manifest(key, expected))
})

test('a manifest with nothing to resolve is left', async () => {
  expect(await published('a', '^1.2.3')).toBeUndefined()
})

test.each(['workspace:*', 'catalog:'])('%s for an unknown package is refused', (range) =>
  expect(published('gone', range)).rejects.toMatchObject({
    problems: [{ code: 'unresolved-range', file: 'b/package.json', line: 5 }],
  }),
)

const CATALOG = { catalog: { left: '^3.0.0' } }

test.each([{ workspaces: { packages: ['b'], ...CATALOG } }, { workspaces: ['b'], ...CATALOG }])(
  "Bun's catalog is read from %j",
  async (top) => {
    const files = view({ 'package.json': json(top), 'b/package.json': manifest('left', 'catalog:') })
    expect(await publishedManifest(files, 'b')).toBe(manifest('left', '^3.0.0'))
  },
)

test.each([
  ['with a version', ', version = "1.0.0"', '', ['b', 'a']],
  ['without a version', '', '', ['a', 'b']],
  ['that depends on it in turn', ', version = "1.0.0"', '[dependencies]\na = { path = "../a" }', ['a', 'b']],
])('the order of a crate and its dev-dependency %s', async (_, version, back, order) => {
  const members = await findMembers(
    view({
      'Cargo.toml': '[workspace]\nmembers = ["a", "b"]\n',
      'a/Cargo.toml': crate('a', '1.0.0', `[dev-dependencies]\nb = { path = "../b"${version} }`),
      'b/Cargo.toml': crate('b', '1.0.0', back),
    }),
  )
  expect(inDependencyOrder(members.map((member) => [member])).map(([{ name }]) => name)).toEqual(order)
})
