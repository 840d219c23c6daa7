import { checkEntryFiles } from '../../src/ecosystems/npm/plugins/entry-files.ts'
import { managerOf } from '../../src/ecosystems/npm/plugins/manager.ts'
import { checkRanges, withRangesSettled } from '../../src/ecosystems/npm/plugins/packed-ranges.ts'
import { writeFiles } from '../support/files.js'
import { tempDir } from '../support/sandbox.js'
import { json, view } from '../workspace/workspaces.js'

const top = (manifest) => ({ 'package.json': json(manifest) })

test.each([
  [{}, undefined],
  [top({ packageManager: 'pnpm@10.1.0+sha512.ab' }), 'pnpm'],
  [{ 'package.json': '\uFEFF{\r\n  "packageManager": "bun@1.3.0"\r\n}\r\n', 'package-lock.json': '' }, 'bun'],
  [top({ devEngines: { packageManager: { name: 'pnpm', version: '^10.0.0' } } }), 'pnpm'],
  [top({ devEngines: { packageManager: [{ name: 'pnpm' }, { name: 'npm' }] } }), undefined],
  [top({ packageManager: 'yarn@4.1.0' }), 'yarn'],
  [top({ packageManager: 'yarn@1.22.22' }), 'npm'],
  [{ 'yarn.lock': '# yarn lockfile v1\n' }, 'npm'],
  [{ 'yarn.lock': '# Generated\r\n\r\n__metadata:\r\n  version: 8\r\n' }, 'yarn'],
  [{ 'pnpm-lock.yaml': '' }, 'pnpm'],
  [{ 'bun.lockb': '', 'yarn.lock': '' }, 'bun'],
  [{ 'pnpm-workspace.yaml': '', 'p/a/package-lock.json': '' }, 'npm'],
])('the manager under %j is %s', (files, manager) => {
  const root = tempDir()
  writeFiles(root, { 'p/a/package.json': '{}', ...files })
  expect(managerOf({ directory: root, path: '.' }, 'p/a')).toBe(manager)
  expect(managerOf({ directory: `${root}/p/a`, path: 'p/a' }, '.')).toBe(manager)
})

const PACKED = ['package.json', 'lib/index.js', 'lib/index.d.ts', 'lib/parts/a.js', 'cli.js', 'vendor/x.tgz']
const entryProblems = (manifest, mayLack = []) =>
  checkEntryFiles({ name: 'a', ...manifest }, PACKED, { file: 'package.json', mayLack })

test.each([
  { main: './lib/index.js', types: 'lib/index.d.ts', bin: './cli.js' },
  { main: 'lib', types: 'lib/index', bin: { a: 'cli.js' } },
  { main: 'lib/', typings: './lib/index.js', bin: null, exports: null },
  { main: '', types: 'index.d.ts', typesVersions: { '*': { '*': ['lib/*'] } } },
  { exports: { '.': { source: './src/a.ts', import: './lib/index.js' }, './x/*': './lib/parts/*.js', './no': null } },
  { exports: { './': './', './lib/': './lib/', '.': ['./lib/index.js', './old.js'] } },
])('%j names only what is packed', (manifest) => expect(entryProblems(manifest)).toEqual([]))

test.each([
  [{ main: 'dist/index.js' }, 'error', 'dist/index.js'],
  [{ main: 'index.js' }, 'error', 'index.js'],
  [{ main: 'lib/Index.js' }, 'error', 'lib/Index.js'],
  [{ types: 'cli.d.ts' }, 'error', 'cli.d.ts'],
  [{ bin: { a: 'cli.js', b: 'b.js' } }, 'error', 'b.js'],
  [{ exports: './lib/index' }, 'error', './lib/index'],
  [{ exports: { '.': { require: { types: './a.d.cts', default: './cli.js' } } } }, 'error', './a.d.cts'],
  [{ exports: { './*': './dist/*.js' } }, 'error', './dist/*.js'],
  [{ main: 'index.js', bin: 'cli.js' }, 'warning', 'index.js'],
  [{ bin: 'tool', scripts: { postinstall: 'node cli.js' } }, 'warning', 'tool'],
])('%j gives the level %s for %s, unless may_lack has it', (manifest, level, path) => {
  expect(entryProblems(manifest)).toMatchObject([{ level, message: expect.stringContaining(`lacks ${path},`) }])
  expect(entryProblems(manifest, [path])).toEqual([])
})

/** b asks for a as `source`, which the packer has made `packed`. a's package.json says `written`. */
async function settle({ source, packed = source, written, tagged, isPrivate, section = 'dependencies' }) {
  const asking = (range) => ({ name: 'b', version: '1.0.0', [section]: { a: range } })
  const files = view({
    ...top({ workspaces: ['*'] }),
    'a/package.json': json({ name: 'a', version: written }),
    'b/package.json': json(asking(source)),
  })
  const members = [{ name: 'a', path: 'a', ecosystem: 'npm', version: written, isPrivate }]
  const given = [
    { releasedVersionOf: async () => tagged },
    { files, path: '.', workspace: { path: '.', members } },
    { name: 'b', path: 'b', manifest: asking(source) },
  ]
  const manifest = JSON.parse(await withRangesSettled(...given, json(asking(packed))))
  const problems = await checkRanges(...given, { manifest, paths: PACKED })
  return problems[0]?.code ?? manifest[section].a
}

const PLACEHOLDER = '0.0.0-development'

test.each([
  [{ source: 'workspace:^', written: PLACEHOLDER, tagged: '2.4.0' }, '^2.4.0'],
  [{ source: 'workspace:*', packed: PLACEHOLDER, written: PLACEHOLDER, tagged: '2.4.0' }, '2.4.0'],
  [{ source: `~${PLACEHOLDER}`, written: PLACEHOLDER, tagged: '2.4.0' }, '~2.4.0'],
  [{ source: 'workspace:^', written: '1.0.0', tagged: '2.4.0' }, '^2.4.0'],
  [{ source: 'workspace:^', written: '2.4.1-dev', tagged: '2.4.0' }, '^2.4.0'],
  [{ source: 'workspace:^', written: '2.5.0', tagged: '2.4.0' }, '^2.5.0'],
  [{ source: 'workspace:^', packed: '^2.3.0', written: '2.4.0' }, '^2.4.0'],
  [{ source: 'workspace:^1.0.0', written: '1.0.0', tagged: '1.4.0' }, '^1.0.0'],
  [{ source: 'workspace:*', written: '0.0.0', tagged: '0.0.0' }, '0.0.0'],
  [{ source: 'workspace:*', written: '0.0.0', isPrivate: true, section: 'devDependencies' }, '0.0.0'],
  [{ source: 'workspace:*', written: '0.0.0', isPrivate: true }, 'unresolved-range'],
  [{ source: 'workspace:^', written: PLACEHOLDER }, 'unresolved-range'],
  [{ source: 'file:vendor/x.tgz' }, 'file:vendor/x.tgz'],
  [{ source: 'file:../a' }, 'unresolved-range'],
  [{ source: 'link:../a' }, 'unresolved-range'],
  [{ source: 'patch:a@npm%3A1.0.0#~/a.patch' }, 'unresolved-range'],
])('%j comes to %s', async (scene, outcome) => expect(await settle(scene)).toBe(outcome))
