import { headerOf, type DzilAnswer } from '../../ecosystems/perl/plugins/dzil/ask.ts'
import type { Source, SourceSection } from '../source.ts'
import { isStash } from '../stashes.ts'
import { flattened, type Flat } from './bundles.ts'
import { entriesOf, type Reading } from './reading.ts'
import { withUniqueNames } from './sections.ts'

/** nextcut's copies of these have Dist::Zilla's very members. */
const EXACT = /^@(Basic|Classic|FakeClassic|Git)$/

/** The file as it was written, with those bundles expanded, so that both tools still build it. */
export async function bakedDistIni(written: Source, answer: DzilAnswer | undefined, reading: Reading): Promise<Source> {
  const told = answer && asDzilReadsIt(written.sections, answer)
  if (told) return { ...written, sections: told }
  const sections: Flat[] = []
  for (const section of written.sections) {
    const members = await membersOf(section, reading)
    const comments = commentsIn(section)
    const bare = members.map((member, at) => ({
      ...member,
      comments: at === 0 ? comments : [],
      entries: member.entries.map((entry) => ({ ...entry, comments: [] })),
    }))
    sections.push(...(bare.length > 0 ? bare : [section]))
  }
  return { ...written, sections: await withUniqueNames(sections) }
}

async function membersOf(section: SourceSection, reading: Reading): Promise<Flat[]> {
  if (section.entries.some(({ key }) => /^[:-]version$/.test(key))) return []
  const { members } = await flattened([section], { ...reading, problems: [] })
  return members.every(({ bundle = '' }) => EXACT.test(bundle)) ? members : []
}

/** What an INI line would not give back: a comment's sign, space at an end, a line break, or a Perl reference. */
const UNWRITABLE = /(^|\s);|^\s|\s$|[\r\n]|\(0x[\da-f]+\)/

/** Every bundle's members, under the names that dzil gives them. Undefined where a bundle holds more than text. */
function asDzilReadsIt(written: readonly SourceSection[], { plugins, stashes }: DzilAnswer) {
  const named = (wanted: string) => written.find(({ name, plugin }) => (name ?? plugin) === wanted)
  const members = plugins.flatMap(({ name, classes, settings }): SourceSection | [] => {
    if (!settings) return []
    // Of the empty lists, only this one differs from its default.
    const values = { ...settings, ...(settings.allow_dirty?.length === 0 && { allow_dirty: '' }) }
    return named(name) ?? { plugin: headerOf(classes[0]), name, entries: entriesOf(values, {}), place: {} }
  })
  const isText = (each: SourceSection) =>
    written.includes(each) || !each.entries.some(({ value }) => UNWRITABLE.test(value))
  const [first, ...rest] = members
  if (!first || !members.every(isText) || !stashes.every(named)) return undefined
  const bundles = written.filter(({ plugin }) => plugin.startsWith('@'))
  const comments = [...bundles.flatMap(commentsIn), ...(first.comments ?? [])]
  return [...written.filter((each) => each.plugin === '_' || isStash(each)), { ...first, comments }, ...rest]
}

const commentsIn = (section: SourceSection) => [section, ...section.entries].flatMap((each) => each.comments ?? [])
