// Snapshots go to a real Verdaccio, and come back through a real npm install.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { freshName, startRegistry } from '../support/registry.js'
import { runAction } from '../support/runner.js'
import { tempDir } from '../support/sandbox.js'
import { errorCodes, expectRefusal, nextcut, widget } from '../support/widget.js'
import { json, packageFiles, touch } from '../support/workspace.js'

test('a workspace is published from a branch, never as latest, and git and the files stay as they were', async () => {
  const registry = await startRegistry()
  const { env } = registry
  const [core, app] = [freshName('core'), freshName('app')]
  const project = await widget({
    onGitHub: true,
    files: {
      'package.json': json({ private: true, workspaces: ['packages/*'] }),
      'nextcut.ini':
        'publish = npm\n[NPM::Publish]\ntag = latest\n[Run::BeforeBuild]\nrun = echo $NEXTCUT_SNAPSHOT > built.txt\n',
      '.gitignore': 'built.txt\n',
      ...packageFiles('core', { name: core, version: '1.2.3' }),
      ...packageFiles('app', { name: app, version: '1.2.3', dependencies: { [core]: 'workspace:^' } }),
    },
  })
  const args = (name) => ['--snapshot', name, '--date', '2026-03-31T09:00:00Z']
  await expectRefusal(project, ['snapshot-first', 'snapshot-first'], { args: args('canary'), env })
  expect((await nextcut(project, 'release', [], { env })).status).toBe('released')

  await project.git('switch', '-c', 'topic')
  await touch(project, 'wip', 'core')
  await project.push()
  project.write({ 'built.txt': 'canary\n' })
  const before = await project.snapshot()
  expect(await nextcut(project, 'release', args('canary'), { env })).toMatchObject({
    status: 'released',
    code: 0,
    problems: [],
  })

  registry.intercept(({ method }) => method === 'PUT' && { status: 403 })
  const refused = await nextcut(project, 'release', ['--snapshot', 'canary'], { env })
  expect([refused.code, errorCodes(refused)]).toEqual([3, ['npm-access', 'unfinished-release']])
  registry.intercept(undefined)

  // A later snapshot of another name, which the first must not pick up.
  const { github } = project
  const { outputs } = await runAction(github, {
    event: 'push',
    ref: 'topic',
    token: github.tokens.read,
    inputs: { snapshot: 'edge' },
    env,
  })
  expect(outputs).toMatchObject({ released: 'true', tag: '', prerelease: 'true' })
  expect([await project.snapshot(), github.releases]).toEqual([before, []])

  const version = '1.3.1-0.canary.20260331090000'
  expect((await registry.view(core))['dist-tags']).toEqual({ latest: '1.3.0', canary: version, edge: outputs.version })
  const user = tempDir('user')
  expect((await registry.npm(['install', '--prefix', '.', `${app}@canary`], user)).code).toBe(0)
  expect(JSON.parse(readFileSync(join(user, 'node_modules', core, 'package.json'))).version).toBe(version)
})
