import type { Env } from '../../common/env.ts'
import type { Files } from '../../common/files.ts'
import { error, warning, type Place, type Problem } from '../../common/problem.ts'
import type { KeyValue, SourceSection } from '../source.ts'

/** What the steps that translate one dist.ini share. */
export interface Reading {
  files: Files
  env: Env
  problems: Problem[]
  /** The root says `builder = dzil`. */
  isBuiltByDzil: boolean
}

/** Something that Dist::Zilla acts on, and nextcut cannot. `what` is a sentence without its full stop. */
export function refuse({ problems, isBuiltByDzil }: Reading, what: string, place: Place): void {
  const help = 'Remove it, or put "builder = dzil" at the top of dist.ini, so that an installed dzil does the build.'
  problems.push(
    isBuiltByDzil
      ? warning('config-unsupported', `${what}, so the release goes without it.`, undefined, place)
      : error('config-unsupported', `${what}, so its release could differ from Dist::Zilla's.`, help, place),
  )
}

export function passOver({ problems }: Reading, message: string, place: Place, help?: string): void {
  problems.push(warning('config-ignored', message, help, place))
}

export function valueOf(entries: readonly KeyValue[], key: string): string | undefined {
  return entries.findLast((entry) => entry.key === key)?.value
}

export function without(entries: readonly KeyValue[], ...keys: string[]): KeyValue[] {
  return entries.filter(({ key }) => !keys.includes(key))
}

type Defaults = Record<string, string | readonly string[] | undefined>

export function entriesOf(values: Defaults, place: Place): KeyValue[] {
  return Object.entries(values).flatMap(([key, items]) => [items ?? []].flat().map((value) => ({ key, value, place })))
}

export function withDefaults(section: SourceSection, defaults: Defaults): SourceSection {
  const { entries, place } = section
  const missing = entriesOf(defaults, place).filter(({ key }) => valueOf(entries, key) === undefined)
  return { ...section, entries: [...entries, ...missing] }
}

export function implied(plugin: string, values: Defaults = {}): SourceSection {
  return { plugin, entries: entriesOf(values, {}), place: {} }
}

/** Perl's truth. */
export function isTrue(value: string | undefined): boolean {
  return value !== undefined && value !== '' && value !== '0'
}
