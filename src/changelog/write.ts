import type { Moment } from '../common/moment.ts'
import { composeNotes, type Sources } from './compose.ts'
import { contentsLine } from './contents.ts'
import { hasMarkerLink, moveDefinitions, withLinkToRelease } from './definitions.ts'
import { headingLines, modelFor, shapeFor } from './imitate.ts'
import { blanks, joinLines, newLine, textOf, trimBlanks } from './lines.ts'
import { aboveReleases, belowMarker, gapUnderHeading, inPlaceOfMarker, separatorOf } from './place.ts'
import { bodyOf, readChangelog, type Changelog } from './read.ts'
import { faultIn } from './read-back.ts'
import { scan } from './scan.ts'
import { isWrittenAlike, parseTitle } from './titles.ts'

interface Entry extends Sources {
  tag: string
  previousVersion?: string
  previousTag?: string
  moment: Moment
  /** Takes the place of a heading like the last release's. */
  heading?: string
  /** The file at the last release's tag, which shows what that release did with the marker. */
  textAtLastRelease?: string
}

interface Written {
  text: string
  /** The release's notes. */
  notes: string
  /** What is wrong, if the text does not read back. */
  fault?: string
  /** The line, from 1, of a table of contents that lacks the release. */
  staleContents?: number
}

/** The changelog with the release's entry in it. */
export function writeRelease(changelog: Changelog, entry: Entry): Written {
  const { lines, marker, ownReleases, written } = changelog
  const model = modelFor(changelog, entry.version)
  const shape = shapeFor(changelog, model)
  const [newest] = ownReleases
  if (newest && !changelog.notes && isWrittenAlike(newest.version, entry.version)) {
    const { bodyStart, bodyEnd } = newest.section
    const { notes: inAdvance, scaffolding } = bodyOf(lines, newest.section)
    const generated = inAdvance.length > 0 ? undefined : entry.generated
    const { lines: body, notes } = composeNotes(changelog, shape, inAdvance, { ...entry, generated })
    const linked = withLinkToRelease(changelog, entry)
    if (body !== inAdvance && (entry.added || entry.final !== undefined)) {
      const comments = scaffolding.filter(({ kind }) => kind === 'comment')
      linked.splice(bodyStart, bodyEnd - bodyStart, ...blanks(gapUnderHeading(changelog, model)), ...comments, ...body)
      const text = joinLines(linked, lines)
      const source = newest.section
      return {
        text,
        notes,
        fault: faultIn(text, changelog, { start: source.start, end: bodyStart, body, source, isLegible: true }),
      }
    }
    return { text: joinLines(linked, lines), notes }
  }

  const { lines: body, notes } = composeNotes(changelog, shape, written, entry)
  const then = asItWas(changelog, entry.textAtLastRelease)
  const replaces = replacesMarker(changelog, then, entry)
  const keepsMarkerLink = !replaces || (then !== undefined && hasMarkerLink(then))
  const { changes, inEntry, underHeading } = moveDefinitions(changelog, entry, keepsMarkerLink)
  const draft = {
    head: [...headingLines(changelog, model, entry).map(newLine), ...(underHeading ? [underHeading] : [])],
    gap: blanks(gapUnderHeading(changelog, model, body)),
    body: inEntry ? trimBlanks([...body, newLine(''), inEntry]) : body,
    separator: separatorOf(changelog),
  }
  const title = scan(textOf(draft.head), changelog.format).find((line) => line.heading)?.heading?.title
  const contents = title === undefined ? undefined : contentsLine(changelog, entry.version, title)
  if (contents?.added) changes.set(contents.above, [contents.added, contents.above])
  const staleContents = contents && !contents.added ? lines.indexOf(contents.above) + 1 : undefined
  const result = !marker
    ? aboveReleases(changelog, draft)
    : replaces
      ? inPlaceOfMarker(changelog, marker, draft, then)
      : belowMarker(changelog, marker, draft, entry, then)
  const linked = result.flatMap((line) => changes.get(line) ?? line)
  const text = joinLines(linked, lines)
  const start = linked.findIndex((line) => line === draft.head[0])
  const isLegible = entry.heading === undefined && parseTitle(entry.version).version !== undefined
  const intended = { start, end: start + draft.head.length, body, source: marker, isLegible }
  return { text, notes, staleContents, fault: faultIn(text, changelog, intended) }
}

function asItWas(changelog: Changelog, text: string | undefined): Changelog | undefined {
  const { path, sharing, standing, pendingVersion } = changelog
  if (text === changelog.text && !pendingVersion) return changelog
  return text === undefined ? undefined : readChangelog(text, path, sharing, { standing })
}

function replacesMarker({ marker, format, notOwn }: Changelog, then: Changelog | undefined, entry: Entry): boolean {
  // A marker that packages share is still needed by the others.
  if (notOwn) return false
  if (marker?.kind !== 'unreleased') return marker?.kind === 'versioned' || marker?.kind === 'loose'
  const hadMarker = then?.hasMarker === true && then.marker?.kind !== 'versioned'
  if (format === 'rst') return !hadMarker || then.notes !== ''
  const { previousVersion } = entry
  const wasEntered = then?.releases.some(({ version }) => !previousVersion || isWrittenAlike(version, previousVersion))
  return wasEntered === true && !hadMarker
}
