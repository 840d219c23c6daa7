import { notesBump } from '../../changelog/bump.ts'
import { readChangelog, type Changelog } from '../../changelog/read.ts'
import { withoutMarker } from '../../changelog/shipped.ts'
import { hasToken } from '../../changelog/token.ts'
import { writeRelease } from '../../changelog/write.ts'
import { error, warning, type Problem } from '../../common/problem.ts'
import type { NotesContext } from '../../api/context.ts'
import { definePlugin } from '../../api/plugin.ts'
import { TIME_ZONE } from '../shared-settings.ts'
import { heading } from './heading.ts'
import { locateChangelog } from './locate.ts'
import { checkIsNew, entryFor, notesUnderToken, shipped, writeHeading } from './marker-only.ts'
import { requireNewestFirst } from './order.ts'
import { changelogFor, entryAhead, withNotesSince } from './unreleased.ts'

const isInChangelog = true
const PLAIN = '%v %{yyyy-MM-dd}d'

export default definePlugin({
  name: 'NextRelease',
  summary:
    "Puts the release's heading under the changelog's marker, with notes from the commits where none were written.",
  settings: {
    filename: { type: 'string', description: 'As the changelog option' },
    format: {
      type: 'string',
      description: "The heading, else one like the last release's: %v is the version and %{yyyy-MM-dd}d the date",
    },
    notes: {
      type: 'string',
      choices: ['auto', 'both', 'marker'],
      default: 'auto',
      description:
        "auto takes the hand-written notes, else the commits'; both joins the two; marker takes only what stands under a $NEXT marker, and leaves a file without one alone",
    },
    syntax: {
      type: 'string',
      choices: ['none', 'dist-zilla'],
      default: 'none',
      description: "dist-zilla fills in that tool's common spellings, such as `{{$dist->name}}`, in the archive's copy",
    },
    time_zone: TIME_ZONE,
  },

  describe: (_, settings) => ({ timeZone: settings.time_zone }),

  async pending(context, settings) {
    const found = locateChangelog(context, settings.filename)
    if (!found) return undefined
    if (settings.notes === 'marker') {
      const notes = notesUnderToken(await withNotesSince(context.history.last, found, context))
      return { isInChangelog, hasMarker: hasToken(found.text), notes, hints: [notesBump(notes) ?? []].flat() }
    }
    requireNewestFirst(found, context.history)
    const changelog = await withNotesSince(context.history.last, found, context)
    const { hasMarker, pendingVersion } = changelog
    // An entry that was written in advance, heading and all, stands for the next release.
    const advance = changelog.notes ? undefined : entryAhead(changelog, context.history)
    const notes = advance?.notes ?? changelog.notes
    // Its author has chosen the step already.
    const hint = advance?.notes
      ? { bump: 'patch' as const, reason: `the changelog has an entry for ${advance.version}` }
      : notesBump(notes)
    return { isInChangelog, hasMarker, notes, hints: hint ? [hint] : [], floor: pendingVersion ?? advance?.version }
  },

  async notes(context, settings) {
    const found = locateChangelog(context, settings.filename)
    if (!found) return undefined
    if (settings.notes === 'marker') {
      if (context.isWritten)
        return { isInChangelog, notes: context.notes ?? entryFor(found, context.version)?.notes ?? '' }
      const changelog = await withNotesSince(context.history.last, found, context)
      const { notes, edits } = writeHeading(changelog, context.version, heading(settings.format ?? PLAIN, context))
      return { isInChangelog, notes: context.notes ?? notes, edits }
    }
    // Notes that have come under the marker since then belong to the next release.
    const isAhead = context.isWritten && entryAhead(found, context.history)
    const changelog = isAhead ? { ...found, notes: '' } : await changelogFor(found, context)
    const { history, version, tag, moment, prerelease } = context
    const wantsCommits = !changelog.notes || settings.notes === 'both'
    const textAtLastRelease = await history.readAtLastRelease(changelog.path)
    const { text, notes } = writeRelease(changelog, {
      version,
      tag,
      moment,
      previousVersion: history.last?.version,
      previousTag: history.last?.tag,
      generated: wantsCommits ? await context.notesFromCommits({ links: changelog.format !== 'text' }) : undefined,
      heading: settings.format === undefined ? undefined : heading(settings.format, context),
      textAtLastRelease,
      superseded: prerelease ? [] : history.prereleases.map((release) => release.version),
    })
    // Of several changelogs, the first gives the release its notes.
    return {
      isInChangelog,
      notes: context.notes ?? notes,
      edits: [{ path: changelog.path, text }],
      problems: context.isWritten ? [] : aheadProblems(changelog, context),
    }
  },

  check(context, settings) {
    if (context.isWritten) return undefined
    const files = { ...context.files, read: (path: string) => context.files.read(path, 'unedited') }
    const found = settings.notes === 'marker' ? locateChangelog({ ...context, files }, settings.filename) : undefined
    return { problems: found ? checkIsNew(found, context.version) : [] }
  },

  async munge(context, settings) {
    const path = locateChangelog(context, settings.filename)?.path
    const released = path && context.dist.read(path)
    if (!path || !released) return undefined
    const changelog = readChangelog(released, path)
    const ownHeading = () => heading(settings.format ?? PLAIN, context)
    const text =
      settings.notes === 'marker' ? shipped(changelog, context.version, ownHeading()) : withoutMarker(changelog)
    if (settings.syntax === 'none' || !text.includes('{{')) return { edits: [{ path, text }] }
    const { fillInBlocks } = await import('../../ecosystems/perl/plugins/template.ts')
    return { edits: [{ path, text: fillInBlocks(text, path, context, { $NEXT: ownHeading() }) }] }
  },
})

function aheadProblems(changelog: Changelog, { history, version }: NotesContext): Problem[] {
  const entry = entryAhead(changelog, history)
  if (!entry) return []
  const order = history.scheme.compare(version, entry.version)
  if (order === 0 && !changelog.notes) return []
  const place = { file: changelog.path, line: entry.line }
  const message = `${changelog.path} has an entry for ${entry.version}, but HEAD reaches no tag for it.`
  if (order > 0) return [warning('changelog-ahead', message, 'If it was released, tag its commit.', place)]
  const help = `If it was released, tag its commit. If not, move its notes under the marker, so that ${version} can follow.`
  return [error('changelog-ahead', message, help, place)]
}
