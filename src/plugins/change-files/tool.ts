import { posix } from 'node:path'
import type { HistoryContext, NotesContext, PlanContext, SetupContext } from '../../api/context.ts'
import type { Pending } from '../../api/plugin.ts'
import type { Bump } from '../../common/bump.ts'
import type { Deletion, Edit, Files } from '../../common/files.ts'
import { asWarning, error, notice, type Problem } from '../../common/problem.ts'

/** A tool that keeps change files. All paths are from the folder of the package in the context. */
export interface Tool {
  /**
   * What waits for one package. Undefined where the tool does not cover it.
   * Unless `isKept`, the tool's config is a leftover, and only the waiting files count.
   */
  read(context: HistoryContext, isKept: boolean): Reading | undefined | Promise<Reading | undefined>
  /** How a new file is written. Undefined where the tool does not cover the package. */
  form(context: HistoryContext): Form | undefined
}

export interface Form {
  types: readonly string[]
  /** Where a type's name does not show its step. */
  stepOf?: (type: string) => Bump | undefined
  /** Set where one file names packages: what it calls this one. */
  names?: readonly string[]
  /** The issue goes into the file's name, and not into its text. */
  takesIssue?: boolean
  /** `count` is how many paths were found to be taken. */
  draft(
    note: { type: string; text: string; issue?: string; slug: string; names: readonly string[] },
    count: number,
  ): Edit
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

/** Warns of the files that look like notes, but whose endings the tool does not read. */
export function misnamed(found: readonly { file: string; name: string }[], ending: RegExp, wanted: string): Problem[] {
  return found
    .filter(({ name }) => ending.test(name) && !/^[._]|^readme\b|template/i.test(name))
    .map(({ file }) =>
      asWarning(malformed(file, 1, `does not end in ${wanted}, so it is not released`, 'Rename it, or move it away.')),
    )
}

export function passedOver(problem: Problem): Problem {
  return { ...problem, level: 'warning', code: 'unread-change-files', message: `${problem.message} It is passed over.` }
}

export function differs(file: string, message: string, help = 'Check the entry in the plan.'): Problem {
  return notice('change-files-differ', message, help, { file })
}

export const withLineFeeds = (text: string) => text.replace(/\r\n?/g, '\n')

export const byText = (a: string, b: string) => (a < b ? -1 : Number(a > b))

/** The tracked files right in a folder, in the order of their names. */
export function filesIn(files: Files, folder: string): { file: string; name: string; text: string }[] {
  return files
    .list(folder.startsWith('..') ? 'repository' : undefined)
    .filter((file) => (folder === '.' || file.startsWith(folder)) && posix.dirname(file) === folder)
    .sort(byText)
    .flatMap((file) => {
      const text = files.read(file)
      return text === undefined ? [] : { file, name: posix.basename(file), text: withLineFeeds(text) }
    })
}

/** `added`, with the line ends that `text` has. */
export function endedLike(text: string, added: string): string {
  return /^[^\n]*\r\n/.test(text) ? added.replaceAll('\n', '\r\n') : added
}

/** A list item whose later lines are indented under the first. */
export function item(text: string, bullet = '- '): string {
  const [first = '', ...rest] = text.split('\n').map((line) => line.trimEnd())
  return [(bullet + first).trimEnd(), ...rest.map((line) => line && ' '.repeat(bullet.length) + line)].join('\n')
}

const listed = new WeakMap<object, readonly string[]>()

/** The tracked files of the whole workspace, by paths from its top. */
export function filesAt(files: Files, workspace: SetupContext['workspace']): readonly string[] {
  if (!workspace || workspace.path === '.') return files.list()
  const known = listed.get(workspace.members)
  if (known) return known
  const own = workspace.released[0]?.path ?? '.'
  const paths = files.list('repository').map((path) => posix.join(own, path))
  const inside = paths.filter((path) => !path.startsWith('../'))
  listed.set(workspace.members, inside)
  return inside
}
