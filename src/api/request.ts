import type { Env } from '../common/env.ts'
import type { GivenOptions } from './options.ts'
import type { Result } from './result.ts'

/** How a run speaks while it works. All text may come from users or child processes. */
export interface Reporter {
  /** Something that may take a while has begun, or has got further: `Fetching history`. */
  progress(text: string): void
  /** A line worth keeping in the log: a finished step, or a command's output. */
  log(line: string): void
  /** A secret has come to hand, which must not show from now on. */
  mask?(secret: string): void
  /** The plan has passed its checks, and is about to be applied. */
  planned?(plan: Result): void
  /** Asks a yes-or-no question. Absent where nobody can answer, and then the release goes ahead. */
  confirm?(question: string): Promise<boolean>
}

/** What a front asks of the library. */
export interface Request {
  options: GivenOptions
  /** What `working-directory` is relative to. */
  cwd: string
  env: Env
  /** For GitHub's API and for pushing to it. */
  token?: string
  reporter: Reporter
  /** The run may start the project's commands. Any other runs none of the project's code under workflow_run. */
  mayRunCommands?: boolean
  /** Plugins that this run needs, whether or not the config names them. */
  implies?: readonly string[]
  /** Stops the run; before the push, everything is put back. */
  signal?: AbortSignal
}
