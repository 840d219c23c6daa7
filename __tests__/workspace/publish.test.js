import { publishedManifest } from '../../src/ecosystems/npm/plugins/published-manifest.ts'
import { json, PAIRS, view } from './workspaces.js'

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
