import { fileURLToPath } from 'node:url'
import type { Env } from '../common/env.ts'
import { fail, problemsOf } from '../common/problem.ts'
import type { Reporter, Request } from '../api/request.ts'
import { refused, type Result } from '../api/result.ts'
import * as engine from '../release/commands.ts'
import { givenOptions, type ReleaseOptions } from './options.ts'

export interface RunOptions extends ReleaseOptions {
  /** The project's folder, as a path or a file URL; else the current one. */
  readonly cwd?: string | { readonly href: string }
  /** For git and the project's commands; else `process.env`. */
  readonly env?: Env
  /** For GitHub; else GITHUB_TOKEN or GH_TOKEN from `env`. */
  readonly token?: string
  /** Gets each finished step, and each line that a command prints. Without it, the run is silent. */
  readonly log?: (line: string) => void
  /** Is asked once, before the commit, where the config has ConfirmRelease. Without it, the release goes ahead. */
  readonly confirm?: (question: string, plan: Result) => boolean | Promise<boolean>
  /** Stops the run; before the push, everything is put back. */
  readonly signal?: AbortSignal
}

export async function run(what: 'plan' | 'release', options: RunOptions): Promise<Result> {
  try {
    return await engine[what](requestFor(options))
  } catch (thrown) {
    return refused(problemsOf(thrown))
  }
}

function requestFor(given: RunOptions | string | null): Request {
  if (typeof given !== 'object' || given === null) {
    fail('bad-option', 'The options must be an object.', "Write, for example, { cwd: 'path/to/project' }.")
  }
  const { cwd = process.cwd(), env = process.env, token, log, confirm, signal, ...options } = given
  const { GITHUB_TOKEN, GH_TOKEN, ...withoutTokens } = env
  let planned = refused([])
  const reporter: Reporter = {
    progress: () => undefined,
    log: (line) => log?.(line),
    planned: (plan) => void (planned = plan),
    // A function that forgets to answer has not said yes.
    confirm: confirm && (async (question) => Boolean((await confirm(question, planned)) as unknown)),
  }
  return {
    options: givenOptions(options, ['cwd', 'env', 'token', 'log', 'confirm', 'signal']),
    cwd: typeof cwd === 'string' ? cwd : fileURLToPath(cwd.href),
    env: withoutTokens,
    token: (token ?? (GITHUB_TOKEN || GH_TOKEN)) || undefined,
    reporter,
    signal,
  }
}
