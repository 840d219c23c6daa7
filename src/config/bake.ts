import { join } from 'node:path'
import { warning, type Problem } from '../common/problem.ts'
import type { Options } from '../api/options.ts'
import type { Schema } from '../api/settings.ts'
import { STASHES, type StashName } from '../api/stashes.ts'
import { GIT_PLUGINS } from '../plugins/bundles/git.ts'
import { ROLES } from '../plugins/registry.ts'
import type { Config } from './assemble.ts'
import { fullName } from './clashes.ts'
import { locate, pathFrom } from './external/locate.ts'
import type { Leaf } from './leaf.ts'
import { REMOVE_KEY } from './members.ts'
import { VERSION_KEY } from './minimum.ts'
import { isPackage } from './package-section.ts'
import { ROOT_KEYS } from './root.ts'
import type { KeyValue, Source, SourceSection } from './source.ts'
import { isStash } from './stashes.ts'
import { keyIn, schemaFor, settingIn } from './values.ts'

/** These describe one run, and not the project. */
const PASSING_OPTIONS = ['bump', 'release-as', 'channel', 'snapshot', 'trial', 'date', 'config', 'working-directory']

const entry = (key: string, value: string, comments?: string[]): KeyValue => ({ key, value, place: {}, comments })

const WITHOUT_GIT_CHECK: SourceSection = {
  plugin: ROLES.git,
  comments: [` ${ROLES.workTreeCheck} runs under every config, unless it is removed by name.`],
  entries: GIT_PLUGINS.map((name) => entry(REMOVE_KEY, name)),
  place: {},
}

/** What a config leaves to detection. */
export interface Detected {
  options: Options
  /** By name, where each package of a monorepo is released on its own. */
  packages: ReadonlyMap<string, Options>
  hasWorkspace: boolean
}

/** The config with no bundles, and with what was detected written out. */
export function bake(config: Config, found: Detected, keepsSecrets: boolean, problems: Problem[]): Source {
  const { source, given } = config.input
  const { root, leaves, inherited } = config.expanded
  const written = entryWriter(keepsSecrets, problems)

  const lasting = optionEntries(given).filter(({ key }) => !PASSING_OPTIONS.includes(key.replaceAll('_', '-')))
  const detected = asDetected([
    ...(found.hasWorkspace && config.root.workspaces === undefined ? [entry('workspaces', 'true')] : []),
    ...optionEntries(found.options),
  ])
  const added = [...lasting, ...(config.root.auto ? [entry('auto', 'false')] : []), ...detected]
  const replaced = new Set(added.map(({ key }) => key))
  const isReplaced = ({ key }: KeyValue) => replaced.has(keyIn(ROOT_KEYS, key) ?? key)
  const kept = root.filter((each) => !isReplaced(each))
  const orphans = root.filter(isReplaced).flatMap(({ comments = [] }) => comments)

  const stashes = new Map(
    [...inherited, source].flatMap(({ sections }) => sections.filter(isStash)).map((stash) => [stash.plugin, stash]),
  )
  const taken = new Set<string>()
  return {
    root: [
      ...source.root.filter(({ key }) => key === VERSION_KEY),
      ...written(ROOT_KEYS, kept),
      ...added.map((each, index) => (index > 0 ? each : { ...each, comments: [...orphans, ...(each.comments ?? [])] })),
    ],
    sections: [
      ...[...stashes.values()].map((stash) => ({
        ...stash,
        entries: written(STASHES[stash.plugin as StashName], stash.entries),
      })),
      ...(leaves.some(({ plugin }) => plugin.name === ROLES.workTreeCheck) ? [] : [WITHOUT_GIT_CHECK]),
      ...leaves.map((leaf) => ({
        plugin: headerOf(leaf, config, problems),
        name: uniqueName(leaf, taken),
        comments: leaf.comments,
        entries: [...(leaf.minimums ?? []), ...written(schemaFor(leaf.plugin, leaf.entries), leaf.entries)],
        place: leaf.place,
      })),
      ...packageSections(config, found),
    ],
    closingComments: source.closingComments,
  }
}

/** A dist.ini in Dist::Zilla's own words. */
export function bakeForDzil(source: Source, keepsSecrets: boolean, problems: Problem[]): Source {
  const written = entryWriter(keepsSecrets, problems)
  const sections = source.sections.map((section) =>
    Object.hasOwn(STASHES, section.plugin)
      ? { ...section, entries: written(STASHES[section.plugin as StashName], section.entries) }
      : section,
  )
  return { ...source, sections }
}

