import { join } from 'node:path'
import { PUBLISHERS } from '../api/publishers.ts'
import { isError, notice, ProblemError, type Problem } from '../common/problem.ts'
import type { Options } from '../api/options.ts'
import type { Plugin, SectionInfo } from '../api/plugin.ts'
import type { Schema, Values } from '../api/settings.ts'
import type { Metadata, Stashes } from '../api/stashes.ts'
import { TAKES_CHANGE_FILES } from '../plugins/change-files/table.ts'
import { BUILT_IN_NAMES, ROLES } from '../plugins/registry.ts'
import { isFromAuto, withAutoMembersReplaced } from './auto.ts'
import { clashes, optionClashes } from './clashes.ts'
import { expand } from './expand.ts'
import type { OtherConfig } from './foreign/choose.ts'
import type { Expansion, Host, Leaf } from './leaf.ts'
import { absentMembers, configureMembers, REMOVE_KEY } from './members.ts'
import { nextcutItself, withoutMinimums } from './minimum.ts'
import { isPackage, readPackages, type PackageSection } from './package-section.ts'
import { BUILDERS, readRoot, ROOT_KEYS, type Root } from './root.ts'
import type { KeyValue, Source } from './source.ts'
import { metadataOf, readStashes } from './stashes.ts'
import { headerText, readHeader } from './syntax/header.ts'
import { untrustedEvent } from '../common/trust.ts'
import { entriesFor, overridden, readValues, schemaFor } from './values.ts'

export interface Section extends SectionInfo {
  plugin: Plugin
  settings: Values<Schema>
  /** As they were written, in the section and in the bundles around it. */
  entries: readonly KeyValue[]
}

/** All that a config is made from. */
export interface Input {
  source: Source
  /** The config file, from the project's folder. */
  file?: string
  other?: OtherConfig
  /** The project's folder, from the repository's root. */
  folder: string
  /** The options given for this run. */
  given: Options
  userStashes: Stashes
  host: Host
  /** The project shows signs of a tool that keeps change files. */
  hasChangeFiles?: boolean
  /** The repository has a file that sorts pull requests into notes. */
  hasPullRules?: boolean
  /** Root keys, `Member.key` and `-remove`, which win over the whole file. A key adds the built-in plugin that it is for. */
  amendments?: readonly KeyValue[]
  /** Set for a dist.ini. */
  perl?: {
    /** What dzil needs for it, as cpanm takes them. */
    modules: readonly string[]
    /** What bake writes to a dist.ini. */
    baked: Source
  }
}

export interface Config {
  input: Input
  root: Root
  /** The options given for this run, over the root section's. */
  options: Options
  /** The plugins that run, in order. */
  sections: Section[]
  metadata: Metadata
  stashes: Stashes
  packages: PackageSection[]
  /** In a package's config, the names of the sections that its own [Package / name] adds or changes. */
  own?: string[]
  problems: Problem[]
  /** The config as text with its bundles expanded, for the commands that show it. */
  expanded: { root: KeyValue[]; leaves: Leaf[] } & Pick<Expansion, 'inherited' | 'dependencies' | 'bootstrap'>
}

