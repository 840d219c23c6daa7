// Most of a short run is Node starting and compiling, so a process that has run the product is kept for the next run.
import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { NODE, productDir } from './product.js'
import { cleanEnv, run } from './sandbox.js'

const SERVER = fileURLToPath(new URL('warm-server.js', import.meta.url))
const END_MARK = `${randomUUID()}:`
/** Node, or a library as it loads, reads these only once. */
const READ_AT_START = /^(NODE_(?!AUTH_TOKEN|COMPILE_CACHE)|LC_|LANG|SSL_|UV_)|_PROXY$/i

export const canStayWarm =
  !process.env.NEXTCUT_TEST_COLD &&
  NODE === process.execPath &&
  'registerHooks' in process.getBuiltinModule('node:module') &&
  // Outside jest nothing would end it.
  globalThis.afterAll !== undefined

const idle = new Set()

globalThis.afterAll?.(() =>
  Promise.all(
    [...idle].map((child) => {
      child.disconnect()
      return once(child, 'exit')
    }),
  ),
)

/**
 * Runs an entry of the bundle, as `run` would. It gets a new process under `cold`, `input` or `onSpawn`, and if Node
 * reads part of `env` as it starts. `onOutput` gets each stream's name and its bytes, as they come.
 */
export async function runProduct(entry, args, { node = NODE, cold, onOutput, ...options }) {
  const { cwd, env = {}, home, input, onSpawn } = options
  const dir = await productDir()
  const needsOwnProcess =
    cold ||
    onSpawn ||
    input !== undefined ||
    node !== NODE ||
    !entry.startsWith(dir) ||
    Object.keys(env).some((name) => READ_AT_START.test(name)) ||
    !statSync(cwd, { throwIfNoEntry: false })?.isDirectory()
  if (canStayWarm && !needsOwnProcess) {
    const job = { entry, args: args.map(String), cwd, env: cleanEnv(env, home) }
    return runIn(idle.values().next().value ?? startServer(dir), job, onOutput)
  }
  return run(node, [entry, ...args], {
    ...options,
    onSpawn(child) {
      for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => onOutput?.(name, chunk))
      onSpawn?.(child)
    },
  })
}

function startServer(dir) {
  const child = spawn(NODE, [SERVER, dir, END_MARK], { env: cleanEnv(), stdio: ['pipe', 'pipe', 'pipe', 'ipc'] })
  child.stdin.end()
  return child.on('exit', () => idle.delete(child))
}

function runIn(child, job, onOutput) {
  idle.delete(child)
  const output = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) }
  return new Promise((resolve, reject) => {
    let ended = 0
    function finish(code, signal) {
      child.off('close', finish).off('error', reject)
      for (const name of Object.keys(output)) child[name].removeAllListeners('data')
      resolve({ code, signal, bytes: output.stdout, stdout: String(output.stdout), stderr: String(output.stderr) })
    }
    for (const name of Object.keys(output)) {
      child[name].on('data', (chunk) => {
        const from = output[name].length
        const all = Buffer.concat([output[name], chunk])
        const at = all.at(-1) === 0 ? all.lastIndexOf(END_MARK) : -1
        output[name] = at === -1 ? all : all.subarray(0, at)
        onOutput?.(name, output[name].subarray(from))
        if (at === -1 || ++ended < 2) return
        idle.add(child)
        finish(Number(String(all.subarray(at + END_MARK.length, -1))), null)
      })
    }
    child.on('close', finish).on('error', reject).send(job)
  })
}
