import { error, type Problem } from '../common/problem.ts'
import type { Options } from '../model/options.ts'
import type { Phase, Plugin, SectionInfo } from '../model/plugin.ts'
import type { Schema, Values } from '../model/settings.ts'
import type { Metadata, Stashes } from '../model/stashes.ts'
import { PUBLISH_TARGETS } from '../plugins/registry.ts'
import { expand, overridden, type Expansion, type Leaf } from './expand.ts'
import { isPackage, readPackages, type PackageSection } from './package-section.ts'
import { readRoot, type Root } from './root.ts'
import type { Source } from './source.ts'
import { isStash, metadataOf, readStashes } from './stashes.ts'
import { keyIn, readValues } from './values.ts'

export interface Section extends SectionInfo {
  plugin: Plugin
  settings: Values<Schema>
}

export interface Config {
  root: Root
  /** The options given for this run, over the root section's. */
  options: Options
  sections: Section[]
  metadata: Metadata
  stashes: Stashes
  packages: PackageSection[]
  /** In a package's config, the names of the sections that its own [Package / name] adds or changes. */
  own?: string[]
}

/** A release has one of each. */
const SOLE_PHASES: Phase[] = ['version', 'tag', 'push']

/** Turns what a reader found into the ordered list of plugins, with their typed settings. */
export async function assemble(source: Source, given: Options, user: Stashes, problems: Problem[]): Promise<Config> {
  const root = readRoot(source.root, problems)
  const options = { ...root.options, ...given }
  const expansion: Expansion = { problems, removed: new Set() }
  const implied = (plugin: string) => expand({ plugin, entries: [], place: {} }, expansion)

  let leaves: Leaf[] = []
  for (const section of source.sections.filter((each) => !isStash(each) && !isPackage(each)))
    leaves.push(...(await expand(section, expansion)))
  if (root.auto && !leaves.some(isFromAuto)) leaves.unshift(...(await implied('@Auto')))
  leaves = withAutoMembersReplaced(leaves)

  const has = (name: string) => leaves.some((leaf) => leaf.plugin.name === name)
  if (!has('Git::Check') && !expansion.removed.has('Git::Check')) leaves.unshift(...(await implied('Git::Check')))
  for (const [target, plugin] of Object.entries(PUBLISH_TARGETS)) {
    const isWanted = options.publish?.some((name) => name === target)
    if (isWanted === false) leaves = leaves.filter((leaf) => leaf.plugin.name !== plugin)
    if (isWanted && !has(plugin)) leaves.push(...(await implied(plugin)))
  }

  const sections = leaves.map(({ plugin, name = plugin.name, entries, place }) => {
    const label = name === plugin.name ? `[${name}]` : `[${plugin.name} / ${name}]`
    const others = plugin.otherKeys
    const extra =
      others && entries.filter(({ key }) => !keyIn(plugin.settings, key)).map(({ key }) => [key, others] as const)
    const schema: Schema = { ...plugin.settings, ...Object.fromEntries(extra ?? []) }
    const placesOf = (key: string) =>
      entries.filter((entry) => keyIn(schema, entry.key) === key).map((entry) => entry.place)
    return { name, plugin, place, placesOf, settings: readValues(schema, entries, { label, place }, problems) }
  })
  problems.push(...clashes(leaves), ...optionClashes(options))
  const stashes = { ...user, ...readStashes(source.sections, problems) }
  const packages = readPackages(source.sections, problems)
  return { root, options, sections, packages, stashes, metadata: metadataOf(root, stashes) }
}

function isFromAuto(leaf: Leaf): boolean {
  return leaf.via.includes('@Auto')
}

/** An unnamed section takes the place of @Auto's member for the same plugin, and any version plugin that of its own. */
function withAutoMembersReplaced(leaves: readonly Leaf[]): Leaf[] {
  const written = new Set(leaves.filter((leaf) => !isFromAuto(leaf)))
  const replacements = new Map<Leaf, Leaf>()
  for (const member of leaves.filter(isFromAuto)) {
    const leaf = [...written].find(({ plugin, name }) =>
      member.plugin.version ? plugin.version : plugin === member.plugin && name === undefined,
    )
    if (!leaf) continue
    written.delete(leaf)
    replacements.set(
      member,
      leaf.plugin === member.plugin ? { ...leaf, entries: overridden(member, leaf.entries) } : leaf,
    )
  }
  return leaves.filter((leaf) => isFromAuto(leaf) || written.has(leaf)).map((leaf) => replacements.get(leaf) ?? leaf)
}

function clashes(leaves: readonly Leaf[]): Problem[] {
  const fullName = (leaf: Leaf) => [...leaf.via, leaf.name ?? leaf.plugin.name].join('/')
  return leaves.flatMap((leaf, index) => {
    const earlier = leaves.slice(0, index)
    const deciders = leaf.plugin.amends ? [] : earlier.filter((other) => !other.plugin.amends)
    const phase = SOLE_PHASES.find((name) => leaf.plugin[name] && deciders.some((other) => other.plugin[name]))
    const rival = phase && deciders.find((other) => other.plugin[phase])
    if (rival) {
      const message = `[${fullName(rival)}] and [${fullName(leaf)}] both decide the ${phase}.`
      return [error('config-conflict', message, 'Remove one of them.', leaf.place)]
    }
    if (!earlier.some((other) => fullName(other) === fullName(leaf))) return []
    const help = `Name one of them, as in [${leaf.plugin.name} / second].`
    return [error('config-conflict', `There are two sections named ${fullName(leaf)}.`, help, leaf.place)]
  })
}

function optionClashes({ publish = [] }: Options): Problem[] {
  if (!publish.includes('none') || publish.every((target) => target === 'none')) return []
  return [error('bad-option', 'publish names both none and a place to publish to.', 'Keep one or the other.')]
}

/** The part of a plugin's context that the config gives. */
export function configContext({ options, metadata, stashes, sections }: Config) {
  return {
    options,
    metadata,
    stash: <Name extends keyof Stashes>(name: Name) => stashes[name],
    sectionsOf: (name: string) => sections.filter(({ plugin }) => plugin.name === name),
  }
}
