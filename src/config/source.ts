import type { Place } from '../common/problem.ts'

// What every config reader produces, whatever the file's syntax.

export interface Entry {
  key: string
  value: string
  /** The value with what looked like an inline comment still on it, for commands, code and patterns. */
  whole?: string
  place: Place
}

export interface SourceSection {
  /** `Git::Tag`, or `@Git` for a bundle. */
  plugin: string
  /** What follows the `/` in the header. */
  name?: string
  entries: Entry[]
  place: Place
}

export interface Source {
  root: Entry[]
  sections: SourceSection[]
}
