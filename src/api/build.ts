import type { Edit, Files } from '../common/files.ts'
import type { ReleaseContext } from './context.ts'
import type { StepContext } from './steps.ts'

// The distribution is put together in memory, a phase at a time. Paths use `/`, and start below its top folder.

export interface DistFile {
  readonly path: string
  /** The name of the section that added it. */
  readonly addedBy: string
  /** The project's file that it was gathered from. Absent for a generated one. */
  readonly source?: string
  readonly isExecutable: boolean
}

/** `read` gives no text for a binary file, or for one that is made at the end. */
export interface Distribution extends Files {
  about(path: string): DistFile | undefined
}

export interface Prerequisite {
  phase: 'configure' | 'build' | 'test' | 'runtime' | 'develop' | `x_${string}`
  relation: 'requires' | 'recommends' | 'suggests' | 'conflicts' | `x_${string}`
  name: string
  /** As its ecosystem writes a minimum or a range; `0` for any. */
  version: string
}

/** `files` are the project's, as released. `find` chooses among the distribution's. */
export interface BuildContext extends ReleaseContext {
  readonly dist: Distribution
  /** What the plugins so far have declared. A name may stand more than once. */
  readonly prerequisites: readonly Prerequisite[]
  /** What the plugins so far have said of the distribution, merged: maps by key, and lists joined. */
  readonly meta: Readonly<Record<string, unknown>>
  /** `meta` with what the meta phase will add to it, for a plugin that writes such facts into files before then. */
  metaAhead(): Promise<BuildContext['meta']>
  /** The authors of all commits before the release, or of those that touch `paths`, as `Name <email>`, busiest first. */
  commitAuthors(paths?: readonly string[]): Promise<{ author: string; commits: number }[]>
}

/** Every phase has run, and the files are being written. */
export interface FinishContext extends BuildContext, Pick<StepContext, 'exec' | 'report'> {
  /** A file's final bytes. One that is made at the end is made first. */
  bytesOf(path: string): AsyncIterable<Uint8Array>
}

export type Make = (context: FinishContext) => string | Uint8Array | Promise<string | Uint8Array>

/**
 * `source` gathers a file of the project. `text` can be rewritten by later plugins. `make` runs at the end, when all
 * files, prerequisites and metadata are known, and never in a dry run. With `replaces` it takes the place of a file
 * of that path, which is otherwise an error.
 */
export type NewFile = { path: string; isExecutable?: boolean; replaces?: boolean } & (
  { source: string } | { text: string } | { make: Make }
)

/** A file that the build writes into the project. It joins the release commit. */
export interface WriteBack {
  path: string
  make: Make
  /** `nextcut build` leaves it alone. */
  isForReleaseOnly?: boolean
}

/** What a plugin may answer in any of the build's phases. The changes to files apply in this order. */
export interface BuildChanges {
  add?: NewFile[]
  /** The encoding to read a file in, or `bytes` for one that is not text. */
  encodings?: { path: string; encoding: string }[]
  rename?: { from: string; to: string }[]
  edits?: Edit[]
  remove?: readonly string[]
  prerequisites?: Prerequisite[]
  /** The names of prerequisites to drop. */
  notRequired?: readonly string[]
  meta?: Record<string, unknown>
  writeBack?: WriteBack[]
}
