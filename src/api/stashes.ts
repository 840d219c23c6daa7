import type { Schema, Values } from './settings.ts'

/** Sections that hold data and run nothing. Each may stand in the project's config or in the user-wide one. */
export const STASHES = {
  '%User': {
    name: { type: 'string', description: 'Your name' },
    email: { type: 'string', description: 'Your email address' },
  },
  '%Rights': {
    license_class: { type: 'string', aliases: ['license'], description: 'The licence, such as MIT or Perl_5' },
    copyright_holder: { type: 'string', description: 'Who holds the copyright' },
    copyright_year: { type: 'string', description: 'The year or years of the copyright' },
  },
  '%PAUSE': {
    username: { type: 'string', aliases: ['user'], description: 'Your PAUSE id' },
    password: { type: 'string', secret: true, description: 'Your PAUSE password' },
  },
} as const satisfies Record<string, Schema>

export type StashName = keyof typeof STASHES

export type Stashes = { readonly [Name in StashName]?: Values<(typeof STASHES)[Name]> }

/** What the config says of the project: its root keys, else the stashes. */
export interface Metadata {
  readonly abstract?: string
  /** Each as `Name <email>`. */
  readonly authors: readonly string[]
  readonly license?: string
  readonly copyrightHolder?: string
  readonly copyrightYear?: string
  /** Relative to the project's folder. */
  readonly mainModule?: string
}
