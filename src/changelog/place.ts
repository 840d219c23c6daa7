import { RECENT } from './imitate.ts'
import { blanks, isFilled, newLine, plainHeading, skipBlanks, textOf, type Line } from './lines.ts'
import { markerUrls, movedLine, type Step } from './links.ts'
import { bodyOf, type Changelog, type ReleaseEntry } from './read.ts'
import { endOfBody, RULE, type Section } from './sections.ts'

const RECENT_FORMS = 3

/** The new entry's parts. */
interface Draft {
  head: Line[]
  /** The blank lines under the last release's heading. */
  gap: Line[]
  body: Line[]
  /** What stands between two entries. */
  separator: Line[]
}

/** Some tools leave more room above a subheading than above a sentence, so an entry that opens as `body` does counts. */
export function gapUnderHeading(
  { lines, releases, format }: Changelog,
  model: ReleaseEntry | undefined,
  body: readonly Line[] = [],
): number {
  const filled = [model, ...releases.slice(0, RECENT)].flatMap((it) =>
    it && it.section.bodyEnd > it.section.bodyStart ? it.section : [],
  )
  const opening = (line?: Line) => /^(?:#|\*\*)/.exec(line?.text ?? '')?.[0]
  const opensAlike = ({ bodyStart }: Section) => opening(lines[skipBlanks(lines, bodyStart)]) === opening(body[0])
  const section = (opening(body[0]) ? filled.find(opensAlike) : undefined) ?? filled[0]
  return section ? skipBlanks(lines, section.bodyStart) - section.bodyStart : Number(format !== 'text')
}

export function separatorOf({ lines, releases: [newest, older] }: Changelog): Line[] {
  if (!newest || !older) return blanks(1)
  const between = lines.slice(newest.section.bodyEnd, older.section.top)
  return isSeparator(between) ? between.map((line) => newLine(line.text)) : blanks(1)
}

function entryLines({ head, body }: Draft, gap: readonly Line[]): Line[] {
  return body.length > 0 ? [...head, ...gap, ...body] : head
}

export function aboveReleases({ lines, releases }: Changelog, draft: Draft): Line[] {
  const entry = entryLines(draft, draft.gap)
  const top = releases[0]?.section.top
  if (top !== undefined) return [...lines.slice(0, top), ...entry, ...draft.separator, ...lines.slice(top)]

  // Front matter, comments and badges may stand above the title.
  const first = lines.findIndex((line) => line.heading)
  const title = lines[first]?.heading?.rank === 1 ? first : lines.findIndex(({ kind }) => kind === 'prose')
  const second = lines.findIndex((line, at) => line.heading && at > title)
  const end = endOfBody(lines, { bodyStart: 0, heading: plainHeading() }, second === -1 ? lines.length : second)
  return [...lines.slice(0, end), ...blanks(end > 0 ? 1 : 0), ...entry, ...parted(lines.slice(end), blanks(1))]
}

/** The lines that follow the new entry, led by `separator` if nothing parts them from it yet. */
function parted(rest: Line[], separator: Line[]): Line[] {
  return rest[0] && isFilled(rest[0]) ? [...separator, ...rest] : rest
}

export function inPlaceOfMarker(changelog: Changelog, marker: Section, draft: Draft, then?: Changelog): Line[] {
  const { lines, notes, releases } = changelog
  if (marker.kind === 'loose')
    return [...lines.slice(0, marker.start), ...entryLines(draft, draft.gap), ...following(changelog, marker, draft)]
  const first = skipBlanks(lines, marker.bodyStart)
  const hasBlanks = (section: Section) => bodyOf(lines, section).hasBlanksToFill
  // Some projects leave "None" under the subheadings that a release has nothing for.
  const keepsBlanks = releases.slice(0, RECENT_FORMS).filter(({ section }) => hasBlanks(section)).length >= 2
  const isUntouched = notes !== '' && textOf(draft.body) === notes && (keepsBlanks || !hasBlanks(marker))
  const entry = isUntouched
    ? [...draft.head, ...lines.slice(marker.bodyStart, marker.bodyEnd)]
    : entryLines(draft, notes ? lines.slice(marker.bodyStart, first) : draft.gap)
  // The heading's own lines keep their ends.
  for (const [at, line] of draft.head.entries())
    line.end = lines[Math.min(marker.start + at, marker.bodyStart - 1)]?.end
  // An anchor such as `.. _unreleased:` goes with its marker, as it did the last time.
  const anchor = lines[marker.top]?.text ?? ''
  const top = then && !marker.version && !then.text.includes(anchor) ? marker.top : marker.start
  return [...lines.slice(0, top), ...entry, ...following(changelog, marker, draft)]
}

export function belowMarker(changelog: Changelog, marker: Section, draft: Draft, step: Step, then?: Changelog): Line[] {
  const { lines, notes, releases, format, sharing, notOwn = [] } = changelog
  const moveUrl = (url: string) => (sharing ? url : markerUrls(url, step).marker)
  const head = lines
    .slice(marker.start, marker.bodyStart)
    .map((line) => ({ ...line, text: movedLine(line.text, moveUrl, step.version) }))
  const ownGap = lines.slice(marker.bodyStart, skipBlanks(lines, marker.bodyStart))
  // Dist::Zilla adds one blank line and the heading, and no more.
  const isBareToken = marker.kind === 'token' && format === 'text'
  const keepsGap =
    isBareToken || ownGap.length === draft.gap.length || (releases.length === 0 && marker.heading.rank > 0)
  const gap = notes && keepsGap ? ownGap : draft.gap
  const left = notes ? scaffoldingLeft(changelog, marker, then) : lines.slice(marker.bodyStart, marker.bodyEnd)
  if (notes && notOwn.length > 0) left.push(...(left.length > 0 ? blanks(1) : ownGap), ...notOwn)
  const lead = isBareToken
    ? undefined
    : ((notes && then && !then.notes ? leadOf(then) : undefined) ?? leadOf(changelog))
  return [
    ...lines.slice(0, marker.start),
    ...head,
    ...left,
    ...(lead ?? blanks(1)),
    ...entryLines(draft, gap),
    ...following(changelog, marker, draft),
  ]
}

/** What parts the marker's section from the newest release. */
function leadOf({ lines, marker, releases: [newest] }: Changelog): Line[] | undefined {
  const between = marker && newest ? lines.slice(marker.bodyEnd, newest.section.top) : []
  return between.length > 0 && isSeparator(between) ? between.map((line) => newLine(line.text)) : undefined
}

function isSeparator(lines: readonly Line[]): boolean {
  return lines.every((line) => !isFilled(line) || RULE.test(line.text))
}

/** What stays under the marker once its notes are gone: the form as the last release left it, if it is still in use. */
function scaffoldingLeft({ lines }: Changelog, marker: Section, then: Changelog | undefined): Line[] {
  const { scaffolding } = bodyOf(lines, marker)
  if (then?.marker && !then.notes) {
    const form = then.lines.slice(then.marker.bodyStart, then.marker.bodyEnd)
    const texts = new Set(form.map((line) => line.text))
    if (scaffolding.every((line) => !isFilled(line) || texts.has(line.text)))
      return form.map((line) => newLine(line.text))
  }
  const gap = blanks(skipBlanks(lines, marker.bodyStart) - marker.bodyStart)
  return scaffolding.length > 0 ? [...gap, ...scaffolding] : []
}

/** The rest of the file. Under an empty marker, its spacing was the marker's and is now that between two entries. */
function following({ lines, notes, releases }: Changelog, marker: Section, { separator }: Draft): Line[] {
  const rest = lines.slice(marker.bodyEnd)
  if (notes) return rest
  const next = skipBlanks(lines, marker.bodyEnd)
  const isRespaced =
    releases.length > 1 &&
    next === releases[0]?.section.top &&
    textOf(separator) !== textOf(lines.slice(marker.bodyEnd, next))
  return isRespaced ? [...separator, ...lines.slice(next)] : parted(rest, separator)
}
