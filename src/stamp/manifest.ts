import type { Files } from '../common/files.ts'
import type { Span } from './mentions.ts'

/** A place in a file that holds the version. */
export interface Field extends Span {
  path: string
  value: string
}

export interface Manifest {
  path: string
  name?: string
  version?: string
  /** The manifest's own field and its copies, as in a lock file. */
  fields(): Field[]
  /** How the version is written here, where not as in the tag. */
  spell?(version: string): string
}

export type Ecosystem = (files: Files) => Manifest | undefined
