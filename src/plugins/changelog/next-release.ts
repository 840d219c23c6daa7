import { notesBump } from '../../changelog/bump.ts'
import { findChangelogs } from '../../changelog/find.ts'
import { readChangelog, type Changelog } from '../../changelog/read.ts'
import { withoutMarker } from '../../changelog/shipped.ts'
import { hasToken } from '../../changelog/token.ts'
import { error, notice, warning, type Problem } from '../../common/problem.ts'
import type { HistoryContext, NotesContext } from '../../api/context.ts'
import { definePlugin, type Outcome } from '../../api/plugin.ts'
import { TIME_ZONE } from '../shared-settings.ts'
import { staleDate } from './entry-date.ts'
import { generatedNotes } from './generated.ts'
import { heading } from './heading.ts'
import { livingChangelog } from './living.ts'
import { locateChangelog } from './locate.ts'
import { checkIsNew, entryFor, notesUnderToken, shipped, writeHeading } from './marker-only.ts'
import { membersHints, writeMembers } from './members.ts'
import { misplacedNotes } from './misplaced.ts'
import { requireNewestFirst } from './order.ts'
import { whyLeftAlone } from './past.ts'
import { changelogFor, entryAhead, withNotesSince } from './unreleased.ts'
import { withoutNote } from './without-note.ts'
import { writeEntry } from './write-entry.ts'

