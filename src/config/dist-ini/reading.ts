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
  /** The BlockRelease sections for what dzil can build, and nextcut cannot release. */
  blocks: SourceSection[]
}

/** Something that Dist::Zilla acts on, and nextcut cannot. `what` is a sentence without its full stop. */
export function refuse(reading: Reading, what: string, place: Place): void {
  const message = `${what}, so its release could differ from Dist::Zilla's.`
  const help = 'Remove it, or put "builder = dzil" at the top of dist.ini, so that an installed dzil does the build.'
  if (reading.isBuiltByDzil) block(reading, message, place)
  else reading.problems.push(error('config-unsupported', message, help, place))
}

/** Refuses a release, but not a build. */
export function block({ blocks }: Reading, reason: string, place: Place, help = 'Change that, or use dzil release.') {
  const name = `blocked ${blocks.length + 1}`
  blocks.push({ plugin: 'BlockRelease', name, entries: entriesOf({ reason, help }, place), place })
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
