import type { StdioOptions } from 'node:child_process'
import spawn from 'cross-spawn'
import type { Env } from './env.ts'

interface Command {
  program: string
  args: readonly string[]
  /** `program` is a command line for the system's shell. */
  shell: boolean
  cwd: string
  env: Env
  input?: string
  /** Hand it the terminal, where there is one. */
  interactive?: boolean
  signal?: AbortSignal
  onLine?: (line: string) => void
}

const MOST_KEPT = 64 * 1024 * 1024
const GRACE_IN_MS = 2000

/** Runs a command to its end, whatever its exit code. A stop is passed on, and then rethrown. */
export function runCommand(command: Command): Promise<{ code: number; stdout: string; stderr: string }> {
  const { program, args, shell, cwd, env, signal, onLine } = command
  signal?.throwIfAborted()
  // A group of its own lets a stop reach the command's children too. At a terminal, Ctrl-C already does.
  const detached = process.platform !== 'win32' && !process.stdin.isTTY
  const stdio: StdioOptions = command.interactive && process.stdin.isTTY ? ['inherit', 2, 2] : 'pipe'
  const child = spawn(program, [...args], { cwd, env, shell, detached, stdio, windowsHide: true })
  const output = { stdout: '', stderr: '' }
  const flushes = (['stdout', 'stderr'] as const).map((name) => {
    let partLine = ''
    child[name]?.setEncoding('utf8').on('data', (text: string) => {
      if (output[name].length < MOST_KEPT) output[name] += text
      if (!onLine) return
      const lines = text.split(/\r?\n/)
      lines[0] = partLine + (lines[0] ?? '')
      partLine = lines.pop() ?? ''
      lines.forEach((line) => onLine(line))
    })
    return () => partLine && onLine?.(partLine)
  })
  child.stdin?.on('error', () => undefined).end(command.input)

  function kill(how: NodeJS.Signals) {
    try {
      if (child.pid !== undefined) process.kill(detached ? -child.pid : child.pid, how)
    } catch {
      // It has ended already.
    }
  }
  function stop() {
    kill('SIGTERM')
    setTimeout(() => kill('SIGKILL'), GRACE_IN_MS).unref()
  }
  signal?.addEventListener('abort', stop)
  // A daemon that the command started may hold the pipes open for ever.
  child.on('exit', () =>
    setTimeout(() => [child.stdout, child.stderr].map((pipe) => pipe?.destroy()), GRACE_IN_MS).unref(),
  )

  return new Promise((resolve, reject) => {
    child.on('error', (cause: NodeJS.ErrnoException) => {
      if (cause.code === 'ENOENT') resolve({ code: 127, stdout: '', stderr: `${program} was not found.` })
      else reject(cause)
    })
    child.on('close', (code) => {
      signal?.removeEventListener('abort', stop)
      for (const flush of flushes) flush()
      if (signal?.aborted) reject(signal.reason as Error)
      else resolve({ code: code ?? 1, ...output })
    })
  })
}
