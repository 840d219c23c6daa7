import { warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { Phase } from '../../api/plugin.ts'
import { outlineOf } from '../../ecosystems/perl/plugins/pod/outline.ts'
import { BUILT_IN_NAMES, loadBuiltIn } from '../../plugins/registry.ts'
import type { SourceSection } from '../source.ts'
import type { Flat } from './bundles.ts'
import { HARMLESS, IDLE, NAMESAKES, OLD_NAMES } from './known-sections.ts'
import { refuse, withDefaults, type Reading } from './reading.ts'

/** A plugin with none of these only builds. */
const RELEASE_PHASES = [
  ...[
    'describe',
    'inspect',
    'retell',
    'version',
    'notes',
    'edit',
    'check',
    'test',
    'beforeRelease',
    'confirm',
    'commit',
  ],
  ...['tag', 'followUp', 'push', 'publish', 'afterRelease', 'announce'],
] as const satisfies Phase[]

/** Skips or refuses what nextcut lacks. Where dzil builds and could not be asked, it keeps the steps that it knows. */
export async function sortOut(sections: readonly Flat[], reading: Reading) {
  const kept: Flat[] = []
  const skipped: Flat[] = []

  for (const section of sections.flatMap(underTodaysName)) {
    const { plugin, place } = section
    if (isOurs(plugin)) {
      if (!reading.isBuiltByDzil || (await takesPartInRelease(plugin))) kept.push(section)
      if (plugin === 'PodWeaver' && !reading.isBuiltByDzil) checkWeave(section, reading)
    } else if (reading.isBuiltByDzil) continue
    else if (HARMLESS.some(([, plugins]) => plugins.includes(plugin))) skipped.push(section)
    else if (!IDLE.includes(plugin)) refuse(reading, lackOf(plugin), place)
  }
  if (skipped.length > 0) reading.problems.push(skippedWarning(skipped))
  return kept
}

function skippedWarning(skipped: readonly Flat[]): Problem {
  const names = [...new Set(skipped.map(({ plugin }) => plugin))]
  const groups = HARMLESS.flatMap(([kind, plugins]) => {
    const headers = names.filter((name) => plugins.includes(name)).map((name) => `[${name}]`)
    return headers.length > 0 ? `${listed(headers, 'and', Infinity)} (${kind})` : []
  })
  const message = `nextcut skips what it does not have: ${groups.join('; ')}.`
  const help = `None of that changes what is installed. To have an installed dzil run it, put "builder = dzil" at the top of dist.ini.`
  return warning('section-skipped', message, help, skipped[0]?.place)
}

/** The plugin refuses these too, but only once the config has been accepted. */
function checkWeave({ entries, place }: Flat, reading: Reading): void {
  const given = entries.filter(({ key }) => /^config_plugins?$/.test(key))
  const { lack } = outlineOf(
    reading.files,
    given.map(({ value }) => value),
  )
  if (lack) refuse(reading, `nextcut's [PodWeaver] ${lack}`, given[0]?.place ?? place)
}

function lackOf(plugin: string): string {
  if (NAMESAKES.test(plugin) || plugin.startsWith('=')) return `[${plugin}] is Perl code, which nextcut does not run`
  return `nextcut does not have the ${plugin.startsWith('@') ? 'bundle' : 'plugin'} [${plugin}]`
}

function isOurs(plugin: string): boolean {
  return (BUILT_IN_NAMES.includes(plugin) && !NAMESAKES.test(plugin)) || /^[=@].*[./]/.test(plugin)
}

async function takesPartInRelease(name: string): Promise<boolean> {
  const plugin = await loadBuiltIn(name)
  return !plugin || 'members' in plugin || RELEASE_PHASES.some((phase) => plugin[phase])
}

function underTodaysName(written: Flat): Flat[] {
  const section =
    written.plugin === 'RewriteVersion::Transitional' ? withDefaults(written, { add_missing: '1' }) : written
  const plugins = Object.hasOwn(OLD_NAMES, section.plugin) ? OLD_NAMES[section.plugin] : undefined
  return plugins?.map((plugin) => ({ ...section, plugin, bundle: written.bundle ?? written.plugin })) ?? [section]
}

/** A bundle's member or a plugin's other name may stand beside a section of its own name, and then goes by `@Bundle/Name`. */
export async function withUniqueNames(sections: readonly Flat[]): Promise<SourceSection[]> {
  const named = await Promise.all(
    sections.map(async ({ bundle, ...section }) => {
      const own = section.name ?? (await loadBuiltIn(section.plugin))?.name ?? section.plugin
      const isAlias = section.name === undefined && own !== section.plugin
      return { section, own, via: bundle ?? (isAlias ? section.plugin : undefined) }
    }),
  )
  const taken = new Set(named.filter(({ via }) => !via).map(({ own }) => own))
  return named.map(({ section, own, via }) => {
    if (!via) return section
    let name = own
    for (let count = 1; taken.has(name); count++) name = `${via}/${own}${count > 1 ? ` ${count}` : ''}`
    taken.add(name)
    return name === own ? section : { ...section, name }
  })
}
