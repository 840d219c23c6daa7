import { bumpHints, usesConventionalCommits } from '../../changes/commits/changes.ts'
import { readiesRelease, subjectOf } from '../../changes/commits/housekeeping.ts'
import { renderNotes } from '../../changes/commits/notes.ts'
import type { HistoryContext, NotesContext } from '../../api/context.ts'
import type { Pending } from '../../api/plugin.ts'
import type { Project } from '../project.ts'
import type { ChosenVersion } from './version.ts'

export async function readPending(project: Project, context: HistoryContext): Promise<Pending> {
  const outcomes = await project.plugins.all('pending', context)
  return {
    hasMarker: outcomes.some(({ hasMarker }) => hasMarker),
    notes: outcomes.find(({ notes }) => notes)?.notes ?? '',
    hints: outcomes.flatMap(({ hints = [] }) => hints),
    floor: outcomes.find(({ floor }) => floor)?.floor,
  }
}

/** Plans the changelogs' edits, and returns the release's notes: those that the plugins give, else the commits'. */
export async function writeNotes(
  project: Project,
  context: HistoryContext & Pick<NotesContext, 'isWritten'>,
  chosen: Omit<ChosenVersion, 'reasons'>,
): Promise<string> {
  const changes = chosen.prerelease ? context.history.newChanges : context.history.changes
  const notesContext: NotesContext & { notes?: string } = {
    ...context,
    ...chosen,
    notesFromCommits({ links }) {
      const listAll = bumpHints(changes).length === 0 || !usesConventionalCommits(changes)
      const work = changes.filter(({ title, breaking }) => breaking ?? !readiesRelease(subjectOf(title)))
      return renderNotes(listAll && work.length > 0 ? work : changes, {
        links,
        listAll,
        repositoryUrl: context.github?.repository.url,
      })
    },
  }
  for await (const outcome of project.plugins.each('notes', notesContext)) {
    for (const edit of outcome.edits ?? []) project.tree.edit(context.path, edit.path, edit.text)
    notesContext.notes = outcome.notes ?? notesContext.notes
  }
  return notesContext.notes ?? notesContext.notesFromCommits({ links: true })
}
