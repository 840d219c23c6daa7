import type { NotesContext } from '../../api/context.ts'
import type { Sources } from '../../changelog/compose.ts'
import type { Changelog } from '../../changelog/read.ts'
import { writeRelease } from '../../changelog/write.ts'
import { error, warning } from '../../common/problem.ts'
import { changelogAt } from './past.ts'

/** The edit that gives a changelog the release's entry, with an error if the result does not read back as meant. */
export async function writeEntry(
  changelog: Changelog,
  context: NotesContext,
  given: Partial<Sources> & { heading?: string },
) {
  const { history, version, tag, moment, prerelease, isWritten } = context
  const { path } = changelog
  const { text, notes, fault, staleContents } = writeRelease(changelog, {
    ...{ version, tag, moment, previousVersion: history.last?.version, previousTag: history.last?.tag },
    textAtLastRelease: (await changelogAt(history.last, changelog, history))?.text,
    superseded: prerelease ? [] : history.prereleases.map((release) => release.version),
    form: context.notesForm,
    ...given,
  })
  const help =
    "Look in the diff for a code fence or comment that is not closed, or a note that reads as a release's heading."
  const message = `${path} cannot take the entry for ${version}: ${fault ?? ''}.`
  const problems = fault && !isWritten ? [error('changelog-garbled', message, help, { file: path })] : []
  if (staleContents && !isWritten) {
    const stale = `The table of contents in ${path} would not list ${version}.`
    problems.push(
      warning('left-behind', stale, 'Add its link there before the release.', { file: path, line: staleContents }),
    )
  }
  return { notes, edit: { path, text }, problems }
}