function entryWriter(keepsSecrets: boolean, problems: Problem[]) {
  return (schema: Schema, entries: readonly KeyValue[]) =>
    entries.map((each): KeyValue => {
      const { secret, verbatim } = settingIn(schema, each.key) ?? {}
      if (secret && !keepsSecrets) {
        const message = `${each.key} is a secret, and is left out.`
        problems.push(warning('secret-left-out', message, 'Copy it by hand.', each.place))
        return entry(each.key, '', [' A secret, left out.'])
      }
      return verbatim ? { ...each, value: each.whole ?? each.value, whole: each.whole ?? each.value } : each
    })
}

function asDetected(entries: readonly KeyValue[]): KeyValue[] {
  return entries.map((each, index) => (index === 0 ? { ...each, comments: [' Detected:'] } : each))
}

function packageSections({ input, expanded: { leaves } }: Config, { packages }: Detected): SourceSection[] {
  const written = input.source.sections.filter(isPackage)
  const added = [...packages.keys()]
    .filter((name) => !written.some((section) => section.name === name))
    .map((name): SourceSection => ({ plugin: 'Package', name, entries: [], place: {} }))
  return [...written, ...added].map((section) => ({
    ...section,
    entries: [
      ...section.entries.flatMap((each) => withoutBundle(each, leaves)),
      ...asDetected(optionEntries(packages.get(section.name ?? '') ?? {})),
    ],
  }))
}

/** A package's `-remove = @Git` or `@Git.key` must name the members, once the bundle is gone. */
function withoutBundle(given: KeyValue, leaves: readonly Leaf[]): KeyValue[] {
  const renamed = leaves.flatMap((leaf) => {
    const member = leaf.name ?? leaf.plugin.name
    const bundles = leaf.via.flatMap(({ plugin, name }) => [plugin, name ?? []].flat())
    if (given.key === REMOVE_KEY) return bundles.includes(given.value) ? entry(REMOVE_KEY, member) : []
    const bundle = bundles.find((each) => given.key.startsWith(`${each}.`))
    const key = bundle === undefined ? undefined : given.key.slice(bundle.length + 1)
    return key !== undefined && keyIn(leaf.plugin.settings, key) ? { ...given, key: `${member}.${key}` } : []
  })
  if (renamed.length === 0) return [given]
  return renamed.map((each, index) => ({ ...each, comments: index === 0 ? given.comments : undefined }))
}

function optionEntries(options: Options): KeyValue[] {
  return Object.entries(options).flatMap(([name, values]) =>
    [(values as typeof values | undefined) ?? []]
      .flat()
      .map((value) => entry(name.replaceAll('-', '_'), String(value))),
  )
}

/** Members of two bundles may share a name, which two sections may not. */
function uniqueName(leaf: Leaf, taken: Set<string>): string | undefined {
  let name = leaf.name
  for (let count = 1; taken.has(name ?? leaf.plugin.name); count++)
    name = fullName(leaf) + (count > 1 ? ` ${count}` : '')
  taken.add(name ?? leaf.plugin.name)
  return name
}

/** A bundle names its plugins from its own folder, and the baked config must name them from the project's. */
function headerOf({ written, located, via, place }: Leaf, { input, expanded }: Config, problems: Problem[]): string {
  if (!located || via.length === 0) return written
  const folder = join(input.host.root, input.folder)
  const mark = written.charAt(0)
  const path = pathFrom(folder, located.file)
  const inPackage =
    located.package && `${mark}${located.package.name}/${pathFrom(located.package.folder, located.file)}`
  const expansion = { host: input.host, bootstrap: expanded.bootstrap, dependencies: [] }
  const leadsThere = (header: string) => {
    try {
      return locate(header, { folder }, expansion).file === located.file
    } catch {
      return false
    }
  }
  const asPath = mark + (path.startsWith('../') ? path : `./${path}`)
  const header = [written, inPackage ?? [], asPath].flat().find(leadsThere)
  if (header !== undefined) return header
  const message = `The project cannot reach [${written}] without its bundle.`
  const help = 'Install its package in the project itself, or keep the bundle.'
  problems.push(warning('plugin-out-of-reach', message, help, place))
  return inPackage ?? written
}
