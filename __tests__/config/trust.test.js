import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { HOOK_PHASES } from '../../src/plugins/hooks/names.ts'
import { RUN_PHASES } from '../../src/plugins/run/names.ts'
import { runAction } from '../support/runner.js'
import { tempDir } from '../support/sandbox.js'
import { widget } from '../support/widget.js'
import { installed } from './loading.js'

/** Each module notes in the file $WITNESS that it was loaded, and the token that it saw. */
const module = (
  name,
  exported,
) => `require('node:fs').appendFileSync(process.env.WITNESS, '${name}' + (process.env.INPUT_TOKEN ?? '') + ' ')
module.exports = ${exported}`

const FILES = {
  'nextcut.ini': '[Bootstrap]\n[=./p.cjs]\n[=pkg]\n[@./b.ini]\n-remove = gone',
  'p.cjs': module('local', "{ name: 'Local', commands: { hello() {} } }"),
  'b.ini': 'tag_format = v%v\n[@./f.cjs]',
  'f.cjs': module('bundle', "() => ['FakeRelease / gone']"),
  ...installed('pkg', {}, { 'index.js': module('npm', "{ name: 'Npm' }") }),
}

function witness() {
  const file = join(tempDir('witness'), 'seen')
  return { env: { WITNESS: file }, seen: () => (existsSync(file) ? readFileSync(file, 'utf8') : '') }
}

test.each([
  ['pull_request_target', 'auto', 'planned', ''],
  ['pull_request_target', 'false', 'refused', ''],
  ['workflow_run', 'true', 'planned', ''],
  ['workflow_run', 'false', 'released', 'local npm bundle '],
  ['pull_request', 'auto', 'planned', 'local npm bundle '],
])('under %s with dry-run %s the run is %s, and loads %j', async (event, dryRun, status, loaded) => {
  const project = await widget({ onGitHub: true, files: FILES })
  const { github } = project
  await project.git('switch', '--create', 'topic')
  await project.commit('fix: oil')
  await project.push()
  const pull = event.startsWith('pull') ? await github.openPullRequest({ head: 'topic' }) : undefined
  const { env, seen } = witness()
  const token = github.tokens.write
  const { outputs } = await runAction(github, {
    event,
    pull,
    token,
    env,
    inputs: { 'dry-run': dryRun },
  })

  expect([outputs.status, seen()]).toEqual([status, loaded])
  const skipped = JSON.parse(outputs.json).problems.filter(({ code }) => code === 'untrusted-code')
  expect(skipped).toHaveLength(status === 'planned' && !loaded ? 4 : 0)
})

test.each(['pull_request_target', 'workflow_run'])('under %s no command loads the code', async (event) => {
  const project = await widget({ files: FILES })
  const { env, seen } = witness()
  for (const command of ['next', 'bake', 'plugins', 'authordeps', 'hello']) {
    const { code, stderr } = await project.nextcut([command], { env: { ...env, GITHUB_EVENT_NAME: event } })
    expect([command, code, stderr]).toEqual([
      command,
      command === 'hello' ? 2 : 0,
      expect.stringContaining('is skipped'),
    ])
  }
  expect(seen()).toBe('')
})

const NOTE = "process.getBuiltinModule('node:fs').appendFileSync(process.env.WITNESS, 'hook ')"

test('under pull_request_target no hook or command runs, even from a line that closes its function', async () => {
  const closing = `. = })() }); ${NOTE}; (function () { return (async () => {`
  const command = `node -e "${NOTE}"`
  const config = [
    `[Hook]\n. = ${NOTE}`,
    ...Object.keys(HOOK_PHASES)
      .filter((name) => !name.startsWith('Hook::Version'))
      .map((name) => `[${name}]\n${closing}`),
    ...Object.keys(RUN_PHASES).map((name) => `[${name}]\nrun = ${command}`),
    `[Run::Release / asks]\nrun = ${command}\nunless = ${command}`,
  ]
  const project = await widget({ onGitHub: true, files: { 'nextcut.ini': config.join('\n') } })
  await project.git('switch', '--create', 'topic')
  await project.commit('fix: oil')
  await project.push()
  const pull = await project.github.openPullRequest({ head: 'topic' })
  const { env, seen } = witness()
  const { outputs } = await runAction(project.github, { event: 'pull_request_target', pull, env })
  expect(JSON.parse(outputs.json).steps).toContain('Run the hook Hook::Test')
  expect(seen()).toBe('')

  await project.nextcut(['plan'], { env })
  expect(seen()).toContain('hook')
})
