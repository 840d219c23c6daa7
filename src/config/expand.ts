import { dirname } from 'node:path'
import { fail, ProblemError } from '../common/problem.ts'
import { suggest } from '../common/words.ts'
import type { Bundle, Plugin } from '../api/plugin.ts'
import { BUILT_IN_NAMES, loadBuiltIn, ROLES } from '../plugins/registry.ts'
import { filtered, membersOf } from './bundle.ts'
import { withCommentsOf } from './comments.ts'
import type { Definition } from './external/load.ts'
import type { Expansion, Leaf, Located, Origin } from './leaf.ts'
import { configureMembers } from './members.ts'
import { nextcutItself, withoutMinimums, type Versioned } from './minimum.ts'
import type { SourceSection } from './source.ts'
import { isStash } from './stashes.ts'
import { headerText, isExternal } from './syntax/header.ts'
import { untrustedEvent } from '../common/trust.ts'
import { readValues } from './values.ts'

/** Bundles that name each other twice over would otherwise grow without end. */
const MOST_SECTIONS = 2000

/** Where a section stands. */
interface Scope {
  origin: Origin
  /** The bundles around it, outermost first. `id` is the same however a bundle is spelled. */
  via: (Leaf['via'][number] & { id: string })[]
}

/** Replaces each bundle with its members, in place. */
export async function expand(sections: readonly SourceSection[], scope: Scope, expansion: Expansion): Promise<Leaf[]> {
  const expanded = new Map<SourceSection, Leaf[]>()
  const isBootstrap = ({ plugin }: SourceSection) => plugin === ROLES.bootstrap
  // [Bootstrap] decides what the other headers mean, wherever it stands.
  for (const section of new Set([...sections.filter(isBootstrap), ...sections])) {
    if (isStash(section)) continue
    if (++expansion.sectionCount > MOST_SECTIONS) {
      fail('config-cycle', `The config has over ${MOST_SECTIONS} sections.`, 'Nest fewer bundles.', section.place)
    }
    try {
      expanded.set(section, await expandSection(section, scope, expansion))
    } catch (thrown) {
      if (!(thrown instanceof ProblemError) || expansion.sectionCount > MOST_SECTIONS) throw thrown
      expansion.problems.push(...thrown.problems.map((problem) => ({ ...section.place, ...problem })))
      expanded.set(section, [unread(section, scope)])
    }
  }
  return sections.flatMap((section) => expanded.get(section) ?? [])
}

async function expandSection(written: SourceSection, scope: Scope, expansion: Expansion): Promise<Leaf[]> {
  const { located, definition, versioned } = await find(written, scope.origin, expansion)
  if (!definition) return [{ ...unread(written, scope), located }]
  const section = { ...written, entries: await withoutMinimums(written.entries, versioned, expansion.problems) }
  if ('members' in definition || 'sections' in definition) {
    const leaves = await expandBundle(definition, located, section, scope, expansion)
    return withCommentsOf(written.plugin === ROLES.filter ? { ...written, entries: [] } : written, leaves)
  }

  const { host } = expansion
  const isSkipped = definition.runsProjectCode && untrustedEvent(host.env, host.mayRunCommands)
  if (section.plugin === ROLES.bootstrap && !isSkipped) {
    const settings = readValues(definition.settings, section.entries, { label: '', place: {} }, [])
    const { ownPackage } = await import('./external/bootstrap.ts')
    expansion.bootstrap = await ownPackage(host.root, expansion.directory, settings)
  }
  const minimums = written.entries.filter((entry) => !section.entries.includes(entry))
  return [{ ...leafOf(definition, section, scope), located, minimums, skipped: isSkipped ? 'untrusted' : undefined }]
}

interface FoundPlugin {
  located?: Located
  definition?: Definition
  versioned: () => Versioned | undefined
}

async function find(section: SourceSection, origin: Origin, expansion: Expansion): Promise<FoundPlugin> {
  const { plugin: header, place } = section
  if (!isExternal(header)) {
    const definition = await loadBuiltIn(header)
    if (definition) return { definition, versioned: nextcutItself }
    const asFile = /^[a-z.]/.test(header) ? 'Put = before a file or a package, as in [=./plugin.mjs].' : undefined
    const help = suggest(header, BUILT_IN_NAMES, asFile)
    fail('config-unknown-section', `There is no ${header.startsWith('@') ? 'bundle' : 'plugin'} ${header}.`, help)
  }
  const builtIn = BUILT_IN_NAMES.find((name) => name.toLowerCase() === header)
  if (builtIn) fail('config-unknown-section', `There is no bundle ${header}.`, `Did you mean ${builtIn}?`)

  const { loadExternal, installCommand } = await import('./external/load.ts')
  const { located, definition } = await loadExternal(header, place, origin, expansion)
  const { name, version } = located?.package ?? {}
  const versioned = () => {
    if (name === undefined) return undefined
    const onTooOld = () => expansion.dependencies.push({ name, installed: version, isMissing: true })
    return { name, version, help: `Update it: ${installCommand(`${name}@latest`, origin.folder)}`, onTooOld }
  }
  return { located, definition, versioned }
}

async function expandBundle(
  bundle: Bundle | Exclude<Definition, Plugin>,
  located: Located | undefined,
  section: SourceSection,
  outer: Scope,
  expansion: Expansion,
): Promise<Leaf[]> {
  const label = `[${headerText(section)}]`
  if (section.plugin === ROLES.filter) return expand([filtered(section)], outer, expansion)
  const id = located?.file ?? section.plugin
  const start = outer.via.findIndex((each) => each.id === id)
  if (start !== -1) {
    const chain = [...outer.via.slice(start), section].map(({ plugin }) => plugin).join(' > ')
    fail('config-cycle', `The bundle ${section.plugin} holds itself: ${chain}.`, 'Remove one of these sections.')
  }
  const origin = located ? { folder: dirname(located.file), package: located.package } : outer.origin
  const scope = { origin, via: [...outer.via, { plugin: section.plugin, name: section.name, id }] }

  const { sections, own, keys } = await membersOf(bundle, section, expansion)
  const leaves = await expand(sections, scope, expansion)
  if ('sections' in bundle) expansion.inherited.push(bundle)
  const passed = section.entries.filter((entry) => !own.includes(entry))
  return configureMembers(leaves, passed, { label, depth: scope.via.length, keys }, expansion)
}

function leafOf(plugin: Plugin, section: SourceSection, { via }: Scope): Leaf {
  const { plugin: written, name, entries, place, comments = [] } = section
  return { plugin, written, name, entries, place, comments, via }
}

/** Stands for a section that was not loaded, so that nothing else is blamed for its absence. */
function unread(section: SourceSection, scope: Scope): Leaf {
  const otherKeys = { type: 'list', description: '', verbatim: true } as const
  const plugin = { name: section.plugin, summary: '', settings: {}, otherKeys }
  return { ...leafOf(plugin, section, scope), skipped: 'unread' }
}
