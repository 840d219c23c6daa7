// The real pnpm and Yarn pack, a real Verdaccio takes the tarball, and npm installs it.
import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { writeFiles } from '../support/files.js'
import { REPOSITORY_ROOT } from '../support/product.js'
import { createProject } from '../support/project.js'
import { freshName, startRegistry } from '../support/registry.js'
import { run, tempDir } from '../support/sandbox.js'
import { expectRefusal, nextcut } from '../support/widget.js'
import { json, touch } from '../support/workspace.js'

const env = {
  PATH: join(REPOSITORY_ROOT, 'node_modules/.bin') + delimiter + process.env.PATH,
  YARN_ENABLE_NETWORK: '0',
  YARN_ENABLE_TELEMETRY: '0',
}

const MANAGERS = {
  npm: { files: {}, install: ['install', '--offline'] },
  pnpm: { files: { 'pnpm-workspace.yaml': 'packages: [packages/*]\n' }, install: ['install', '--offline'] },
  yarn: { files: { '.yarnrc.yml': '', 'yarn.lock': '' }, install: ['install'] },
}

/** lib follows core, and is used from its source in the repository and from its build outside. */
async function scene(manager, { version = '2.4.0', config = '', top, lib, installs = true } = {}) {
  const registry = await startRegistry()
  const [core, name] = [freshName('core'), freshName('lib')]
  const project = await createProject({
    files: {
      'package.json': json({ name: 'top', private: true, workspaces: ['packages/*'], ...top }),
      'nextcut.ini': `${config}\n[NPM::Publish]\n`,
      '.gitignore': 'node_modules\ndist\n.yarn\n.pnp.*\n',
      LICENSE: 'The licence.\n',
      'packages/core/package.json': json({ name: core, version }),
      'packages/core/index.js': 'module.exports = 20\n',
      'packages/lib/src/index.ts': `module.exports = require('${core}') + 22\n`,
      'packages/lib/package.json': json({
        ...{ name, version, files: ['dist'], dependencies: { [core]: 'workspace:^' } },
        ...{ exports: './src/index.ts', publishConfig: { exports: './dist/index.js' } },
        scripts: { prepublishOnly: `node -e "fs.cpSync('src/index.ts', 'dist/index.js')"` },
        ...lib,
      }),
      ...MANAGERS[manager].files,
    },
  })
  registry.configure(project)
  async function tool(args, folder = '.') {
    const output = await run(manager, args, { cwd: join(project.dir, folder), home: project.home, env })
    expect(output).toMatchObject({ code: 0 })
  }
  if (installs) await tool(MANAGERS[manager].install)
  await project.commit('chore: lock')
  for (const each of [core, name]) await project.tag(`${each}@2.4.0`)
  await touch(project, 'feat: more', 'lib')
  await project.push()
  const published = async () => (await registry.view(name)).versions['2.5.0']
  return { registry, project, core, name, tool, published }
}

test.each([
  ['pnpm', { devEngines: { packageManager: { name: 'pnpm', onFail: 'download' } } }],
  ['yarn', {}],
])('what is published is what %s packs, and it installs and runs', async (manager, top) => {
  const { registry, project, core, name, tool } = await scene(manager, { top })
  await touch(project, 'fix: the core', 'core')
  await project.push()
  expect(await nextcut(project, 'release', [], { env })).toMatchObject({ status: 'released', problems: [] })

  const user = tempDir('user')
  await tool(['pack', '--out', join(user, 'own.tgz')], 'packages/lib')
  expect((await registry.tarball(name, '2.5.0')).equals(readFileSync(join(user, 'own.tgz')))).toBe(true)
  await registry.npm(['install', '--prefix', '.', name], user)
  const script = `require('${name}') + ' ' + require('${core}/package.json').version`
  expect((await run(process.execPath, ['-p', script], { cwd: user })).stdout).toBe('42 2.4.1\n')
})

const BUILT = { exports: './dist/index.js', publishConfig: undefined }

test.each(['npm', 'pnpm'])("in mode tag with %s, a placeholder gives way to the sibling's tag", async (manager) => {
  const options = { version: '0.0.0-development', config: 'mode = tag', lib: BUILT, installs: manager !== 'npm' }
  const { registry, project, core, published } = await scene(manager, options)
  // The second run has only the tags to go by.
  registry.intercept(({ method }) => method === 'PUT' && { status: 500 })
  expect((await nextcut(project, 'release', [], { env })).status).toBe('unfinished')
  registry.intercept()
  const machine = manager === 'npm' ? await project.clone({ depth: 1 }) : project
  registry.configure(machine)
  expect((await nextcut(machine, 'release', [], { env })).status).toBe('resumed')
  expect((await published()).dependencies).toEqual({ [core]: '^2.4.0' })
})

describe('where pnpm does not run', () => {
  const bin = tempDir('bin')
  writeFiles(bin, { pnpm: '#!/bin/sh\nexit 1\n', 'pnpm.cmd': '@exit 1\r\n' }, { mode: 0o755 })
  const without = { env: { PATH: bin + delimiter + env.PATH } }

  test('a package that needs it is refused', async () => {
    const { project } = await scene('pnpm', { installs: false, lib: { scripts: {} } })
    await expectRefusal(project, ['npm-package', 'npm-missing-file'], without)
  })

  test('npm packs any other, whatever devEngines says, with a warning', async () => {
    const lib = { ...BUILT, devEngines: { packageManager: { name: 'pnpm' } } }
    const { project } = await scene('pnpm', { installs: false, lib, top: { devEngines: lib.devEngines } })
    expect(await nextcut(project, 'release', [], without)).toMatchObject({
      status: 'released',
      problems: [{ level: 'warning', code: 'missing-tool' }],
    })
  })
})
