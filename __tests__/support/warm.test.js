import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { faultyGit } from './git-faults.js'
import { tempDir } from './sandbox.js'
import { canStayWarm } from './warm.js'
import { widget } from './widget.js'

const testIfWarm = process.platform === 'win32' || !canStayWarm ? test.skip : test

/** Plans, and resolves to the id of the process that did, and the folder and variable that its git saw. */
async function plan(project, { env, ...options } = {}) {
  const log = join(tempDir(), 'log')
  const git = faultyGit({ at: 'rev-parse#1', script: `echo "$PPID|$(pwd -P)|$SEEN" >'${log}'` })
  const { code } = await project.nextcut(['plan'], { env: { ...git.env, ...env }, ...options })
  const [pid, cwd, seen] = readFileSync(log, 'utf8').trim().split('|')
  return { code, pid, cwd, seen }
}

testIfWarm('runs share a process, and neither folder nor environment', async () => {
  const [one, other] = [await widget(), await widget()]
  const first = await plan(one, { env: { SEEN: 'first' } })
  expect(first).toMatchObject({ code: 0, cwd: one.dir, seen: 'first' })
  expect(await plan(other)).toEqual({ code: 0, pid: first.pid, cwd: other.dir, seen: '' })
  expect((await plan(other, { cold: true })).pid).not.toBe(first.pid)
})

testIfWarm.each([
  ['a hook', { 'nextcut.ini': '[Hook::Check]\n. = globalThis.changed = true\n' }],
  ['a plugin', { 'nextcut.ini': '[=./own.mjs]\n', 'own.mjs': "export default { name: 'Own', verify() {} }\n" }],
])('a process that has run %s is not used again', async (_, files) => {
  const spent = await plan(await widget({ files }))
  expect(spent.code).toBe(0)
  expect((await plan(await widget())).pid).not.toBe(spent.pid)
})

testIfWarm('a run prints and ends as in a process of its own', async () => {
  const project = await widget()
  for (const args of [['plan'], ['plan', '--json'], ['--nonsense'], ['--help']]) {
    expect(await project.nextcut(args)).toEqual(await project.nextcut(args, { cold: true }))
  }
  const { env } = faultyGit({ at: 'rev-parse#1', fault: 'kill' })
  expect(await project.nextcut(['plan'], { env })).toMatchObject({ code: null, signal: 'SIGKILL' })
})
