// Starts programs from a waiting shell. Forking a process as large as jest's takes longer than most git commands do.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const idle = []
const quoted = (text) => `'${String(text).replaceAll("'", `'\\''`)}'`

globalThis.afterAll?.(() => idle.splice(0).forEach(({ shell }) => shell.stdin.end()))

export const canLaunch = (env) => process.platform !== 'win32' && Object.keys(env).every((name) => /^\w+$/.test(name))

function startShell(root) {
  const shell = spawn('/bin/sh', { env: {}, stdio: ['pipe', 'pipe', 'inherit'] })
  shell.stdin.unref()
  const folder = mkdtempSync(join(root, 'shell-'))
  return { shell, files: ['in', 'out', 'err'].map((name) => join(folder, name)) }
}

/** Resolves to the exit code, and stdout and stderr as bytes. They pass through files under `root`. */
export async function launch(command, args, { cwd = process.cwd(), env, input, root }) {
  const { shell, files } = idle.pop() ?? startShell(root)
  const [stdin, stdout, stderr] = files
  if (input !== undefined) writeFileSync(stdin, input)
  const variables = Object.entries(env).map(([name, value]) => `${name}=${quoted(value)}`)
  const line = `cd ${quoted(cwd)} && export ${variables.join(' ')} && exec ${[command, ...args].map(quoted).join(' ')}`
  const from = input === undefined ? '/dev/null' : quoted(stdin)

  for (const handle of [shell, shell.stdout]) handle.ref()
  shell.stdin.write(`(${line}) <${from} >${quoted(stdout)} 2>${quoted(stderr)}; echo $?\n`)
  const [code] = await once(shell.stdout, 'data')
  for (const handle of [shell, shell.stdout]) handle.unref()

  const result = { code: Number(String(code)), out: readFileSync(stdout), err: readFileSync(stderr) }
  // Some file systems write a file to disk when it is emptied and filled again.
  for (const file of files) rmSync(file, { force: true })
  idle.push({ shell, files })
  return result
}
