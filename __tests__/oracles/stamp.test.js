// The ecosystems' own tools judge what a real release leaves behind. Nothing here uses the network.
import { homedir } from 'node:os'
import { join } from 'node:path'
import { SAMPLES } from '../stamp/samples.js'
import { before } from '../stamp/stamping.js'
import { createProject } from '../support/project.js'
import { run } from '../support/sandbox.js'

// The sandbox has a home of its own, and these tools find their installations through the real one.
const env = {
  RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup'),
  PYENV_ROOT: process.env.PYENV_ROOT ?? join(homedir(), '.pyenv'),
}

async function released(files, args, tag = 'v1.2.3') {
  const project = await createProject({ files, tag })
  await project.commit('feat: add a crank')
  await project.push()
  const { json } = await project.nextcut(['release', '--yes', '--json', '--date', '2026-03-31', ...args])
  expect(json).toMatchObject({ status: 'released' })
  const attempt = (command, ...rest) => run(command, rest, { cwd: project.dir, home: project.home, env })
  async function tool(...command) {
    const result = await attempt(...command)
    expect(result).toMatchObject({ code: 0 })
    return result.stdout.trim()
  }
  return { project, tool, attempt }
}

test('npm ci links the workspace', async () => {
  const { project, tool, attempt } = await released(before(SAMPLES['npm-workspaces']), ['--bump', 'major'])
  await tool('npm', 'ci', '--offline', '--ignore-scripts')
  const { dependencies } = JSON.parse(await tool('npm', 'ls', '--all', '--json', '--offline'))
  expect(dependencies['widget-cli']).toMatchObject({
    version: '2.0.0',
    dependencies: { 'widget-core': { version: '2.0.0' } },
  })

  await project.git('checkout', 'v1.2.3', '--', 'packages/cli/package.json')
  expect((await attempt('npm', 'ci', '--offline', '--ignore-scripts')).code).not.toBe(0)
})

test('cargo accepts the workspace and its lock file', async () => {
  const { project, tool, attempt } = await released(before(SAMPLES['cargo-workspace']), ['--channel', 'rc'])
  const command = ['cargo', 'metadata', '--locked', '--offline', '--format-version=1']
  const { packages } = JSON.parse(await tool(...command))
  expect(packages.map(({ version }) => version)).toEqual(Array(3).fill('1.3.0-rc.0'))

  await project.git('checkout', 'v1.2.3', '--', 'Cargo.lock')
  expect((await attempt(...command)).stderr).toMatch(/--locked/)
})

test('Python reads the manifest, the lock file and the module', async () => {
  const { tool } = await released(before(SAMPLES.uv), ['--channel', 'beta'])
  const script = `
import runpy, tomllib
read = lambda path: tomllib.load(open(path, "rb"))
print(read("pyproject.toml")["project"]["version"], runpy.run_path("src/widget/__init__.py")["__version__"])
print(*(package["version"] for package in read("uv.lock")["package"]))`
  expect(await tool('python3', '-c', script)).toBe('1.3.0b0 1.3.0b0\n1.2.3 1.3.0b0 1.3.0b0')
})

test('Perl compiles the module, and CPAN::Changes reads the release', async () => {
  const files = {
    ...before({ 'lib/Widget.pm': SAMPLES.perl['lib/Widget.pm'] }, '0.009'),
    Changes: 'Revision history for Widget\n\n{{$NEXT}}\n  - Add a crank\n\n0.009  2026-01-15\n  - First\n',
  }
  const { tool } = await released(files, [], 'v0.009')
  await tool('perl', '-c', 'lib/Widget.pm')
  expect(await tool('perl', '-Ilib', '-MWidget', '-e', 'print Widget->VERSION')).toBe('0.010')
  const script = `my $it = CPAN::Changes->load("Changes")->release("0.010"); print $it->date, " @{$it->changes('')}"`
  expect(await tool('perl', '-MCPAN::Changes', '-e', script)).toBe('2026-03-31 Add a crank')
})
