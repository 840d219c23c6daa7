import { spawn } from 'node:child_process'
import type { Env } from '../common/env.ts'
import { error, fail, ProblemError } from '../common/problem.ts'

export interface GitOutput {
  code: number
  stdout: Buffer
  stderr: string
}

export interface GitOptions {
  input?: string | Buffer
  env?: Env
  /** Config for this command alone. It travels in the environment, so a credential stays off the command line. */
  config?: readonly (readonly [key: string, value: string])[]
  signal?: AbortSignal
  /** Gets each line of output in place of `stdout`, and returns true once it has seen enough. */
  until?(line: string): boolean
}

const FIXED_ENV = {
  // Failures are recognised by their English text.
  LANGUAGE: 'en',
  GIT_TERMINAL_PROMPT: '0',
  // Otherwise `git status` rewrites the index, even in a dry run.
  GIT_OPTIONAL_LOCKS: '0',
  // Otherwise a long log comes through the pipe a commit at a time.
  GIT_FLUSH: '0',
}

/** Runs git in one folder, never through a shell. */
export class Git {
  readonly cwd: string
  readonly env: Env

  constructor(cwd: string, env: Env) {
    this.cwd = cwd
    this.env = env
  }

  /** The command's output. A failure throws. */
  async text(args: readonly string[], options?: GitOptions): Promise<string> {
    return (await this.bytes(args, options)).toString()
  }

  async line(args: readonly string[], options?: GitOptions): Promise<string> {
    return (await this.text(args, options)).trimEnd()
  }

  async bytes(args: readonly string[], options?: GitOptions): Promise<Buffer> {
    const output = await this.attempt(args, options)
    if (output.code === 0) return output.stdout
    refuseFailure(args, output)
  }

  /** Resolves whatever git's exit code is. */
  attempt(args: readonly string[], options: GitOptions = {}): Promise<GitOutput> {
    const env = withConfig({ ...this.env, ...FIXED_ENV, ...options.env }, options.config ?? [])
    const child = spawn('git', args, { cwd: this.cwd, env, signal: options.signal, windowsHide: true })
    const chunks: Buffer[] = []
    let stderr = ''
    let partLine = ''
    let hasEnough = false

    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text))
    if (options.until) {
      child.stdout.setEncoding('utf8').on('data', (text: string) => {
        const lines = (partLine + text).split('\n')
        partLine = lines.pop() ?? ''
        hasEnough ||= lines.some((line) => options.until?.(line))
        if (hasEnough) child.kill()
      })
    } else {
      child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk))
    }
    // A git that exits without reading its input says why through its exit code.
    child.stdin.on('error', () => undefined).end(options.input)

    return new Promise((resolve, reject) => {
      child.on('error', (cause: NodeJS.ErrnoException) => {
        // git's transport helper may outlive it, and would hold the pipes open.
        for (const pipe of [child.stdout, child.stderr]) pipe.destroy()
        const missing = error('no-git', 'git was not found.', 'Install git 2.31 or later and put it on PATH.')
        reject(cause.code === 'ENOENT' ? new ProblemError(missing) : cause)
      })
      child.on('close', (code) => resolve({ code: hasEnough ? 0 : (code ?? 1), stdout: Buffer.concat(chunks), stderr }))
    })
  }
}

export function refuseFailure(args: readonly string[], output: GitOutput): never {
  fail('git-failed', `git ${args[0] ?? ''} failed: ${complaintOf(output)}`, 'Mend what git reports, then run again.')
}

export function withConfig(env: Env, config: NonNullable<GitOptions['config']>): Env {
  if (config.length === 0) return env
  const first = Number(env.GIT_CONFIG_COUNT) || 0
  const added = config.flatMap(([key, value], index): [string, string][] => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ])
  return { ...env, ...Object.fromEntries(added), GIT_CONFIG_COUNT: String(first + config.length) }
}

/** What git said, without its hints or any password in a URL. */
export function complaintOf({ stderr, code }: GitOutput): string {
  const lines = stderr
    .split(/[\r\n]/)
    .map((line) => line.trim().replace(/^(fatal|error): /, ''))
    .filter((line) => line && line !== 'remote:' && !line.startsWith('hint:'))
  return withoutCredentials(lines.join('\n')) || `exit code ${code}`
}

export function withoutCredentials(text: string): string {
  return text.replace(/(https?:\/\/)[^\s/@]{1,2000}@/g, '$1')
}

/** Splits output whose items each end with `terminator`. */
export function items(output: string, terminator = '\n'): string[] {
  return output.split(terminator).slice(0, -1)
}
