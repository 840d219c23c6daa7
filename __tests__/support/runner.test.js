import { writeFiles } from './files.js'
import { startGitHub } from './github/index.js'
import { createProject } from './project.js'
import { runAction } from './runner.js'
import { readLog, readOutputs } from './runner/commands.js'
import { tempDir } from './sandbox.js'

// An action that reports what it was given, then runs its `script` input.
const action = tempDir('action')
writeFiles(action, {
  'action.yml': `
inputs: { token: { default: '\${{ github.token }}' }, dry-run: { default: auto }, script: {} }
outputs: { seen: {} }
runs: { using: node24, main: main.cjs }`,
  'main.cjs': `
const fs = require('node:fs')
const { env } = process
const seen = JSON.stringify({ env, payload: JSON.parse(fs.readFileSync(env.GITHUB_EVENT_PATH)) }, null, 1)
fs.appendFileSync(env.GITHUB_OUTPUT, 'seen<<END\\n' + seen + '\\nEND\\n')
eval(env.INPUT_SCRIPT)`,
})

let github, pull, first, tip

beforeAll(async () => {
  github = await startGitHub()
  const project = await createProject({ github, tag: 'v1' })
  first = await project.git('rev-parse', 'HEAD')
  tip = await project.commit('fix: it')
  await project.push()
  await project.git('switch', '-c', 'topic')
  await project.commit('feat: it', { a: '' })
  await project.push()
  pull = await github.openPullRequest({ head: 'topic', title: 'feat: a title' })
})

async function start(options) {
  const result = await runAction(github, { action, ...options })
  return { ...result, ...JSON.parse(result.outputs.seen) }
}

test('a dispatch has the defaults, and one commit with no tags or identity', async () => {
  const { code, env, workspace } = await start()
  expect(code).toBe(0)
  expect(env).toMatchObject({ INPUT_TOKEN: github.tokens.write, 'INPUT_DRY-RUN': 'auto', GITHUB_SHA: tip })
  expect(env.GITHUB_TOKEN).toBeUndefined()
  expect(await workspace.git('log', '--format=%H %D')).toBe(`${tip} grafted, HEAD -> main, origin/main`)
  expect(await workspace.git('tag')).toBe('')
  expect(await workspace.git('config', '--list')).not.toContain('user.')
})

test('an empty input beats the default', async () => {
  expect((await start({ inputs: { 'dry-run': '' } })).env['INPUT_DRY-RUN']).toBe('')
})

test('a re-run hides newer commits, even with all history', async () => {
  const { workspace } = await start({ sha: first, checkout: { depth: 0 } })
  expect(await workspace.git('rev-parse', 'HEAD', 'origin/main', 'v1^{}')).toBe([first, first, first].join('\n'))
})

test.each([
  [{ style: 'v4' }, true, true],
  [{ style: 'v6' }, false, true],
  [{ persistCredentials: false }, false, false],
])('the checkout keeps credentials by %j', async (checkout, inConfig, works) => {
  const { workspace } = await start({ checkout })
  expect(workspace.read('.git/config').includes('extraheader')).toBe(inConfig)
  expect(await workspace.git('ls-remote').then(Boolean, () => false)).toBe(works)
})

test.each([
  ['push', /^refs\/heads\/main$/, /^main$/, { head_commit: { message: 'fix: it' } }],
  ['pull_request', /^refs\/pull\/1\/merge$/, /^$/, { pull_request: { title: 'feat: a title', base: { ref: 'main' } } }],
  ['pull_request_target', /^refs\/heads\/main$/, /^main$/, { number: 1 }],
  ['workflow_run', /^refs\/heads\/main$/, /^main$/, { workflow_run: { head_branch: 'topic' } }],
  ['merge_group', /gh-readonly-queue\/main\/pr-1-/, /^gh-readonly/, { merge_group: { base_ref: 'refs/heads/main' } }],
])('a %s event', async (event, ref, branch, expected) => {
  const { env, payload, workspace } = await start({ event, pull })
  expect(env.GITHUB_REF).toMatch(ref)
  expect(payload).toMatchObject({ ...expected, repository: { default_branch: 'main' } })
  expect(await workspace.git('rev-parse', 'HEAD')).toBe(env.GITHUB_SHA)
  expect(await workspace.git('branch', '--show-current')).toMatch(branch)
})

test('reports the summary, both streams and the exit code', async () => {
  const script = `
    fs.appendFileSync(env.GITHUB_STEP_SUMMARY, fs.readFileSync('note'))
    console.log('::add-mask::secret\\nplain')
    console.error('50%\\r::error file=a%2Cb::one%0Atwo')
    process.exitCode = 3`
  const result = await start({ inputs: { script }, before: (workspace) => workspace.write({ note: '# Done' }) })
  expect(result).toMatchObject({ code: 3, summary: '# Done', masks: ['secret'] })
  expect(result.annotations).toEqual([{ level: 'error', file: 'a,b', message: 'one\ntwo' }])
  expect(result.log).toContain('plain')
  expect(result.log).not.toContain('secret')
})

test('refuses what action.yml does not declare', async () => {
  await expect(start({ inputs: { other: 1 } })).rejects.toThrow('no input named other')
  const script = "fs.appendFileSync(env.GITHUB_OUTPUT, 'other=1\\n')"
  await expect(start({ inputs: { script } })).rejects.toThrow('no output named other')
})

test.each([
  [['  ::warning::a', 'text ::warning::b', '::unknown::c'], ['warning']],
  [
    ['text ##[Error]a', '::unknown:: ##[notice]b'],
    ['error', 'notice'],
  ],
  [
    ['::stop-commands::T', '::error::a', '##[error]b', '::T::', '::notice::c'],
    ['stop-commands', 'notice'],
  ],
])('the commands in %j are %j', (lines, names) => {
  expect(readLog(lines).commands.map(({ name }) => name)).toEqual(names)
})

test.each(['::set-env name=A::b', '::stop-commands::', '::stop-commands::error'])('%s fails the step', (line) => {
  expect(readLog([line]).failed).toBe(true)
})

test('reads both forms of output', () => {
  expect(readOutputs('a=1<<2\nb<<E\nc=3\n E\nE\n')).toEqual({ a: '1<<2', b: 'c=3\n E' })
  expect(() => readOutputs('a<<E\n1\n')).toThrow('delimiter')
})
