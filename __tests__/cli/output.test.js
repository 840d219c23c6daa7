import { stripVTControlCharacters } from 'node:util'
import { startGitHub } from '../support/github/index.js'
import { readLog } from '../support/runner/commands.js'
import { COMMAND_NOTES, releasableProject, releasedProject } from './sample.js'

const longNotes = Array.from({ length: 10_000 }, (_, index) => `- Change number ${index}.`).join('\n')

test('a plan is plain in a pipe, coloured on demand, and the same as release --dry-run', async () => {
  const project = await releasableProject()
  const args = ['--date', '2026-03-31']
  const { code, stdout } = await project.nextcut(['plan', ...args])
  expect(code).toBe(0)
  expect(stdout).toMatch(/^Would release demo 1\.3\.0 \(from 1\.2\.3\)\n\nWhy\n/)
  expect(stdout).toContain('+{ "name": "demo", "version": "1.3.0" }')
  expect(stdout).not.toContain('\x1b')

  const coloured = await project.nextcut(['release', '--dry-run', ...args], { env: { FORCE_COLOR: '1' } })
  expect(coloured.stdout).toContain('\x1b[32m+{')
  expect(stripVTControlCharacters(coloured.stdout)).toBe(stdout)
})

test('a refused plan is still shown, and exits 1', async () => {
  const project = await releasableProject()
  project.write({ 'stray.txt': '' })
  const { code, stdout } = await project.nextcut(['plan'])
  expect(code).toBe(1)
  expect(stdout).toMatch(/^Cannot release demo 1\.3\.0[^]*error \[dirty-tree\][^]*stray\.txt[^]*help: [^]*\nChanges\n/)
})

test('with nothing to release, next says why on stderr alone', async () => {
  const project = await releasedProject()
  const stderr = expect.stringContaining('nothing-to-release')
  expect(await project.nextcut(['next'])).toMatchObject({ code: 0, stdout: '', stderr })
})

test('without a terminal, release shows the plan once, asks nothing and reports progress on stderr', async () => {
  const project = await releasableProject()
  const { code, stdout, stderr } = await project.nextcut(['release'], { input: 'n\n' })
  expect(code).toBe(0)
  expect(stdout).toMatch(/^About to release demo 1\.3\.0[^]*\nReleased demo 1\.3\.0 \(from 1\.2\.3\)\n {2}Tag v1\.3\.0/)
  expect(stdout.match(/^Changes$/gm)).toHaveLength(1)
  expect(stderr).toContain('Pushing to origin...\n')
})

test('GH_TOKEN serves too, and a failed publish exits 3', async () => {
  const github = await startGitHub()
  const project = await releasableProject({ github })
  const isCreation = ({ route }) => route === 'POST /repos/{owner}/{repo}/releases'
  github.intercept((request) => isCreation(request) && { status: 422 })
  const env = { GITHUB_TOKEN: '', GH_TOKEN: github.tokens.user }
  expect(await project.nextcut(['release', '--json'], { env })).toMatchObject({
    code: 3,
    json: { status: 'unfinished' },
  })
  expect(github.requests.find(isCreation).token).toBe(github.tokens.user)
})

test('large output arrives whole', async () => {
  const project = await releasableProject({ notes: longNotes })
  expect((await project.nextcut(['plan', '--json'])).json.releases[0].notes.trim()).toBe(longNotes)
})

test('a closed pipe neither stops a release nor gives a stack trace', async () => {
  const project = await releasableProject({ notes: longNotes })
  const { code, stderr } = await project.nextcut(['release'], { onSpawn: (child) => child.stdout.destroy() })
  expect(stderr).not.toMatch(/EPIPE|\n\s+at /)
  expect(code).toBe(0)
  expect(await project.remoteGit('tag')).toContain('v1.3.0')
})

test('inside Actions, neither text nor JSON forms a workflow command', async () => {
  const project = await releasableProject({ notes: COMMAND_NOTES })
  const commandsOf = ({ stdout, stderr }) => readLog(`${stdout}\n${stderr}`.split(/[\r\n]/)).commands
  const env = { GITHUB_ACTIONS: 'true' }
  expect(commandsOf(await project.nextcut(['plan']))).not.toEqual([])
  expect(commandsOf(await project.nextcut(['plan'], { env }))).toEqual([])

  const asJson = await project.nextcut(['plan', '--json'], { env })
  expect(commandsOf(asJson)).toEqual([])
  expect(asJson.json.releases[0].notes).toContain('\n::error::one\n  ::warning::two\n- A ##[error]three')
})

// Windows ends a process that is sent a signal, without telling it.
const testSignal = process.platform === 'win32' ? test.skip : test

testSignal.each(['SIGINT', 'SIGTERM'])('%s stops the run with a result', async (signal) => {
  const github = await startGitHub()
  const project = await releasableProject({ github })
  const before = await project.snapshot()
  let child
  github.intercept(() => new Promise(() => child.kill(signal)))
  const { code, json } = await project.nextcut(['release', '--json'], { onSpawn: (spawned) => (child = spawned) })
  expect(code).toBe(1)
  expect(json.problems.map((problem) => problem.code)).toContain('interrupted')
  expect(await project.snapshot()).toEqual(before)
})
