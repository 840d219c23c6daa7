import type { Moment } from '../common/moment.ts'
import { composeNotes, isSameVersion } from './compose.ts'
import { hasMarkerLink, moveDefinitions, withLinkToRelease } from './definitions.ts'
import { headingLines, modelFor, shapeFor } from './imitate.ts'
import { blanks, joinLines, newLine, trimBlanks } from './lines.ts'
import { aboveReleases, belowMarker, gapUnderHeading, inPlaceOfMarker, separatorOf } from './place.ts'
import { bodyOf, readChangelog, type Changelog } from './read.ts'

interface Entry {
  version: string
  tag: string
  previousVersion?: string
  previousTag?: string
  moment: Moment
  /** Markdown from the commits, which follows any hand-written notes. */
  generated?: string
  /** Takes the place of a heading like the last release's. */
  heading?: string
  /** The file at the last release's tag, which shows what that release did with the marker. */
  textAtLastRelease?: string
  /** The prereleases whose notes this release's include. */
  superseded?: readonly string[]
}

/** The changelog with the release's entry in it, and the release's notes. */
export function writeRelease(changelog: Changelog, entry: Entry): { text: string; notes: string } {
  const { lines, marker, releases, path } = changelog
  const model = modelFor(changelog, entry.version)
  const shape = shapeFor(changelog, model)
  const [newest] = releases
  if (newest && !changelog.notes && isSameVersion(newest.version, entry.version)) {
    const written = bodyOf(lines, newest.section).notes
    const generated = written.length > 0 ? undefined : entry.generated
    const { notes } = composeNotes(changelog, shape, { ...entry, written, generated })
    return { text: joinLines(withLinkToRelease(changelog, entry), lines), notes }
  }

  const written = marker ? bodyOf(lines, marker).notes : []
  const { lines: body, notes } = composeNotes(changelog, shape, { ...entry, written })
  const then = entry.textAtLastRelease === undefined ? undefined : readChangelog(entry.textAtLastRelease, path)
  const replaces = replacesMarker(changelog, then, entry)
  const { changes, inEntry, underHeading } = moveDefinitions(
    changelog,
    entry,
    !replaces || (then !== undefined && hasMarkerLink(then)),
  )
  const draft = {
    head: [...headingLines(changelog, model, entry).map(newLine), ...(underHeading ? [underHeading] : [])],
    gap: blanks(gapUnderHeading(changelog, model)),
    body: inEntry ? trimBlanks([...body, newLine(''), inEntry]) : body,
    separator: separatorOf(changelog),
  }
  const result = !marker
    ? aboveReleases(changelog, draft)
    : replaces
      ? inPlaceOfMarker(changelog, marker, draft)
      : belowMarker(changelog, marker, draft, entry, then)
  const linked = result.flatMap((line) => changes.get(line) ?? line)
  return { text: joinLines(linked, lines), notes }
}

function replacesMarker({ marker, format }: Changelog, then: Changelog | undefined, entry: Entry): boolean {
  if (marker?.kind !== 'unreleased') return marker?.kind === 'versioned' || marker?.kind === 'loose'
  const hadMarker = then?.hasMarker === true && then.marker?.kind !== 'versioned'
  if (format === 'rst') return !hadMarker || then.notes !== ''
  const { previousVersion } = entry
  const wasEntered = then?.releases.some(({ version }) => !previousVersion || isSameVersion(version, previousVersion))
  return wasEntered === true && !hadMarker
}
