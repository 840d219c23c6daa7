// Lines that a release switches, and that are switched back after it: `PRE = 'dev'`, or a placeholder for the version.
import { namesPart, versionsInParts } from '../ecosystems/shared/numbers.ts'
import { fieldAt, replaceSpans, type Field, type NewVersion } from '../formats/field.ts'
import type { Today } from './as-before.ts'
import { dateFields } from './dates.ts'
import type { LearntFile } from './learnt.ts'
import { lineAround, linesIn, mentionsOf } from './mentions.ts'

const NAMES_STATE = /dev|snapshot|release|\bpre\b|_pre|suffix|version|stable/i
const ONE_WORD = /^\W*(?:[\w.-]+\W*(?:\w+>)?)?$/
/** A commit that changed more lines of a file did other work in it. */
const MOST_LINES = 12

export interface Switch {
  /** The line between releases, without its indentation. */
  resting: string
  /** The line in a release. */
  released: (release: NewVersion) => string
}

/** Those that the last release switched, and that are back. */
export function switchesIn({ path, text, edits }: LearntFile, { stable, isPrerelease }: Today): Switch[] {
  const { model, added = [], removed = [] } = edits.find((edit) => edit.model.version === stable[0]) ?? {}
  if (isPrerelease || !model || removed.length > MOST_LINES) return []
  const now = new Set(linesIn(text).map(({ line }) => line))
  // A line that was only indented anew is still there.
  const gone = added.map((line) => line.trim()).filter((line) => !now.has(line))
  const back = removed.map((line) => line.trim()).filter((line) => now.has(line))

  // A part of the version comes back to an old number by itself.
  const parts = versionsInParts(path, text).flatMap(({ fields }) => fields.map(({ start }) => lineAround(text, start)))
  const isPart = (line: string) =>
    namesPart(line) || parts.some(({ start, end }) => text.slice(start, end).trim() === line)

  return back.flatMap((resting) => {
    // A release from another branch leaves an older release's version here, which is no placeholder.
    if (isPart(resting) || stable.some((version) => mentionsOf(resting, version).length > 0)) return []
    const lead = /^.*?\w[\w"'\])]*\s*(?:[=:>,(]|\s(?=["'\d]))/.exec(resting)?.[0]
    const [then, another] = gone.filter((line) => lead && line.startsWith(lead))
    if (!then || another || !NAMES_STATE.test(resting + then)) return []
    // Real work may have been undone too, but not in a line that only sets one word.
    if (!ONE_WORD.test(resting.slice(lead?.length))) return []
    const versions = mentionsOf(then, model.version)
    // Any other version is that of a dependency, which was raised and lowered again.
    if (versions.length === 0 && /\d\.\d/.test(then)) return []
    const released = (release: NewVersion) =>
      replaceSpans(then, [
        ...versions.map((span) => ({ ...span, text: release.version })),
        ...dateFields('', then).map((field) => ({ ...field, text: field.write?.(release) ?? field.value })),
      ])
    return { resting, released }
  })
}

/** The lines of `text` that say `from`, set to say what `write` gives. */
export function switching(path: string, text: string, from: string, write: Switch['released']): Field[] {
  return linesIn(text).flatMap(({ line, start }) => (line === from ? { ...fieldAt(path, start, line), write } : []))
}
