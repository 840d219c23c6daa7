import type { Place } from '../common/problem.ts'

// What every config reader produces, whatever the file's syntax.

interface Commented {
  /** The comment lines above it, without their `;` or `#`. */
  comments?: string[]
}

export interface KeyValue extends Commented {
  key: string
  value: string
  /** The value with what looked like an inline comment still on it, for commands, code and patterns. */
  whole?: string
  /** A bundle's code gave it, and `place` is that bundle's header. */
  isFromCode?: boolean
  place: Place
}

export interface SourceSection extends Commented {
  /** `Git::Tag`, `@Git` for a bundle, `%User` for a stash, or `=./plugin.mjs`. */
  plugin: string
  /** What follows the `/` in the header. */
  name?: string
  entries: KeyValue[]
  place: Place
}

export interface Source {
  root: KeyValue[]
  sections: SourceSection[]
  /** The comment lines that end the file. */
  closingComments?: string[]
}

/** The key whose values are lines of code, of which the blank ones count too. */
export const CODE_KEY = '.'
