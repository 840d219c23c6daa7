import type { Env } from '../common/env.ts'
import type { Problem } from '../common/problem.ts'
import type { Member } from '../workspace/member.ts'

// The work that plugins hand back to be done later. A dry run lists it by its titles, and does none of it.

export interface CommandOptions {
  /** Added to the environment, which holds the GitHub token only where a workflow has put it there for commands. */
  env?: Env
  /** Relative to the project's folder. */
  cwd?: string
  input?: string
  /** Keep the output out of the log. */
  quiet?: boolean
  /** At a terminal, let the command ask its own questions. Its output is then not captured. */
  interactive?: boolean
}

export interface CommandOutput {
  /** 127 where the program was not found. */
  code: number
  stdout: string
  stderr: string
}

export interface StepContext {
  /** An earlier run has pushed this release: `auto` where this run noticed, `asked` under the resume command. */
  readonly resumed?: 'auto' | 'asked'
  readonly signal?: AbortSignal
  progress(text: string): void
  log(line: string): void
  /** Keeps a secret out of the log and the problems from now on. */
  mask(secret: string): void
  /** Reports a warning or a notice. To fail, throw. */
  report(problem: Problem): void
  /** Refuses the release where one of these files was built from another commit. Call it for what is to be published. */
  requireOwnBuild(paths: readonly string[]): void
  /** A workspace member's version in this push, or else at its last release. */
  releasedVersionOf(member: Member): Promise<string | undefined>
  /** The value that `make` gave when a step of this run, for any package, first asked for `key`. */
  shared<T>(key: string, make: () => T): T
  /** Runs a program in the project's folder, with no shell. */
  exec(program: string, args?: readonly string[], options?: CommandOptions): Promise<CommandOutput>
  /** Runs a command line from the config. The release's data reaches it only as NEXTCUT_* variables. */
  shell(command: string, options?: CommandOptions): Promise<CommandOutput>
}

/** Work before the push. The stamped files are in the project's folder. To refuse the release, throw. */
export interface Step {
  /** An imperative phrase: `Run npm test`. */
  title: string
  /** It runs after the other steps, wherever its section stands. */
  isLast?: boolean
  run(context: StepContext): unknown
}

export interface Asset {
  /** Its name on the release. */
  readonly name: string
  /** Its absolute path. Absent where the release was meant to have it, but this machine does not. */
  readonly file?: string
}

export interface PublishContext extends StepContext {
  /** The tagged commit, whose files are in the project's folder while a step runs. */
  readonly commit: string
  readonly assets: readonly Asset[]
  /** The release's page, once a step has made one. */
  readonly url?: string
  /** The remote's tags as they are now: each name, with its commit. */
  remoteTags(): Promise<ReadonlyMap<string, string>>
  /** Points tags on the remote at `commit`, unless they have changed since `remoteTags` was last asked. */
  moveTags(names: readonly string[]): Promise<void>
  /** The commits of this release, newest first. */
  commits(): Promise<readonly { sha: string; parents: readonly string[]; message: string }[]>
}

export interface Published {
  url?: string
}

/** Work that follows the push. */
export interface PublishStep {
  /** An imperative phrase: `Create the GitHub Release v1.3.0`. */
  title: string
  /** It refuses to run under a config that does not push the tag. */
  needsPushedTag?: boolean
  /** It publishes the files of the `assets` option. */
  takesAssets?: boolean
  /** It runs after all other steps, and not while the release is a draft. */
  isLast?: boolean
  /** Checks rights and credentials before anything changes. A dry run names `subject` as unchecked. */
  access?: { subject: string; verify(context: StepContext): Promise<Problem[]> }
  /** Runs before the commit, where a failure still undoes the release. A resumed release goes straight to `run`. */
  prepare?: Step
  /** The names of the files that `prepare` made. The tag records them, for the context's `packed` in a later run. */
  packed?(): Promise<readonly string[]>
  /**
   * Asks the service. Resolves to undefined where it cannot be asked just now. Without this function, refs under
   * refs/nextcut/ on the remote record that the step began and ended.
   */
  isDone?(context: PublishContext): Promise<Published | boolean | undefined>
  /** `isDone` runs the project's own commands, so a dry run does not ask it. */
  runsCommands?: boolean
  /** A step without `isDone` that began and did not end may be run again unasked. */
  isRepeatable?: boolean
  run(context: PublishContext): Promise<Published | undefined>
}

/** Work that follows a complete release. Its failure is only a warning. */
export interface Announcement {
  title: string
  run(context: PublishContext): unknown
}
