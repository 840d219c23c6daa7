import { posix } from 'node:path'
import type { HistoryContext, NotesContext, PlanContext } from '../../api/context.ts'
import type { Pending } from '../../api/plugin.ts'
import type { Deletion, Edit } from '../../common/files.ts'
import { error, notice, type Problem } from '../../common/problem.ts'

/** A tool that keeps change files. All paths are from the folder of the package in the context. */
export interface Tool {
  /**
   * What waits for one package. Undefined where the tool does not cover it.
   * Unless `isKept`, the tool's config is a leftover, and only the waiting files count.
   */
  read(context: HistoryContext, isKept: boolean): Reading | undefined | Promise<Reading | undefined>
}

export interface Reading {
  pending: Partial<Pending> & Pick<Pending, 'changes'>
  problems: Problem[]
  /** Whether a file is one of the tool's that speaks for this package, if only to say that nothing is to be released. */
  covers(path: string): boolean
  /** Absent where the entry is left to NextRelease. */
  changelog?: {
    path?: string
    /** Text under an "Unreleased" heading only points to the change files. */
    hasStandingText?: boolean
    /** `final` takes the place of the entry's notes. */
    write(context: NotesContext, final?: string): Written | Promise<Written>
  }
  /** What else the release changes. */
  edit?(context: PlanContext): Promise<{ edits: (Edit | Deletion)[]; problems?: Problem[] }>
  check?(context: PlanContext): Problem[]
}

export interface Written {
  notes: string
  edits: Edit[]
  problems?: Problem[]
}

export function malformed(file: string, line: number, what: string, help: string): Problem {
  return error('bad-change-file', `${posix.basename(file)} ${what}.`, help, { file, line })
}

export function differs(file: string, message: string, help = 'Check the entry in the plan.'): Problem {
  return notice('change-files-differ', message, help, { file })
}

export const withLineFeeds = (text: string) => text.replace(/\r\n?/g, '\n')

/** `added`, with the line ends that `text` has. */
export function endedLike(text: string, added: string): string {
  return /^[^\n]*\r\n/.test(text) ? added.replaceAll('\n', '\r\n') : added
}

/** A list item whose later lines are indented under the first. */
export function item(text: string, bullet = '- '): string {
  const [first = '', ...rest] = text.split('\n').map((line) => line.trimEnd())
  return [(bullet + first).trimEnd(), ...rest.map((line) => line && ' '.repeat(bullet.length) + line)].join('\n')
}
