// The changelogs of the members that share one release.
import type { HistoryContext, NotesContext } from '../../api/context.ts'
import { notesBump } from '../../changelog/bump.ts'
import type { Changelog } from '../../changelog/read.ts'
import type { BumpHint } from '../../common/bump.ts'
import { BUMP_ONLY, bumpOnly } from './dependents.ts'
import { generatedNotes } from './generated.ts'
import { membersChangelogs } from './living.ts'
import { changelogFor, withNotesSince } from './unreleased.ts'
import { writeEntry } from './write-entry.ts'

export async function membersHints(context: HistoryContext, main: Changelog | undefined): Promise<BumpHint[]> {
  const hints = membersChangelogs(context, main).map(async ({ changelog }) => {
    const hint = notesBump((await withNotesSince(context.history.last, changelog, context)).notes)
    return hint ? [{ ...hint, reason: hint.reason.replace('the changelog', () => changelog.path) }] : []
  })
  return (await Promise.all(hints)).flat()
}

/** Each gets its own notes, else those of the commits that touch its folder. */
export async function writeMembers(context: NotesContext, main: Changelog | undefined, heading: string | undefined) {
  const all = membersChangelogs(context, main)
  const notesBumps = all.some(({ changelog }) => BUMP_ONLY.test(changelog.text))
  const written = all.map(async ({ name, folder, changelog: found }) => {
    const changelog = await changelogFor(found, context)
    const { generated: fromCommits = '', areItemsSettled } = changelog.notes
      ? {}
      : await generatedNotes(changelog, context, { folder, main })
    const generated = fromCommits || (notesBumps && !changelog.notes ? bumpOnly(name) : '')
    return changelog.notes || generated
      ? [await writeEntry(changelog, context, { generated, areItemsSettled, heading })]
      : []
  })
  return (await Promise.all(written)).flat()
}
