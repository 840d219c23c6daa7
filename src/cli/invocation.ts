import type { Problem } from '../common/problem.ts'
import type { Request } from '../api/request.ts'
import type { Result } from '../api/result.ts'
import type { Screen } from './screen.ts'

/** What a command is given. */
export interface Invocation {
  request: Request
  /** The flags that belong to the command line rather than to the release. */
  flags: { dryRun: boolean; json: boolean; yes: boolean }
  /** The values of the command's own flags, by their long names in camel case. */
  ownFlags: Readonly<Record<string, string | boolean | undefined>>
  operands: string[]
  screen: Screen
  /** Prints the result as JSON under `--json`, else calls `show`. Returns the exit code. */
  conclude: (result: Result, show: (failed: boolean) => void) => number
  /** For a command that has no release to report: prints `fields` under `--json`, else `lines`, already printable. */
  answer: (problems: readonly Problem[], fields: object, lines: readonly string[]) => number
}

export interface Command {
  name: string
  /** In commander's notation, such as `[tag]`. */
  operands?: string
  description: string
  /** Its own flags: each spelling, such as `--output <file>`, with its meaning. */
  flags?: Readonly<Record<string, string>>
  /** Its name is not reserved, so a plugin's command of that name runs in its place. */
  givesWay?: boolean
  /** Loads the command's code, which resolves to the exit code. */
  load(): Promise<(invocation: Invocation) => Promise<number>>
}
