import { problemsOf, warning } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { Bundle } from '../../api/plugin.ts'
import type { Schema } from '../../api/settings.ts'
import { loadBuiltIn } from '../../plugins/registry.ts'
import { filtered } from '../bundle.ts'
import { REMOVE_KEY } from '../members.ts'
import type { KeyValue, SourceSection } from '../source.ts'
import { keyIn, readValues, settingIn } from '../values.ts'
import { IDLE_KEYS, isIn, SHARED_GIT_KEYS } from './known-keys.ts'
import { MANIA_LACKS, OLD_NAMES } from './known-sections.ts'
import { entriesOf, isTrue, passOver, without, type Reading } from './reading.ts'

export interface Flat extends SourceSection {
  /** The bundle that it came from. */
  bundle?: string
}

/** Leaving one of these out changes no archive, and keeping it against the author's will could upload or push. */
const RELEASE_STEPS = /^(UploadToCPAN|FakeRelease|ConfirmRelease|TestRelease|Git::(Check|Commit|Tag|Push))$/

/** Replaces each bundle that nextcut has with its members, by Dist::Zilla's rules. `removed` holds plugins' names. */
export async function flattened(sections: readonly SourceSection[], reading: Reading) {
  const members: Flat[] = []
  const removed = new Set<string>()
  for (const written of sections) {
    try {
      const section = plainlyNamed(written.plugin === '@Filter' ? filtered(written) : written)
      const bundle = section.plugin.startsWith('@') ? await loadBuiltIn(section.plugin) : undefined
      if (!bundle || !('members' in bundle) || bundle.name === '@Auto' || bundle.name === '@Filter') {
        members.push(section)
        continue
      }
      const all = await membersOf(bundle, section, reading)
      const gone = removals(all, section, written.plugin === '@Filter' || isAdjustable(bundle.name), reading)
      for (const { plugin } of gone) removed.add(plugin)
      members.push(...all.filter((member) => !gone.includes(member)))
    } catch (thrown) {
      reading.problems.push(...problemsOf(thrown).map((problem) => ({ ...written.place, ...problem })))
    }
  }
  return { members, removed }
}

function plainlyNamed(section: SourceSection): SourceSection {
  const plugin = section.plugin.replace(/^=Dist::Zilla::Plugin::/, '').replace(/^=Dist::Zilla::PluginBundle::/, '@')
  return { ...section, plugin }
}

/** These take `-remove`, `Member.key` and FAKE_RELEASE. */
const isAdjustable = (name: string) => /^@(Starter|Milla|Git::VersionManager)/.test(name)

async function membersOf(bundle: Bundle, { entries, place }: SourceSection, reading: Reading): Promise<Flat[]> {
  const own = entries.filter(({ key }) => keyIn(bundle.settings, key))
  const settings = readValues(bundle.settings, own, { label: `[${bundle.name}]`, place }, reading.problems)
  const isFake = isAdjustable(bundle.name) && isTrue(reading.env.FAKE_RELEASE)
  const members = (await bundle.members(settings)).map(({ plugin, name, settings: given = {} }) => ({
    ...{ name, place, bundle: bundle.name },
    plugin: isFake && plugin === 'UploadToCPAN' ? 'FakeRelease' : plugin,
    entries: entriesOf(given, place),
  }))
  const schemas = await Promise.all(members.map(async ({ plugin }) => (await loadBuiltIn(plugin))?.settings ?? {}))

  const passed = entries.filter((entry) => !own.includes(entry) && entry.key !== REMOVE_KEY && entry.key !== ':version')
  for (const entry of passed) {
    const taken = members.filter((member, at) => handOn(entry, member, schemas[at] ?? {}))
    // nextcut's copy lacks a few members that such a key could be meant for.
    const where = entry.key.includes('.') && isAdjustable(bundle.name) ? '' : ', here or in Dist::Zilla'
    if (taken.length === 0 && !isIn(IDLE_KEYS[bundle.name], entry.key))
      passOver(reading, `${entry.key} under [${bundle.name}] has no effect${where}.`, entry.place)
  }
  if (bundle.name === '@TestingMania' && !reading.isBuiltByDzil) {
    const disabled = own.flatMap(({ key, value }) => (key === 'disable' ? value.split(/\s*,\s*/) : []))
    const lacking = listed(MANIA_LACKS.filter((name) => !disabled.includes(name)))
    const message = `The archive lacks these tests of [@TestingMania], as nextcut does not have them: ${lacking}.`
    if (lacking) reading.problems.push(warning('section-skipped', message, undefined, place))
  }
  return members
}

/** Gives a bundle's entry to a member that it is meant for, and says whether it did. Not every bundle does so. */
function handOn(entry: KeyValue, member: Flat, schema: Schema): boolean {
  if (member.bundle === '@Git') {
    const isKnown = keyIn(schema, entry.key) ?? SHARED_GIT_KEYS[member.plugin]?.includes(entry.key)
    if (isKnown) member.entries.push(entry)
    return Boolean(isKnown)
  }
  const [, target, key] = /^(.+?)\.(.+?)(?:\[.*\])?$/.exec(entry.key) ?? []
  if (!key || !isAdjustable(member.bundle ?? '') || !isCalled(member, target ?? '')) return false
  // That is about Dist::Zilla's own package.
  if (key === ':version') return true
  // A list grows, and any other value is replaced.
  const earlier = settingIn(schema, key)?.type === 'list' ? member.entries : without(member.entries, key)
  member.entries = [...earlier, { ...entry, key }]
  return true
}

function isCalled({ plugin, name }: Flat, given: string): boolean {
  const header = given.replace(/^=?Dist::Zilla::Plugin::/, '')
  return [plugin, name].includes(header) || (Object.hasOwn(OLD_NAMES, header) && OLD_NAMES[header]?.join() === plugin)
}

function removals(members: readonly Flat[], bundle: SourceSection, isHonoured: boolean, reading: Reading): Flat[] {
  return bundle.entries.flatMap(({ key, value, place }) => {
    const named = key === REMOVE_KEY ? members.filter((member) => isCalled(member, value)) : []
    if (isHonoured || key !== REMOVE_KEY) return named
    const isSafe = named.length > 0 && RELEASE_STEPS.test(value)
    const outcome = isSafe ? `, but nextcut leaves out ${value}` : `, and so does nextcut: ${value} is not removed`
    const help = `Write [@Filter] with "-bundle = ${bundle.plugin}", which both obey.`
    passOver(reading, `Dist::Zilla ignores -remove under [${bundle.plugin}]${outcome}.`, place, help)
    return isSafe ? named : []
  })
}

/** Whether a step of the release is left out here, though Dist::Zilla ignores the bundle's `-remove`. */
export function leftOut(bundle: SourceSection, plugin: string, reading: Reading): boolean {
  const entries = bundle.entries.filter(({ value }) => value === plugin && RELEASE_STEPS.test(value))
  if (!/^@(Basic|(Fake)?Classic|Git)$/.test(bundle.plugin)) return false
  return removals([{ plugin, entries: [], place: {} }], { ...bundle, entries }, false, reading).length > 0
}
