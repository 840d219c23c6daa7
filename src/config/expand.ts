import { error, type Place, type Problem } from '../common/problem.ts'
import { suggest } from '../common/words.ts'
import type { Bundle, Member, Plugin } from '../model/plugin.ts'
import { BUILT_IN_NAMES, loadBuiltIn } from '../plugins/registry.ts'
import type { Entry, SourceSection } from './source.ts'
import { keyIn, readValues } from './values.ts'

/** A plugin's section, once the bundles around it are expanded. */
export interface Leaf {
  plugin: Plugin
  name?: string
  entries: Entry[]
  place: Place
  /** The bundles that it came from, outermost first. */
  via: string[]
}

export interface Expansion {
  problems: Problem[]
  /** Every name given to a `-remove`. */
  removed: Set<string>
}

export async function expand(section: SourceSection, expansion: Expansion, via: string[] = []): Promise<Leaf[]> {
  const found = await loadBuiltIn(section.plugin)
  if (!found) {
    const message = `There is no ${section.plugin.startsWith('@') ? 'bundle' : 'plugin'} ${section.plugin}.`
    expansion.problems.push(
      error('config-unknown-section', message, suggest(section.plugin, BUILT_IN_NAMES), section.place),
    )
    return []
  }
  if ('members' in found) return expandBundle(found, section, expansion, via)
  return [{ plugin: found, name: section.name, entries: section.entries, place: section.place, via }]
}

async function expandBundle(bundle: Bundle, section: SourceSection, expansion: Expansion, via: string[]) {
  const { problems } = expansion
  const label = `[${bundle.name}]`
  const own = section.entries.filter((entry) => keyIn(bundle.settings, entry.key))
  const members = await bundle.members(readValues(bundle.settings, own, { label, place: section.place }, problems))
  let leaves: Leaf[] = []
  for (const member of members) {
    leaves.push(...(await expand(sectionOf(member, section.place), expansion, [...via, bundle.name])))
  }

  const all = leaves
  const namesOf = (leaf: Leaf) => [leaf.name ?? [], leaf.plugin.name, leaf.via.slice(via.length + 1)].flat()
  function membersNamed(name: string, place: Place): Leaf[] {
    const named = all.filter((leaf) => namesOf(leaf).includes(name))
    const help = () => suggest(name, [...new Set(all.flatMap(namesOf))])
    if (named.length === 0)
      problems.push(error('config-unknown-member', `${label} has no member ${name}.`, help(), place))
    return named
  }

  const overrides = new Map<Leaf, Entry[]>(all.map((leaf) => [leaf, []]))
  for (const entry of section.entries.filter((entry) => !own.includes(entry))) {
    if (entry.key === '-remove') {
      const gone = membersNamed(entry.value, entry.place)
      leaves = leaves.filter((leaf) => !gone.includes(leaf))
      for (const leaf of gone) expansion.removed.add(leaf.plugin.name)
      continue
    }
    const [, member, key = entry.key] = /^(.+)\.([^.[]+)(?:\[\d*\])?$/.exec(entry.key) ?? []
    const candidates = member ? membersNamed(member, entry.place) : all
    const takers = candidates.filter((leaf) => keyIn(leaf.plugin.settings, key))
    for (const leaf of takers) overrides.get(leaf)?.push({ ...entry, key })
    if (takers.length === 0 && candidates.length > 0) {
      const keys = candidates.flatMap((leaf) => Object.keys(leaf.plugin.settings))
      const help = suggest(key, [...new Set(member ? keys : ['-remove', ...Object.keys(bundle.settings), ...keys])])
      const message = `${member ? `[${member}]` : label} has no setting ${key}.`
      problems.push(error('config-unknown-key', message, help, entry.place))
    }
  }
  return leaves.map((leaf) => ({ ...leaf, entries: overridden(leaf, overrides.get(leaf) ?? []) }))
}

/** The leaf's entries, with `overrides` in place of those for the same keys. */
export function overridden({ plugin, entries }: Leaf, overrides: readonly Entry[]): Entry[] {
  const replaced = new Set(overrides.map((entry) => keyIn(plugin.settings, entry.key)))
  return [...entries.filter((entry) => !replaced.has(keyIn(plugin.settings, entry.key))), ...overrides]
}

function sectionOf({ plugin, name, settings = {} }: Member, place: Place): SourceSection {
  const entries = Object.entries(settings).flatMap(([key, values]) =>
    [values ?? []].flat().map((value) => ({ key, value, place })),
  )
  return { plugin, name, entries, place }
}
