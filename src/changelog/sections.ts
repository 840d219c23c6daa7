import { definitionOf, isCompareLine } from './links.ts'
import { bulletOf, indentOf, isFilled, plainHeading, skipBlanks } from './lines.ts'
import type { Format, Heading, Line } from './lines.ts'
import { LONGEST_TITLE, SLOT, wordsOf, type Title } from './titles.ts'
import { isDateLine, isStatus, isToken, isUnreleased, parseTitle, pendingVersionOf, releaseLikeness } from './titles.ts'

/** A release's entry or a marker's, as indexes of lines: `top ≤ start < bodyStart ≤ bodyEnd`. */
export interface Section {
  /** `loose` is a list of notes that waits above the newest release, with no heading. */
  kind: 'release' | 'token' | 'unreleased' | 'versioned' | 'loose'
  heading: Heading
  title: Title
  version?: string
  /** Where its anchor is, if one stands above the heading. */
  top: number
  start: number
  /** The line under the heading that gives the date, or says that there is none yet. */
  dateLine?: number
  /** The line right under the heading that defines the heading's own link. */
  linkLine?: number
  /** The line under the heading that only links to the comparison with the release before. */
  compareLine?: number
  bodyStart: number
  bodyEnd: number
}

export function findSections(lines: readonly Line[], format: Format, names?: readonly string[]): Section[] {
  const all = lines.flatMap((_, at) => sectionAt(lines, at, format, names) ?? []).map((it) => withOwnLinks(it, lines))
  const headed = withoutMentions(inOneStyle(all, format), lines)
  const sections = [...(format === 'text' ? looseNotes(lines, headed) : []), ...headed]
  sections.forEach((section, at) => {
    const next = sections[at + 1]
    section.bodyEnd = endOfBody(lines, section, next ? next.top : endOfLast(lines, section))
  })
  return sections
}

function sectionAt(
  lines: readonly Line[],
  start: number,
  format: Format,
  names?: readonly string[],
): Section | undefined {
  const line = lines[start]
  if (line?.kind !== 'prose' || line.text.length > LONGEST_TITLE) return undefined
  const isPlain = !line.heading
  if (isPlain && (lines[start - 1]?.heading?.hasOverline || !mayBeHeading(line.text, format))) return undefined
  const heading = line.heading ?? plainHeading(line.text.trim())
  const title = parseTitle(heading.title, names)
  const bodyStart = start + heading.size
  const section = { heading, title, top: topOf(lines, start), start, bodyStart, bodyEnd: bodyStart }
  if (isToken(heading.title)) return { ...section, kind: 'token' }
  const isSentence = isPlain && (line.text.endsWith('.') || wordsOf(title.template).split(' ').length > 4)
  const dateLine = skipBlanks(lines, bodyStart)
  const below = lines[dateLine]
  const note = below?.kind === 'prose' && !below.heading && below.text.length <= 80 ? below.text : ''
  const dated = { ...section, dateLine, bodyStart: dateLine + 1 }
  const isUndated = isStatus(note) && !bulletOf(note)
  const isDevelopment = !isPlain && wordsOf(title.template) === 'development' && isCompareLine(below?.text ?? '')
  if ((isUnreleased(title) || isDevelopment) && !isSentence)
    return { ...(isUndated ? dated : section), kind: 'unreleased' }

  const likeness = releaseLikeness(title)
  const pending = pendingVersionOf(title)
  if (pending && likeness && !isSentence) return { ...section, kind: 'versioned', version: pending }
  if (!likeness || (isPlain && !isPlainRelease(lines, start, title, format))) return undefined

  const version = title.version ?? title.date
  if (title.date || bulletOf(note)) return { ...section, kind: 'release', version }
  if (isDateLine(parseTitle(note))) return { ...dated, kind: 'release', version }
  return isUndated ? { ...dated, kind: 'versioned', version } : { ...section, kind: 'release', version }
}