/** Turns what a reader found into the ordered list of plugins, with their typed settings. Adds to `problems`. */
export async function assemble(input: Input, problems: Problem[]): Promise<Config> {
  const { source, host, amendments = [] } = input
  const directory = join(host.root, input.folder)
  const expansion: Expansion = {
    host,
    directory,
    problems,
    removed: new Set(),
    inherited: [],
    dependencies: [],
    sectionCount: 0,
  }
  const scope = { origin: { folder: directory }, via: [] }
  const implied = (plugin: string, entries: KeyValue[] = [], name?: string) =>
    expand([{ plugin, name, entries, place: {} }], scope, expansion)
  const written = source.sections.filter((section) => !isPackage(section))
  let leaves = await expand(written, scope, expansion)

  const sources = [...expansion.inherited, source]
  const isForMember = ({ key }: KeyValue) => key === REMOVE_KEY || key.includes('.')
  let rootEntries: KeyValue[] = []
  for (const entries of [...sources.map((each) => each.root), amendments.filter((entry) => !isForMember(entry))]) {
    rootEntries = overridden(ROOT_KEYS, rootEntries, await withoutMinimums(entries, nextcutItself, problems))
  }
  const root = readRoot(rootEntries, problems)
  const options = { ...root.options, ...input.given }

  if (root.auto && !leaves.some(isFromAuto)) leaves.unshift(...(await implied(ROLES.defaults)))
  leaves = withAutoMembersReplaced(leaves)
  const has = (name: string) => leaves.some((leaf) => leaf.plugin.name === name)
  const check = ROLES.workTreeCheck
  if (!has(check) && !expansion.removed.has(check)) leaves.unshift(...(await implied(check)))
  // A plugin of the user's may be reading the same files. One that is skipped here would in a release.
  const mayRead = ({ plugin, located, skipped }: Leaf) =>
    (plugin.pending && plugin.runsProjectCode) || (located && skipped)
  if (input.hasChangeFiles && !has(ROLES.changeFiles)) {
    const taker = leaves.flatMap(({ entries }) => entries).find(({ value }) => TAKES_CHANGE_FILES.test(value))
    if (taker) problems.push(leftToCommand(taker))
    const tool = taker ? 'none' : leaves.some(mayRead) && 'waiting'
    leaves.unshift(...(await implied(ROLES.changeFiles, tool ? [{ key: 'tool', value: tool, place: {} }] : [])))
  }
  const hasSource =
    has(ROLES.commits) || leaves.some((leaf) => leaf.plugin.retell ?? mayRead(leaf)) || has(ROLES.changeFiles)
  if (input.hasPullRules && options['other-config'] !== 'none' && leaves.some(isFromAuto) && !hasSource)
    leaves.unshift(...(await implied(ROLES.pullRequests, [{ key: 'use', value: 'auto', place: {} }])))
  const unwanted = new Set<string>()
  for (const { target, plugin } of PUBLISHERS) {
    const isWanted = options.publish?.includes(target)
    if (isWanted === false) unwanted.add(plugin)
    if (isWanted && !has(plugin)) leaves.push(...(await implied(plugin)))
  }
  const forMembers = amendments.filter(isForMember)
  for (const member of absentMembers(leaves, forMembers)) {
    const { plugin = '', name } = readHeader(member) ?? {}
    if (BUILT_IN_NAMES.includes(plugin)) leaves.push(...(await implied(plugin, [], name)))
  }
  leaves = configureMembers(leaves, forMembers, { label: 'The config', depth: 0, keys: [] }, expansion)
  leaves = leaves.filter((leaf) => !unwanted.has(leaf.plugin.name))
  const builder = BUILDERS[root.builder] ?? []
  for (const name of [builder, host.implies ?? []].flat()) if (!has(name)) leaves.push(...(await implied(name)))
  const builds = leaves.some(({ plugin }) => plugin.gather ?? plugin.usesBuild)
  if (builds && !leaves.some(({ plugin }) => plugin.build ?? plugin.gathersSources))
    leaves.unshift(...(await implied(ROLES.gatherer)))

  const sections = leaves.flatMap((leaf) => {
    const section = sectionOf(leaf, problems)
    return leaf.skipped ? [] : [section]
  })
  problems.push(...clashes(leaves), ...optionClashes(options), ...skipNotices(leaves, host))
  let stashes = input.userStashes
  for (const each of sources) stashes = { ...stashes, ...readStashes(each.sections, problems) }
  const expanded = { ...expansion, root: rootEntries, leaves }
  const packages = readPackages(source.sections, problems)
  return { input, root, options, sections, packages, stashes, metadata: metadataOf(root, stashes), problems, expanded }
}

/** Throws every mistake in a config at once, file by file. */
export function withoutMistakes(config: Config): Config {
  if (!config.problems.some(isError)) return config
  const inOrder = (a: Problem, b: Problem) =>
    (a.file ?? '').localeCompare(b.file ?? '') || (a.line ?? 0) - (b.line ?? 0)
  throw new ProblemError(...config.problems.toSorted(inOrder))
}

/** The same config with a package's entries over it. Throws their mistakes. */
export async function amended(
  { input }: Config,
  amendments: readonly KeyValue[],
  given = input.given,
): Promise<Config> {
  return withoutMistakes(await assemble({ ...input, given, amendments }, []))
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

function sectionOf({ plugin, name, entries, place }: Leaf, problems: Problem[]): Section {
  const schema = schemaFor(plugin, entries)
  const label = `[${headerText({ plugin: plugin.name, name })}]`
  return {
    name: name ?? plugin.name,
    plugin,
    entries,
    place,
    settings: readValues(schema, entries, { label, place }, problems),
    placesOf: (key) => entriesFor(schema, entries, key).map((entry) => entry.place),
  }
}

function leftToCommand({ place }: KeyValue): Problem {
  const help = 'To have nextcut release them, remove the command. Otherwise put "tool = none" under [ReadChangeFiles].'
  return notice('unread-change-files', 'The change files are left to this command.', help, place)
}

function skipNotices(leaves: readonly Leaf[], { env, mayRunCommands }: Host): Problem[] {
  const event = untrustedEvent(env, mayRunCommands)
  if (!event) return []
  const why = `is skipped, since the project's code is not run under ${event}.`
  const help = 'A release may differ from this plan. Use pull_request for a full preview.'
  return leaves.flatMap(({ skipped, written: plugin, name, place }) =>
    skipped ? notice('untrusted-code', `[${headerText({ plugin, name })}] ${why}`, help, place) : [],
  )
}
