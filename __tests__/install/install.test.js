// The committed dist/, installed in each of the three ways, on the oldest Node that it supports and on the action's.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { basename, delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { writeFiles } from '../support/files.js'
import { REPOSITORY_ROOT } from '../support/product.js'
import { runAction } from '../support/runner.js'
import { git, run, tempDir } from '../support/sandbox.js'
import { widget } from '../support/widget.js'

// Scripts run on the Node 24 that npm installed. The machine's own, which the workflow makes 20.20, is further down PATH.
const machines = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .map((folder) => join(folder, basename(process.execPath)))
  .find(existsSync)
const NODES = [machines, process.execPath].map((path) => [
  execFileSync(path, ['--version'], { encoding: 'utf8' }).trim(),
  path,
])

const CONSUMER = `import { plan, type Result } from 'nextcut'
const result: Result = await plan({ bump: 'minor' })
// @ts-expect-error
export const wrong: number = result.status
`

let exported
let sources

async function succeeds(node, command, args, options) {
  const env = { PATH: dirname(node) + delimiter + process.env.PATH, ...options.env }
  const { code, stdout, stderr } = await run(command, args, { ...options, env, shell: process.platform === 'win32' })
  expect([code, code === 0 ? '' : stdout + stderr]).toEqual([0, ''])
  return stdout
}

beforeAll(async () => {
  const repository = tempDir('nextcut')
  await git(repository, ['init', '--quiet', '--bare', '--initial-branch=main'])
  await git(repository, ['-c', 'safe.directory=*', 'fetch', '--quiet', '--depth=1', REPOSITORY_ROOT, 'HEAD:main'])
  exported = tempDir('export')
  await git(repository, [`--work-tree=${exported}`, 'checkout', 'main', '--', '.'])
  const cwd = tempDir('packed')
  const tarball = await succeeds(process.execPath, 'npm', ['pack', '--loglevel=error', exported], { cwd })
  sources = { 'a tarball': join(cwd, tarball.trim()), 'a git URL': `git+${pathToFileURL(repository)}` }
})

describe.each(NODES)('on Node %s', (_, node) => {
  test.each(['a tarball', 'a git URL'])(
    'installed from %s, npx releases and the library type-checks',
    async (source) => {
      const project = await widget({ files: { '.gitignore': 'node_modules/\n' } })
      const options = { cwd: project.dir, home: project.home }
      await succeeds(node, 'npm', ['install', '--no-save', '--no-package-lock', sources[source]], options)
      expect(JSON.parse(await succeeds(node, 'npx', ['--no', 'nextcut', 'release', '--json'], options)).status).toBe(
        'released',
      )
      expect(await project.remoteGit('show', 'v1.3.0:package.json')).toContain('"version": "1.3.0"')

      const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] }
      writeFiles(project.dir, { 'use.mts': CONSUMER, 'tsconfig.json': JSON.stringify({ compilerOptions }) })
      await succeeds(node, 'node', [join(REPOSITORY_ROOT, 'node_modules/typescript/bin/tsc')], options)
      const notices = readFileSync(join(project.dir, 'node_modules/nextcut/dist/THIRD-PARTY-NOTICES.txt'), 'utf8')
      expect(notices).toMatch(/^semver \S+ \(ISC\)\n\nThe ISC License/m)
    },
  )

  test('the action runs from a bare export', async () => {
    expect(existsSync(join(exported, 'node_modules'))).toBe(false)
    const { github } = await widget({ onGitHub: true })
    expect((await runAction(github, { action: exported, node })).outputs).toMatchObject({
      status: 'released',
      tag: 'v1.3.0',
    })
    expect(github.releases).toMatchObject([{ tag_name: 'v1.3.0', draft: false }])
  })
})
