import type * as api from '../api/plugin.ts'
import type { Schema, Values } from '../api/settings.ts'

type Optional<Whole, Key extends keyof Whole> = Omit<Whole, Key> & Partial<Pick<Whole, Key>>

/** The default export of a plugin's module. */
export type Plugin<S extends Schema = Schema> = Optional<api.Plugin<S>, 'summary' | 'settings'>

type MemberValue = string | number | boolean | readonly string[] | undefined

/** What would stand in a section's header, alone or with the section's name and keys. */
export type BundleMember =
  string | { plugin: string; name?: string; settings?: Readonly<Record<string, MemberValue>> } | false | undefined

/** The default export of a bundle's module. */
export interface Bundle<S extends Schema = Schema> {
  summary?: string
  settings?: S
  members(settings: Values<S>): readonly BundleMember[] | Promise<readonly BundleMember[]>
}

/** Gives a plugin's functions the types of its own settings. */
export function definePlugin<const S extends Schema>(plugin: Plugin<S>): Plugin<S> {
  return plugin
}

/** Gives a bundle's `members` the types of its own settings. */
export function defineBundle<const S extends Schema>(bundle: Bundle<S>): Bundle<S> {
  return bundle
}
