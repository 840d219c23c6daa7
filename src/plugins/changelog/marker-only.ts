import { isWrittenAlike } from '../../changelog/titles.ts'
import { readChangelog, type Changelog } from '../../changelog/read.ts'
import { hasToken, withHeadingUnderToken, withoutToken } from '../../changelog/token.ts'
import { error, type Problem } from '../../common/problem.ts'

// NextRelease under `notes = marker`: unless a plugin gives notes, the heading is all that it writes.

export function entryFor({ ownReleases }: Changelog, version: string) {
  return ownReleases.find((entry) => isWrittenAlike(entry.version.replace(/-TRIAL$/, ''), version))
}

export function notesUnderToken({ marker, notes }: Changelog): string {
  return marker?.kind === 'token' ? notes : ''
}

export function writeHeading(changelog: Changelog, version: string, heading: string) {
  const { path } = changelog
  const written = notesUnderToken(changelog)
  const entry = entryFor(changelog, version)
  if (!hasToken(changelog.text) || (!written && entry && entry === changelog.releases[0]))
    return { notes: entry?.notes ?? '', edits: [] }
  const text = withHeadingUnderToken(changelog.text, heading)
  return { notes: written || (entryFor(readChangelog(text, path), version)?.notes ?? ''), edits: [{ path, text }] }
}

/** The archive's copy. Under a config that tags without committing, a resumed release finds no heading in the file. */
export function shipped(changelog: Changelog, version: string, heading: string): string {
  const [edit] = changelog.text.includes(`\n${heading}`) ? [] : writeHeading(changelog, version, heading).edits
  return withoutToken(edit?.text ?? changelog.text)
}

/** Where releases are not tagged, only the changelog shows that a version has been used. */
export function checkIsNew(changelog: Changelog, version: string): Problem[] {
  const entry = notesUnderToken(changelog) && entryFor(changelog, version)
  if (!entry) return []
  const message = `${changelog.path} has an entry for ${version} already, and newer notes above it.`
  const help = 'Raise the version, or move the notes into that entry.'
  return [error('changelog-ahead', message, help, { file: changelog.path, line: entry.line })]
}
