// Lists of releases, one to a line, to which each release adds itself: versions.json, AppStream's <releases>.
import { fieldAt, replaceSpans, type Field } from '../formats/field.ts'
import type { Today } from './as-before.ts'
import { dateFields } from './dates.ts'
import type { LearntFile } from './learnt.ts'
import { mentionsOf } from './mentions.ts'

/** The places in a line that are its release's own. Undefined where it does not name that release. */
function placesIn(line: string, version: string): Field[] | undefined {
  const versions = mentionsOf(line, version).map(({ start }) => fieldAt('', start, version))
  return versions.length > 0 ? [...versions, ...dateFields('', line)] : undefined
}

/** The new line, beside the last release's. The last three releases must stand in a row, alike but for their dates. */
export function listEntries({ path, tags, isShared }: LearntFile, text: string, today: Today): Field[] {
  const recent = today.stable.slice(0, 3)
  const wasListed = (version: string, line: string) =>
    tags.some((tag) => tag.version === version && tag.lines.has(line.trim()))
  if (today.isPrerelease || isShared || recent.length < 3 || !recent.every((version) => text.includes(version)))
    return []
  const lines = [...text.matchAll(/.*\r?\n/g)]
  const shapeAt = (at: number, version: string) => {
    const line = lines[at]?.[0] ?? ''
    const blanks = placesIn(line, version)?.map((place) => ({ ...place, text: '\0' }))
    return blanks && replaceSpans(line, blanks)
  }

  return lines.flatMap(({ 0: line, index }, at) => {
    const places = placesIn(line, recent[0] ?? '')
    const shape = places && shapeAt(at, recent[0] ?? '')
    const step =
      shape && [1, -1].find((way) => recent.every((version, back) => shapeAt(at + way * back, version) === shape))
    if (!places || !step || shapeAt(at - step, today.version) !== undefined) return []
    // A list that is brought up after the tag names what has been published.
    if (!recent.slice(0, 2).every((version, back) => wasListed(version, lines[at + step * back]?.[0] ?? ''))) return []
    // One of a fixed length loses a line too.
    if (tags.some((tag) => [...tag.lines].some((old) => isEntry(old, line, places, today) && !text.includes(old))))
      return []
    const write: Field['write'] = (release) =>
      replaceSpans(
        line,
        places.map((place) => ({ ...place, text: place.write?.(release) ?? release.version })),
      )
    return { ...fieldAt(path, step === 1 ? index : index + line.length, ''), write }
  })
}

/** Whether `old` is the entry of some release in the list that has `line`. */
function isEntry(old: string, line: string, [first]: readonly Field[], { stable }: Today): boolean {
  const lead = line.slice(0, first?.start).trimStart()
  return old.startsWith(lead) && stable.some((version) => mentionsOf(old, version)[0]?.start === lead.length)
}