const isInChangelog = true
const NEW_FILE = 'CHANGELOG.md'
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
    create: { type: 'boolean', default: false, description: 'Start a changelog where the project has none' },
    syntax: {
      type: 'string',
      choices: ['none', 'dist-zilla'],
      default: 'none',
      description: "dist-zilla fills in that tool's common spellings, such as `{{$dist->name}}`, in the archive's copy",
    },
    time_zone: TIME_ZONE,
  },

  describe({ options, files, workspace }, settings) {
    const named = options.changelog ?? settings.filename
    const usual = () => [...new Set([...findChangelogs(files.list()), ...(settings.create ? [NEW_FILE] : [])])]
    return { timeZone: settings.time_zone, changelogs: workspace && (named ? [named] : usual()) }
  },

  async pending(context, settings) {
    const found = await changelogOf(context, settings)
    const others = writesMembers(context, settings) ? await membersHints(context, found) : []
    if (!found) return others.length > 0 ? { isInChangelog, hints: others } : undefined
    const changelog = await withNotesSince(context.history.last, found, context)
    const problems = [...ownerlessProblems(changelog), ...(await misplacedNotes(found, context))]
    if (changelog.notes && settings.notes !== 'both') problems.push(...(await withoutNote(found.path, context)))
    if (settings.notes === 'marker') {
      const notes = notesUnderToken(changelog)
      return { isInChangelog, hasMarker: hasToken(found.text), notes, hints: [notesBump(notes) ?? []].flat(), problems }
    }
    requireNewestFirst(found, context.history)
    const { hasMarker, pendingVersion } = changelog
    // An entry that was written in advance, heading and all, stands for the next release.
    const advance = changelog.notes ? undefined : entryAhead(changelog, context.history)
    const notes = advance?.notes ?? changelog.notes
    // Its author has chosen the step already.
    const hint = advance?.notes
      ? { bump: 'patch' as const, reason: `the changelog has an entry for ${advance.version}` }
      : notesBump(notes)
    const floor = pendingVersion ?? advance?.version
    return { isInChangelog, hasMarker, notes, hints: [...(hint ? [hint] : []), ...others], floor, problems }
  },

  async notes(context, settings) {
    const found = await changelogOf(context, settings)
    const own = found && (await writeOwn(found, context, settings))
    // Where change files give the notes, their plugin knows which member each is for.
    if (!writesMembers(context, settings) || context.pendingNotes || context.isWritten) return own
    const members = await writeMembers(context, found, settings.format && heading(settings.format, context))
    if (members.length === 0) return own
    return {
      ...own,
      isInChangelog,
      edits: [...(own?.edits ?? []), ...members.map(({ edit }) => edit)],
      problems: [...(own?.problems ?? []), ...members.flatMap(({ problems }) => problems)],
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

interface Settings {
  filename?: string
  format?: string
  notes: string
  create: boolean
}

async function changelogOf(context: HistoryContext, { filename, notes, create }: Settings) {
  if (notes === 'marker') return locateChangelog(context, filename)
  const named = context.options.changelog ?? filename
  const path = named ?? NEW_FILE
  if (!create || context.files.read(path) !== undefined) return livingChangelog(context, filename)
  const living = named === undefined ? await livingChangelog(context, filename) : undefined
  return living ?? readChangelog(/\.(?:md|markdown)$/i.test(path) ? '# Changelog\n' : 'Changelog\n=========\n', path)
}

function writesMembers({ options }: HistoryContext, { filename, notes }: Settings): boolean {
  return (options.changelog ?? filename) === undefined && notes !== 'marker'
}

async function writeOwn(found: Changelog, context: NotesContext, settings: Settings): Promise<Outcome<'notes'>> {
  const { history, version, isWritten, pendingNotes: added } = context
  const final = context.areNotesFinal ? context.notes : undefined
  const isMarkerOnly = settings.notes === 'marker'
  const format = settings.format ?? (isMarkerOnly ? PLAIN : undefined)
  if (isMarkerOnly && isWritten) return { isInChangelog, notes: context.notes ?? entryFor(found, version)?.notes }
  const hasMoreThanHeading = found.marker?.kind === 'token' && (added || final !== undefined || found.sharing)
  if (isMarkerOnly && !hasMoreThanHeading) {
    const changelog = await withNotesSince(history.last, found, context)
    const { notes, edits } = writeHeading(changelog, version, heading(format ?? PLAIN, context))
    return { isInChangelog, notes: context.notes ?? [notes, added].filter(Boolean).join('\n\n'), edits }
  }
  // Notes that have come under the marker since then belong to the next release.
  const isAhead = isWritten && entryAhead(found, history)
  const changelog = isAhead ? { ...found, notes: '', written: [] } : await changelogFor(found, context)
  const isNamed = (context.options.changelog ?? settings.filename) !== undefined
  const isWanted = isNamed || found.marker?.kind === 'token' || changelog.notes || added || entryAhead(found, history)
  const whyNot = !isWanted && context.keepsEdits ? await whyLeftAlone(found, version, history) : undefined
  if (whyNot) return { problems: [leftAlone(found, whyNot)] }

  const wantsCommits = settings.notes === 'both' || !(changelog.notes || added || isMarkerOnly)
  const { problems: remarks = [], ...generated } = wantsCommits ? await generatedNotes(changelog, context) : {}
  const { notes, edit, problems } = await writeEntry(changelog, context, {
    added,
    final,
    ...generated,
    heading: format === undefined ? undefined : heading(format, context),
    ...(isMarkerOnly && { superseded: [] }),
  })
  // Of several changelogs, the first gives the release its notes.
  return {
    isInChangelog,
    notes: context.notes ?? notes,
    edits: [edit],
    problems: [
      ...problems,
      ...(isWritten || isMarkerOnly
        ? []
        : [...aheadProblems(changelog, context), ...(entryAhead(changelog, history)?.notes ? [] : remarks)]),
    ],
  }
}

function leftAlone({ path }: Changelog, message: string): Problem {
  return notice('changelog-left-alone', message, `To have it written, set changelog = ${path}.`, { file: path })
}

/** Given to the wrong package, a note could release it, or ship a breaking change as a patch. */
function ownerlessProblems({ path, hasOwnerless, marker, sharing }: Changelog): Problem[] {
  if (!hasOwnerless || !marker || !sharing) return []
  const message = 'Several packages share this changelog, so the notes that name none of them are not released.'
  const help = `Start each with its package, as in "- ${sharing.names.toSorted()[0] ?? ''}: ...", or put it under a subheading of that name.`
  return [warning('notes-without-package', message, help, { file: path, line: marker.start + 1 })]
}

function aheadProblems(changelog: Changelog, { history, version, moment }: NotesContext): Problem[] {
  const entry = entryAhead(changelog, history)
  if (!entry) return []
  const order = history.scheme.compare(version, entry.version)
  if (order === 0 && !changelog.notes) return staleDate(changelog, entry, moment)
  const place = { file: changelog.path, line: entry.line }
  const message = `${changelog.path} has an entry for ${entry.version}, but HEAD reaches no tag for it.`
  if (order > 0) return [warning('changelog-ahead', message, 'If it was released, tag its commit.', place)]
  const help = `If it was released, tag its commit. If not, move its notes under the marker, so that ${version} can follow.`
  return [error('changelog-ahead', message, help, place)]
}
