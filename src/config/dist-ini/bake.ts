import type { Source, SourceSection } from '../source.ts'
import { flattened, type Flat } from './bundles.ts'
import type { Reading } from './reading.ts'
import { withUniqueNames } from './sections.ts'

/** nextcut's copies of these have Dist::Zilla's very members. */
const EXACT = /^@(Basic|Classic|FakeClassic|Git)$/

/** The file as it was written, with those bundles expanded, so that both tools still build it. */
export async function bakedDistIni(written: Source, reading: Reading): Promise<Source> {
  const sections: Flat[] = []
  for (const section of written.sections) {
    const members = await membersOf(section, reading)
    const comments = [section, ...section.entries].flatMap((each) => each.comments ?? [])
    const bare = members.map((member, at) => ({
      ...member,
      comments: at === 0 ? comments : [],
      entries: member.entries.map((entry) => ({ ...entry, comments: [] })),
    }))
    sections.push(...(bare.length > 0 ? bare : [section]))
  }
  return { ...written, sections: withUniqueNames(sections) }
}

async function membersOf(section: SourceSection, reading: Reading): Promise<Flat[]> {
  if (section.entries.some(({ key }) => /^[:-]version$/.test(key))) return []
  const { members } = await flattened([section], { ...reading, problems: [] })
  return members.every(({ bundle = '' }) => EXACT.test(bundle)) ? members : []
}
