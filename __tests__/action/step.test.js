import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { COMMAND_NOTES, releasableProject, releasedProject } from '../cli/sample.js'
import { startGitHub } from '../support/github/index.js'
import { runAction } from '../support/runner.js'
import { tempDir } from '../support/sandbox.js'

let github
beforeEach(async () => {
  github = await startGitHub()
})

const errorsOf = ({ annotations }) => annotations.filter(({ level }) => level === 'error')

test('a release sets every output and writes the summary', async () => {
  await releasableProject({ github })
  const step = await runAction(github)
  expect(errorsOf(step)).toEqual([])
  expect(step.code).toBe(0)
  const { json, notes, 'notes-file': notesFile, ...outputs } = step.outputs
  expect(outputs).toEqual({
    status: 'released',
    released: 'true',
    version: '1.3.0',
    'previous-version': '1.2.3',
    tag: 'v1.3.0',
    'image-tags': '1.3.0\n1.3\n1\nlatest',
    major: '1',
    minor: '3',
    patch: '0',
    prerelease: 'false',
    sha: await github.resolve('v1.3.0'),
    url: `${github.htmlUrl}/releases/tag/v1.3.0`,
  })
  expect(notes).toContain('- A feature.')
  expect(readFileSync(notesFile, 'utf8')).toBe(notes)
  expect(JSON.parse(json)).toMatchObject({ schema: 1, status: 'released', releases: [{ notes }] })
  expect(step.summary).toMatch(/^## Released demo 1\.3\.0 \(from 1\.2\.3\)\n[^]*> - A feature\.[^]*```diff/)
  expect(step.masks).toContain(github.tokens.write)
  expect(step.log + step.summary + json).not.toContain(github.tokens.write)
})

test('a dry run takes options and lists, and sets what is known', async () => {
  const project = await releasableProject({ github })
  await project.commit('chore: add files', { 'a.txt': 'version 1.2.3\n', 'b.txt': 'version 1.2.3\n' })
  await project.push()
  const inputs = { 'dry-run': 'TRUE', channel: 'rc', bump: '', files: ['a.txt', '', ' b.txt'] }
  const { code, outputs } = await runAction(github, { inputs })
  expect(code).toBe(0)
  expect(outputs).toMatchObject({
    status: 'planned',
    released: 'false',
    version: '1.3.0-rc.0',
    prerelease: 'true',
    sha: '',
  })
  const paths = JSON.parse(outputs.json).releases[0].files.map(({ path }) => path)
  expect(paths).toEqual(expect.arrayContaining(['a.txt', 'b.txt']))
  expect(await github.git('tag')).toBe('v1.2.3')
})

test('nothing to release passes, and says why', async () => {
  await releasedProject(github)
  const { code, outputs, summary } = await runAction(github, { event: 'push' })
  expect(code).toBe(0)
  expect(outputs).toMatchObject({ status: 'nothing', released: 'false', version: '', 'previous-version': '1.2.3' })
  expect(summary).toMatch(/^## Nothing to release since 1\.2\.3\n[^]*nothing-to-release/)
})

test('a refusal fails the step with an annotation, and keeps its plan', async () => {
  await releasableProject({ github })
  const step = await runAction(github, { before: (workspace) => workspace.write({ 'stray.txt': '' }) })
  expect(step).toMatchObject({ code: 1, outputs: { status: 'refused', released: 'false', version: '1.3.0' } })
  expect(errorsOf(step)).toMatchObject([
    { title: 'nextcut: dirty-tree', message: expect.stringContaining('stray.txt') },
  ])
  expect(step.summary).toMatch(/^## Cannot release[^]*dirty-tree[^]*```diff/)
})

test('every bad input is reported at once', async () => {
  await releasableProject({ github })
  const step = await runAction(github, { inputs: { 'dry-run': 'maybe', comment: 'often', bump: 'huge' } })
  expect(step).toMatchObject({ code: 2, outputs: { status: 'refused', released: 'false' } })
  expect(errorsOf(step).map(({ message }) => message.split('"')[1])).toEqual(['maybe', 'often', 'huge'])
})

test.each([
  ['push', 0, 0],
  ['workflow_dispatch', 1, 1],
])('a superseded %s run exits %i with %i errors', async (event, code, errors) => {
  const project = await releasableProject({ github })
  const sha = await github.resolve('main')
  await project.commit('fix: later')
  await project.push()
  const step = await runAction(github, { event, sha })
  expect(step).toMatchObject({ code, outputs: { status: 'superseded' } })
  expect(errorsOf(step)).toHaveLength(errors)
})

test('a summary that cannot be written does not fail a release', async () => {
  const project = await releasableProject({ github })
  const step = await runAction(github, { env: { GITHUB_STEP_SUMMARY: project.dir } })
  expect(step).toMatchObject({ code: 0, outputs: { released: 'true' } })
  expect(step.annotations).toContainEqual(
    expect.objectContaining({ level: 'warning', title: 'nextcut: report-failed' }),
  )
})

test('huge notes fit the outputs and the summary, and are whole in the file', async () => {
  const notes = Array.from({ length: 20_000 }, (_, index) => `- ${'Words. '.repeat(8)}${index}`).join('\n')
  await releasableProject({ github, notes })
  const { outputs, summary } = await runAction(github, { inputs: { 'dry-run': true } })
  expect(readFileSync(outputs['notes-file'], 'utf8').trim() === notes).toBe(true)
  expect(JSON.parse(outputs.json).releases[0].version).toBe('1.3.0')
  expect(summary.slice(-200)).toContain(`${github.htmlUrl}/actions/runs/1`)
})

test('children do not inherit INPUT_TOKEN', async () => {
  await releasableProject({ github })
  const trace = join(tempDir(), 'trace')
  await runAction(github, { env: { GIT_TRACE2: trace, GIT_TRACE2_ENV_VARS: 'INPUT_TOKEN,INPUT_COMMENT' } })
  expect(new Set(readFileSync(trace, 'utf8').match(/INPUT_\w+/g))).toEqual(new Set(['INPUT_COMMENT']))
})

test("notes and a hook's output form no workflow command", async () => {
  await releasableProject({ github, notes: COMMAND_NOTES })
  const hook = `#!/bin/sh\nprintf '::error::one\\nx\\r::warning::two\\n##[error]three\\nRefused.\\n' >&2\nexit 1\n`
  const before = (workspace) => workspace.write({ '.git/hooks/pre-push': hook }, { mode: 0o755 })
  // Hooks run only where nextcut adds no token of its own to the push.
  const step = await runAction(github, { before, inputs: { token: '' } })
  expect(step.code).toBe(1)
  expect(step.log).toContain('Refused.')
  expect(step.log).toContain('- A ##\\[error]three')
  const foreign = step.commands.filter(({ name, properties }) => name !== 'add-mask' && !properties.title)
  expect(foreign).toEqual([])
})