/** In a Changes file with no marker, the next release's items may stand between the title and the newest release. */
function looseNotes(lines: readonly Line[], sections: readonly Section[]): Section[] {
  const [newest] = sections
  if (!newest || sections.some(({ kind }) => kind !== 'release')) return []
  const bullet = bulletOf(lines[skipBlanks(lines, newest.bodyStart)]?.text ?? '')
  const above = lines.slice(0, newest.top)
  const start = above.findIndex(({ text }) => bulletOf(text))
  if (!bullet || bulletOf(above[start]?.text ?? '') !== bullet) return []
  // A list that a sentence leads into, or that prose follows, is about the file.
  const lead = above.slice(0, start).filter(isFilled)
  const isList = above.slice(start).every((line) => !isFilled(line) || indentOf(line.text) > 0 || bulletOf(line.text))
  if (!isList || lead.length > 2 || /^(?!revision history).*:$/i.test(lead.at(-1)?.text.trim() ?? '')) return []
  const heading = { ...plainHeading(), size: 0 }
  return [{ kind: 'loose', heading, title: parseTitle(''), top: start, start, bodyStart: start, bodyEnd: start }]
}

function withOwnLinks(section: Section, lines: readonly Line[]): Section {
  const compareLine = skipBlanks(lines, section.bodyStart)
  const text = lines[compareLine]?.text ?? ''
  // Under a marker, a comparison that names the coming release is one of its notes.
  if (isCompareLine(text) && (section.kind === 'release' || !/\d\.\d/.test(text.slice(text.lastIndexOf('..'))))) {
    return { ...section, compareLine, bodyStart: compareLine + 1 }
  }
  const { bodyStart, heading } = section
  const label = definitionOf(lines[bodyStart]?.text ?? '')?.label.toLowerCase()
  const isOwn = label !== undefined && heading.title.toLowerCase().includes(`[${label}]`)
  // In a block of links at the foot, the first may happen to touch an empty section.
  if (!isOwn || definitionOf(lines[bodyStart + 1]?.text ?? '')) return section
  return { ...section, linkLine: bodyStart, bodyStart: bodyStart + 1 }
}

function mayBeHeading(text: string, format: Format): boolean {
  if (text.includes('$NEXT'))
    return indentOf(text) < (format === 'rst' ? 1 : 4) && !text.includes('`') && text[0] !== '\t'
  if (bulletOf(text)) return /^[*-] (?:v?\d|Version|Noteworthy|Changes in)/.test(text)
  return indentOf(text) === 0 && !text.startsWith('#') && !definitionOf(text) && !ANCHOR.test(text)
}

/** With no markup to go by, a sentence that starts with a number must not pass for a heading. */
function isPlainRelease(lines: readonly Line[], at: number, title: Title, format: Format): boolean {
  const likeness = releaseLikeness(title)
  if (likeness === 'exact') return true
  const standsApart = lines[at - 1]?.kind !== 'prose' && !bulletOf(title.template) && format === 'text'
  if (likeness === 'leading') return standsApart && !title.template.endsWith('.')
  return standsApart && Boolean(title.version && title.date) && title.template.indexOf(SLOT.version) < 30
}

/** Plain lines are headings only in a file that has no better ones. */
function inOneStyle(sections: Section[], format: Format): Section[] {
  const isDrawn = (section: Section) => section.heading.rank > 0
  const releases = sections.filter(
    (section) => section.kind === 'release' && releaseLikeness(section.title) !== 'named',
  )
  const others = sections.filter((section) => section.kind !== 'token')
  const deciding = releases.length > 0 ? releases : others
  const drawn = format === 'text' ? deciding.slice(0, 1).some(isDrawn) : deciding.some(isDrawn)
  if (!drawn) return sections
  // A plain "Unreleased" above every release is a marker all the same.
  const isMarker = (section: Section) =>
    section.kind === 'token' || (section === others[0] && isPlainUnreleased(section))
  return sections.filter((section) => isDrawn(section) || isMarker(section))
}

