import { fail, type Place } from '../common/problem.ts'
import type { Bundle, BundledSection } from '../api/plugin.ts'
import type { BareBundle } from './external/shape.ts'
import { commentsOn } from './comments.ts'
import type { Expansion } from './leaf.ts'
import { VERSION_KEY } from './minimum.ts'
import type { KeyValue, Source, SourceSection } from './source.ts'
import { headerText, readHeader } from './syntax/header.ts'
import { keyIn, readValues } from './values.ts'

/** The sections that a bundle stands for. `own` are the entries that it takes for itself, and `keys` all it knows. */
export async function membersOf(bundle: Bundle | BareBundle | Source, section: SourceSection, { problems }: Expansion) {
  if ('sections' in bundle) return { sections: bundle.sections, own: [] as KeyValue[], keys: [] }
  const { entries, place } = section
  const sectionsOf = (members: readonly BundledSection[]) => members.map((member) => sectionOf(member, place))
  if ('settings' in bundle) {
    const own = entries.filter((entry) => keyIn(bundle.settings, entry.key))
    const settings = readValues(bundle.settings, own, { label: `[${headerText(section)}]`, place }, problems)
    return { sections: sectionsOf(await bundle.members(settings)), own, keys: Object.keys(bundle.settings) }
  }
  const read = new Set<string>()
  const settings = {}
  for (const key of new Set(entries.map((entry) => entry.key).filter((key) => !/^-|\./.test(key)))) {
    const values = entries.filter((entry) => entry.key === key).map(({ value }) => value)
    const get = () => (read.add(key), values.length === 1 ? values[0] : values)
    Object.defineProperty(settings, key, { enumerable: true, get })
  }
  const sections = sectionsOf(await bundle.members(settings))
  return { sections, own: entries.filter(({ key }) => read.has(key)), keys: [] }
}

/** `[@Filter]` is the bundle that it names, with the rest of its keys. */
export function filtered({ name, entries, place }: SourceSection): SourceSection {
  const isOldStyle = !entries.some(({ key }) => key.startsWith('-'))
  const keyOf = (key: string) =>
    isOldStyle && (key === 'bundle' || key === 'remove') ? `-${key}` : key === '-version' ? VERSION_KEY : key
  const all = entries.map((entry): KeyValue => ({ ...entry, key: keyOf(entry.key) }))
  const [bundle, second] = all.filter(({ key }) => key === '-bundle')
  if (!bundle?.value) fail('config-missing-key', '[@Filter] needs -bundle.', 'Add "-bundle = @Git" or the like.')
  if (second) fail('config-repeated-key', '-bundle is set twice in [@Filter].', 'Keep one of them.', second.place)
  const plugin = /^[@=]/.test(bundle.value) ? bundle.value : `@${bundle.value}`
  return { plugin, name, entries: all.filter((entry) => entry !== bundle), place, comments: commentsOn(bundle) }
}

function sectionOf({ plugin, name, settings = {} }: BundledSection, place: Place): SourceSection {
  const entries = Object.entries(settings).flatMap(([key, values]) =>
    [values ?? []].flat().map((value) => ({ key, value, place, isFromCode: true })),
  )
  const header = readHeader(plugin)
  return { plugin: header?.plugin ?? plugin, name: name ?? header?.name, entries, place }
}
