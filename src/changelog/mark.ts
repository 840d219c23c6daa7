import { blanks, joinLines, newLine } from './lines.ts'
import { aboveReleases } from './place.ts'
import type { Changelog } from './read.ts'

/** The changelog's text with `marker` above its newest release. */
export function withMarker(changelog: Changelog, marker: string): string {
  const draft = { head: [newLine(marker)], gap: [], body: [], separator: blanks(1) }
  return joinLines(aboveReleases(changelog, draft), changelog.lines)
}
