import { definitionOf } from './links.ts'
import { isFilled, type Line } from './lines.ts'
import { readChangelog, type Changelog } from './read.ts'
import type { Section } from './sections.ts'

/** An entry as it was meant to be written. */
export interface Intended {
  /** The lines of its heading, as indexes in the new text. */
  start: number
  end: number
  body: readonly Line[]
  /** The section of the old text that it was made from. */
  source?: Section
  /** False where the heading is the user's own, which need not be one that nextcut can read. */
  isLegible: boolean
}

/** Reads a changelog's new text as the next release will, and says what is wrong with it, if anything. */
export function faultIn(text: string, before: Changelog, { start, end, body, source, isLegible }: Intended) {
  const { lines, sections } = readChangelog(text, before.path, before.sharing)
  if (isLegible && !sections.some((section) => section.start >= start && section.start < end))
    return "the new heading would not be read as a release's"

  const next = sections.find((section) => section.start >= end)
  const missing = firstMissing(body, lines.slice(end, next?.start))
  if (missing) return `the new entry would end before "${missing.text.trim()}"`

  const isRewritten = (at: number) => source !== undefined && at >= source.top && at < source.bodyEnd
  // The links to releases are moved on.
  const older = before.lines.filter(({ text }, at) => !isRewritten(at) && !definitionOf(text)?.isOfSection)
  const changed = firstMissing(older, [...lines.slice(0, start), ...lines.slice(end)])
  if (changed) return `the line "${changed.text.trim()}" would be changed`

  const headings = new Set(sections.map((section) => section.heading.title))
  const hidden = before.releases.find(({ section }) => !headings.has(section.heading.title))
  return hidden ? `the entry for ${hidden.version} would no longer be found` : undefined
}

/** The first of `wanted` that `lines` do not have, in that order. */
function firstMissing(wanted: readonly Line[], lines: readonly Line[]): Line | undefined {
  let at = 0
  return wanted.filter(isFilled).find(({ text }) => {
    while (at < lines.length && lines[at]?.text !== text) at++
    return at++ >= lines.length
  })
}