function isPlainUnreleased({ heading }: Section): boolean {
  return /^[\W_]*unreleased[\W_]*$|^[<{[*_%@]+ *\$?next *[>}\]*_%@]+$/i.test(heading.title)
}

/** Drops the headings that only mention a version: the file's title, a series, a subheading in someone's notes. */
function withoutMentions(sections: readonly Section[], lines: readonly Line[]): Section[] {
  const first = lines.find((line) => line.heading)?.heading
  const isTitle = (heading: Heading) =>
    heading === first && !lines.some((line) => line.heading !== first && line.heading?.rank === heading.rank)
  // Under a marker on a plain line, the releases below tell which level is theirs.
  const releases = sections.filter(({ kind }) => kind === 'release')
  const surest = releases.find(({ title }) => releaseLikeness(title) === 'exact') ?? releases.at(-1)
  const releaseRank = surest?.heading.rank ?? Infinity
  const kept: Section[] = []
  const released = new Set<Title['name']>()
  for (const [at, section] of sections.entries()) {
    const { kind, heading, title, version = '' } = section
    const [outer, next] = [kept.at(-1), sections[at + 1]]
    const outerRank = outer?.heading.rank === 0 ? releaseRank : (outer?.heading.rank ?? Infinity)
    const isNested = heading.rank > outerRank
    if (kind === 'unreleased' && (isNested || released.size > 0)) continue
    if (kind === 'versioned' && isNested && releaseLikeness(title) === 'named') continue
    if (kind === 'release') {
      const likeness = releaseLikeness(title)
      if (isNested && likeness !== 'exact' && !(title.date && title.version)) continue
      if (likeness === 'named' && next && next.heading.rank !== heading.rank && isTitle(heading)) continue
      const isEmpty = next?.top === skipBlanks(lines, section.bodyStart)
      if (isEmpty && next.heading.rank > heading.rank && next.version?.startsWith(`${version}.`)) continue
    }
    kept.push(kind === 'versioned' && released.has(title.name) ? { ...section, kind: 'release' } : section)
    if (kind === 'release') released.add(title.name)
  }
  return kept
}

const ANCHOR = /^(?:<a (?:name|id)=[^<>]*>(?:<\/a>)?|\.\. _[^:]*:|\([\w.-]*\)=) *$/
export const RULE = /^(?:-{3,}|\*{3,}|_{3,}|={3,}|\* \* \*|- - -) *$/

function topOf(lines: readonly Line[], start: number): number {
  const above = lines[start - 1]?.kind === 'blank' ? start - 2 : start - 1
  return ANCHOR.test(lines[above]?.text ?? '') ? above : start
}

/** The last section ends at a heading of its own level, such as "Older releases". */
function endOfLast(lines: readonly Line[], { heading, bodyStart }: Section): number {
  const end = lines.findIndex((line, at) => at >= bodyStart && line.heading?.rank === heading.rank)
  return end === -1 ? lines.length : end
}

/** Leaves out what only parts two entries, or belongs to the file: blank lines, rules, a series' heading, links. */
export function endOfBody(
  lines: readonly Line[],
  section: Pick<Section, 'bodyStart' | 'heading'>,
  limit: number,
): number {
  let end = limit
  let isFoot = false
  for (let at = limit - 1; at >= section.bodyStart; at--) {
    const { kind, text, heading } = lines[at] ?? { kind: 'blank', text: '' }
    const above = lines[at - 1]?.heading
    const definition = kind === 'prose' ? definitionOf(text) : undefined
    isFoot ||= definition?.isOfSection ?? false
    // Links that the notes use stay with them, unless they are mixed in with the file's own.
    if (definition && !definition.isOfSection) continue
    const outer = heading ?? (above?.underline ? above : undefined)
    const isSeparator = kind === 'prose' && (outer ? outer.rank < section.heading.rank : RULE.test(text))
    if (kind !== 'blank' && !definition && !isSeparator && !(kind === 'comment' && isFoot)) break
    if (end === at + 1 || definition) end = at
  }
  return end
}
