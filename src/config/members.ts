import { error } from '../common/problem.ts'
import { suggest } from '../common/words.ts'
import type { Expansion, Leaf } from './leaf.ts'
import type { KeyValue } from './source.ts'
import { headerText } from './syntax/header.ts'
import { keyIn, overridden } from './values.ts'

export const REMOVE_KEY = '-remove'

interface Group {
  /** For messages: `[@Git]`. */
  label: string
  /** How many bundles enclose the members, this one included. */
  depth: number
  /** Its own keys, to suggest. */
  keys: readonly string[]
}

/** Applies `-remove`, `Member.key` and the plain keys that go to every member that knows them. */
export function configureMembers(
  all: readonly Leaf[],
  entries: readonly KeyValue[],
  group: Group,
  expansion: Expansion,
): Leaf[] {
  const names = new Map(all.map((leaf) => [leaf, namesOf(leaf, group.depth)]))
  const known = [...new Set([...names.values()].flat())]
  const named = (name: string) => all.filter((leaf) => names.get(leaf)?.includes(name))
  // What could not be read may be, or hold, any member.
  const isComplete = all.every((leaf) => leaf.skipped !== 'unread')
  const gone = new Set<Leaf>()
  const overrides = new Map<Leaf, KeyValue[]>(all.map((leaf) => [leaf, []]))

  for (const entry of entries) {
    const mistake = (code: string, message: string, help: string) =>
      isComplete && expansion.problems.push(error(code, message, help, entry.place))
    const { member, key } = entry.key === REMOVE_KEY ? { member: entry.value, key: undefined } : split(entry.key, known)
    if (member === '') continue
    const candidates = member === undefined ? all : named(member)
    if (member !== undefined && candidates.length === 0) {
      mistake('config-unknown-member', `${group.label} has no member ${member}.`, suggest(member, known))
    } else if (key === undefined) {
      for (const leaf of candidates) gone.add(leaf)
    } else {
      const takers = candidates.filter(({ plugin }) => keyIn(plugin.settings, key) ?? (member && plugin.otherKeys))
      for (const leaf of takers) overrides.get(leaf)?.push({ ...entry, key })
      if (takers.length > 0) continue
      const keys = candidates.flatMap((leaf) => Object.keys(leaf.plugin.settings))
      const help = suggest(key, [...new Set(member ? keys : [REMOVE_KEY, ...group.keys, ...keys])])
      mistake('config-unknown-key', `${member ? `[${member}]` : group.label} has no setting ${key}.`, help)
    }
  }

  for (const leaf of gone) expansion.removed.add(leaf.plugin.name)
  return all
    .filter((leaf) => !gone.has(leaf))
    .map((leaf) => ({ ...leaf, entries: overridden(leaf.plugin.settings, leaf.entries, overrides.get(leaf) ?? []) }))
}

function namesOf({ name, plugin, written, via }: Leaf, depth: number): string[] {
  const bundles = via.slice(depth).flatMap((bundle) => [bundle.plugin, bundle.name])
  const header = name === undefined ? undefined : headerText({ plugin: plugin.name, name })
  return [name, header, plugin.name, written, ...bundles].filter((each) => each !== undefined)
}

/** Both a member's name and a key may hold dots. */
function split(written: string, members: readonly string[]): { member?: string; key: string } {
  const text = written.replace(/\[\d*\]$/, '')
  const [member] = members.filter((name) => text.startsWith(`${name}.`)).sort((a, b) => b.length - a.length)
  const dot = member?.length ?? text.lastIndexOf('.')
  return dot > 0 ? { member: text.slice(0, dot), key: text.slice(dot + 1) } : { key: text }
}

/** The members that some `Member.key` entries name, and that are not there. */
export function absentMembers(all: readonly Leaf[], entries: readonly KeyValue[]): Set<string> {
  const known = all.flatMap((leaf) => namesOf(leaf, 0))
  return new Set(entries.flatMap(({ key }) => split(key, known).member ?? []).filter((name) => !known.includes(name)))
}
