import { error, isError, ProblemError, type Place, type Problem } from '../common/problem.ts'
import { suggest } from '../common/words.ts'
import type { Options } from '../model/options.ts'
import type { Schema } from '../model/settings.ts'
import { BUILT_IN_NAMES, loadBuiltIn, PUBLISH_TARGETS } from '../plugins/registry.ts'
import type { Config, Section } from './assemble.ts'
import { PACKAGE_KEYS, type PackageSection } from './package-section.ts'
import { readRoot } from './root.ts'
import type { Entry } from './source.ts'
import { keyIn, readValues } from './values.ts'

const MEMBER_KEY = /^(.+)\.([^.]+)$/

/** The root's config, with what the package's own section changes. `given` are this run's options, which win. */
export async function configFor(config: Config, name: string, given: Options): Promise<Config> {
  // The root's own name and version are not its packages'.
  const base = { ...config, root: { ...config.root, name, version: undefined }, own: [] }
  const section = config.packages.find((each) => each.name === name)
  if (!section) return base

  const problems: Problem[] = []
  const isForPlugin = ({ key }: Entry) => key === '-remove' || MEMBER_KEY.test(key)
  const root = readRoot(
    section.entries.filter((entry) => !isForPlugin(entry) && !keyIn(PACKAGE_KEYS, entry.key)),
    problems,
  )
  const options = { ...config.options, ...root.options, ...given }
  let sections = await withTargets(config.sections, root.options.publish && options.publish, section, problems)
  const own = new Set<string>()
  for (const [member, entries] of byMember(section.entries.filter(isForPlugin))) {
    const place = entries[0]?.place ?? section.place
    const known = sections.filter((each) => each.name === member || each.plugin.name === member)
    if (entries.some(({ key }) => key === '-remove')) {
      if (known.length === 0)
        problems.push(
          unknown(
            member,
            sections.map((each) => each.name),
            place,
          ),
        )
      sections = sections.filter((each) => !known.includes(each))
      continue
    }
    const targets = known.length > 0 ? known : await added(member, place, problems)
    const changed = new Map(targets.map((each) => [each, withEntries(each, entries, known.length === 0, problems)]))
    sections = [...new Set([...sections, ...targets])].map((each) => changed.get(each) ?? each)
    for (const each of targets) own.add(each.name)
  }
  if (problems.some(isError)) throw new ProblemError(...problems)
  return { ...base, root: { ...base.root, version: root.version }, options, sections, own: [...own] }
}

function byMember(entries: readonly Entry[]): Map<string, Entry[]> {
  const members = new Map<string, Entry[]>()
  for (const entry of entries) {
    const [, member = entry.value, key = entry.key] = MEMBER_KEY.exec(entry.key) ?? []
    members.set(member, [...(members.get(member) ?? []), { ...entry, key }])
  }
  return members
}

async function withTargets(
  given: readonly Section[],
  publish: Options['publish'],
  { place }: PackageSection,
  problems: Problem[],
) {
  let sections = [...given]
  for (const [target, plugin] of publish ? Object.entries(PUBLISH_TARGETS) : []) {
    const others = sections.filter((each) => each.plugin.name !== plugin)
    if (!publish?.some((name) => name === target)) sections = others
    else if (others.length === sections.length)
      sections.push(...(await added(plugin, place, problems)).map((each) => withEntries(each, [], true, problems)))
  }
  return sections
}

async function added(name: string, place: Place, problems: Problem[]): Promise<Section[]> {
  const plugin = await loadBuiltIn(name)
  if (plugin && !('members' in plugin)) return [{ name: plugin.name, plugin, place, settings: {}, placesOf: () => [] }]
  problems.push(unknown(name, BUILT_IN_NAMES, place))
  return []
}

function withEntries(section: Section, entries: readonly Entry[], isNew: boolean, problems: Problem[]): Section {
  const { plugin, name, place } = section
  const others = entries.flatMap(({ key }) =>
    plugin.otherKeys && !keyIn(plugin.settings, key) ? [[key, plugin.otherKeys] as const] : [],
  )
  const all: Schema = { ...plugin.settings, ...Object.fromEntries(others) }
  // What the root's section has settled stays, unless it is given again.
  const schema = isNew
    ? all
    : Object.fromEntries(
        Object.entries(all).map(([key, setting]) => [key, { ...setting, default: undefined, required: false }]),
      )
  const placesOf = (key: string) => entries.filter((entry) => keyIn(all, entry.key) === key).map((entry) => entry.place)
  return {
    ...section,
    settings: { ...section.settings, ...readValues(schema, entries, { label: `[${name}]`, place }, problems) },
    placesOf: (key) => (placesOf(key).length > 0 ? placesOf(key) : section.placesOf(key)),
  }
}

function unknown(name: string, valid: readonly string[], place: Place): Problem {
  return error('config-unknown-member', `There is no section or plugin ${name}.`, suggest(name, valid), place)
}
