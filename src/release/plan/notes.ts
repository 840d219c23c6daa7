import { bumpHints, usesConventionalCommits } from '../../commits/changes.ts'
import type { HistoryContext, NotesContext } from '../../model/context.ts'
import type { Pending } from '../../model/plugin.ts'
import type { Project } from '../project.ts'
import type { ChosenVersion } from './version.ts'

export async function readPending(project: Project, context: HistoryContext): Promise<Pending> {
  return (await project.plugins.first('pending', context)) ?? { hasMarker: false, notes: '', hints: [] }
}

/** Plans the changelogs' edits, and returns the release's notes: the first changelog's, else the commits'. */
export async function writeNotes(
  project: Project,
  context: HistoryContext,
  chosen: Omit<ChosenVersion, 'reasons'>,
): Promise<string> {
  const changes = chosen.prerelease ? context.history.newChanges : context.history.changes
  const notesContext: NotesContext = {
    ...context,
    ...chosen,
    async notesFromCommits({ links }) {
      const { renderNotes } = await import('../../commits/notes.ts')
      const listAll = bumpHints(changes).length === 0 || !usesConventionalCommits(changes)
      return renderNotes(changes, { links, listAll, repositoryUrl: context.github?.repository.url })
    },
  }
  let notes: string | undefined
  for await (const outcome of project.plugins.each('notes', notesContext)) {
    for (const edit of outcome.edits ?? []) project.tree.edit(context.path, edit.path, edit.text)
    notes ??= outcome.notes
  }
  return notes ?? notesContext.notesFromCommits({ links: true })
}
