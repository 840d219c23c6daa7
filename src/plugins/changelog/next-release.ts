import { notesBump } from '../../changelog/bump.ts'
import type { Changelog } from '../../changelog/read.ts'
import { writeRelease } from '../../changelog/write.ts'
import { formatDate } from '../../common/date-format.ts'
import { expandCodes } from '../../common/format-codes.ts'
import { error, warning, type Problem } from '../../common/problem.ts'
import type { History, NotesContext } from '../../model/context.ts'
import { definePlugin } from '../../model/plugin.ts'
import { TIME_ZONE } from '../shared-settings.ts'
import { locateChangelog } from './locate.ts'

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
      choices: ['auto', 'both'],
      default: 'auto',
      description: "auto takes the hand-written notes, else the commits'; both joins the two",
    },
    time_zone: TIME_ZONE,
  },

  describe: (_, settings) => ({ timeZone: settings.time_zone }),

  pending(context, settings) {
    const changelog = locateChangelog(context, settings.filename)
    if (!changelog) return undefined
    const { hasMarker, pendingVersion } = changelog
    // An entry that was written in advance, heading and all, stands for the next release.
    const advance = changelog.notes ? undefined : entryAhead(changelog, context.history)
    const notes = advance?.notes ?? changelog.notes
    const hint = notesBump(notes)
    return { hasMarker, notes, hints: hint ? [hint] : [], floor: pendingVersion ?? advance?.version }
  },

  async notes(context, settings) {
    const found = locateChangelog(context, settings.filename)
    if (!found) return undefined
    // Notes that have come under the marker since then belong to the next release.
    const changelog = context.isWritten && entryAhead(found, context.history) ? { ...found, notes: '' } : found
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
      notes: context.notes ?? notes,
      edits: [{ path: changelog.path, text }],
      problems: context.isWritten ? [] : aheadProblems(changelog, context),
    }
  },
})

/** The newest entry, where it is for a version above the last release. */
function entryAhead({ releases }: Changelog, { scheme, last }: History) {
  const [newest] = releases
  if (!newest || !scheme.isVersion(newest.version)) return undefined
  return !last || scheme.compare(newest.version, last.version) > 0 ? newest : undefined
}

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

function heading(format: string, { version, prerelease, moment }: NotesContext): string {
  const trial = (text = '-TRIAL') => (prerelease ? text : '')
  return expandCodes(format, {
    v: () => version,
    V: () => version + trial(),
    T: trial,
    d: (pattern = '') => formatDate(moment, pattern),
    n: () => '\n',
    t: () => '\t',
  })
}
