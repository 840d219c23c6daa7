// The package managers write the lock files, and judge them after the move. Nothing here uses the network.
import { readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { publishedManifest } from '../../src/ecosystems/npm/plugins/published-manifest.ts'
import { listFiles, writeFiles } from '../support/files.js'
import { makeHome, run, tempDir } from '../support/sandbox.js'
import { crate, json, moved, view } from '../workspace/workspaces.js'

const installed = (path) => [process.execPath, fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url))]
const PNPM = installed('pnpm/bin/pnpm.cjs')
const YARN = installed('@yarnpkg/cli-dist/bin/yarn.js')
const env = {
  RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup'),
  YARN_ENABLE_NETWORK: '0',
  YARN_ENABLE_TELEMETRY: '0',
}

function sandbox(files) {
  const options = { cwd: tempDir('workspace'), home: makeHome(), env }
  writeFiles(options.cwd, files)
  const attempt = ([command, ...args]) => run(command, args, options)
  async function tool(command) {
    const { code, stdout, stderr } = await attempt(command)
    if (code !== 0) throw new Error(stdout + stderr)
    return stdout
  }
  const read = (path) => readFileSync(join(options.cwd, path), 'utf8')
  return { dir: options.cwd, attempt, tool, read }
}

async function expectValid(sources, { lock, write, check }) {
  const first = sandbox(sources)
  await first.tool(write)
  const files = { ...sources, [lock]: first.read(lock) }
  const result = await moved(files, { 'p/a': '2.0.0-rc.0', 'p/b': '1.1.0', 'p/c': '1.0.1' })

  const second = sandbox(result)
  await second.tool(check)
  // The tool has nothing to add.
  await second.tool(write)
  expect(second.read(lock)).toBe(result[lock])

  // The check can fail: here one package has not moved.
  const left = Object.entries(sources).filter(([path]) => path.startsWith('p/b/'))
  const stale = await sandbox({ ...result, ...Object.fromEntries(left) }).attempt(check)
  expect(stale.code).not.toBe(0)
}

const packages = (extra = {}) => ({
  'package.json': json({ name: 'top', private: true, workspaces: ['p/*'], devDependencies: { '@s/a': '1.2.3' } }),
  'p/a/package.json': json({ name: '@s/a', version: '1.2.3' }),
  'p/b/package.json': json({ name: 'b', version: '1.0.0', dependencies: { '@s/a': '^1.2.3' } }),
  'p/c/package.json': json({
    name: 'c',
    version: '1.0.0',
    peerDependencies: { b: '^1.0.0', '@s/a': '>=1.0.0 <2' },
    devDependencies: { b: '^1.0.0', '@s/a': '1.x' },
  }),
  'p/d/package.json': json({
    name: 'd',
    version: '1.0.0',
    dependencies: { b: '^1.0.0' },
    optionalDependencies: { c: '1.0.0' },
  }),
  'p/e/package.json': json({ name: 'e', version: '1.0.0', ...extra }),
})

test.each([2, 3])('npm ci accepts version %i of its lock file', (version) =>
  expectValid(packages(), {
    lock: 'package-lock.json',
    write: ['npm', 'install', '--offline', `--lockfile-version=${version}`],
    check: ['npm', 'ci', '--offline'],
  }),
)

const PNPM_FILES = {
  ...packages({
    dependencies: { '@s/a': 'catalog:', b: 'workspace:^', old: 'workspace:@s/a@~1.2.3' },
    peerDependencies: { c: '<=1.0.0' },
    devDependencies: { d: 'workspace:*', near: 'workspace:../d' },
  }),
  'pnpm-workspace.yaml': "packages: [p/*]\nlinkWorkspacePackages: true\ncatalog:\n  '@s/a': ^1.2.3\n",
}

test('pnpm accepts its frozen lock file', () =>
  expectValid(PNPM_FILES, {
    lock: 'pnpm-lock.yaml',
    write: [...PNPM, 'install', '--offline', '--fix-lockfile'],
    check: [...PNPM, 'install', '--frozen-lockfile', '--offline'],
  }))

test('pnpm packs the same ranges', async () => {
  const { dir, tool } = sandbox(PNPM_FILES)
  await tool([...PNPM, 'install', '--offline'])
  await tool([...PNPM, '--dir', 'p/e', 'pack', '--pack-destination', dir])
  const archive = listFiles(dir).find((name) => name.endsWith('.tgz'))
  const packed = JSON.parse(await tool(['tar', '-xOzf', archive, 'package/package.json']))
  expect(JSON.parse(await publishedManifest(view(PNPM_FILES), 'p/e'))).toEqual(packed)
})

test('Yarn accepts its immutable lock file', () =>
  expectValid(
    {
      ...packages({ dependencies: { '@s/a': 'workspace:~1.2.3', b: 'workspace:^', c: 'catalog:' } }),
      '.yarnrc.yml': 'catalog:\n  c: 1.0.0\n',
      'yarn.lock': '',
    },
    { lock: 'yarn.lock', write: [...YARN, 'install'], check: [...YARN, 'install', '--immutable'] },
  ))

test('cargo accepts the workspace and its lock file', () =>
  expectValid(
    {
      'Cargo.toml':
        '[workspace]\nmembers = ["p/*"]\nresolver = "2"\n[workspace.package]\nversion = "1.2.3"\n' +
        '[workspace.dependencies]\na = { path = "p/a", version = "1.2" }\n[patch.crates-io]\nb = { path = "p/b" }\n',
      'p/a/Cargo.toml': crate('a'),
      'p/b/Cargo.toml': crate('b', '1.0.0', '[dependencies]\na.workspace = true'),
      'p/c/Cargo.toml': crate('c', '1.0.0', '[dependencies]\nb = "=1.0.0"'),
      'p/d/Cargo.toml': crate('d', '', '[dev-dependencies]\nx = { package = "a", path = "../a", version = ">=1, <2" }'),
      ...Object.fromEntries([...'abcd'].map((name) => [`p/${name}/src/lib.rs`, ''])),
    },
    {
      lock: 'Cargo.lock',
      write: ['cargo', 'generate-lockfile', '--offline'],
      check: ['cargo', 'metadata', '--locked', '--offline', '--format-version=1'],
    },
  ))
