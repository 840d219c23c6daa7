// The action releases a Cargo workspace, and cargo judges what it pushed.
import { homedir } from 'node:os'
import { join } from 'node:path'
import { startGitHub } from '../support/github/index.js'
import { createProject } from '../support/project.js'
import { runAction } from '../support/runner.js'
import { run } from '../support/sandbox.js'
import { tagsOf } from '../support/workspace.js'
import { crate } from '../workspace/workspaces.js'

const env = { RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup') }
const cargo = ({ dir, home }, ...args) => run('cargo', [...args, '--offline'], { cwd: dir, home, env })

test.each([
  ['a version each', '1.0.0', ['a-v1.0.0', 'b-v1.0.0'], ['a-v2.0.0', 'b-v1.0.1', 'c-v0.3.1'], '1.0.1'],
  ['an inherited version and a crate apart', '', ['v1.0.0'], ['v2.0.0', 'c-v0.3.1'], '2.0.0'],
])('with %s, the release passes cargo metadata --locked', async (_, version, tags, released, b) => {
  const github = await startGitHub()
  const files = {
    'Cargo.toml':
      '[workspace]\nmembers = ["p/*"]\nresolver = "2"\n[workspace.package]\nversion = "1.0.0"\n' +
      '[workspace.dependencies]\na = { path = "p/a", version = "1.0" }\n',
    'p/a/Cargo.toml': crate('a', version),
    'p/b/Cargo.toml': crate('b', version, '[dependencies]\na.workspace = true'),
    'p/c/Cargo.toml': crate('c', '0.3.0', '[dependencies]\nb = { path = "../b", version = "=1.0.0" }'),
    ...Object.fromEntries([...'abc'].map((name) => [`p/${name}/src/lib.rs`, ''])),
  }
  const project = await createProject({ files, github })
  await cargo(project, 'generate-lockfile')
  await project.commit('chore: lock')
  for (const tag of [...tags, 'c-v0.3.0']) await project.tag(tag)
  await project.commit('feat!: a new a', { 'p/a/src/lib.rs': '// new\n' })
  await project.push()

  expect(tagsOf(JSON.parse((await runAction(github, { event: 'push' })).outputs.json))).toEqual(released)
  const { code, stdout, stderr } = await cargo(await project.clone(), 'metadata', '--locked', '--format-version=1')
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(JSON.parse(stdout).packages.map((each) => each.version)).toEqual(['2.0.0', b, '0.3.1'])
})
