import { posix } from 'node:path'
import type { HistoryContext } from '../../api/context.ts'
import { findChangelogs } from '../../changelog/find.ts'
import { isReleasable } from '../../changes/change.ts'
import { warning, type Problem } from '../../common/problem.ts'

/** In a pull request's preview, says that the notes are written by hand, and that its fix or feature brings none. */
export async function withoutNote(path: string, context: HistoryContext): Promise<Problem[]> {
  const { history } = context
  // Only a pull request that is not merged yet has no commit.
  const isProposed = history.newChanges.some((change) => !change.sha && isReleasable(change))
  if (!isProposed || context.sectionsOf('ReadChangeFiles').length > 0) return []
  const isChangelog = (file: string) => file === path || findChangelogs([posix.basename(file)]).length > 0
  if ((await history.proposedFiles())?.some(isChangelog) !== false) return []
  const message = `This pull request adds no note to ${path}, where the release's notes are written by hand, so it will not be in them.`
  const help = 'Add one with nextcut note, or set "notes = both" under [NextRelease].'
  return [warning('no-note', message, help, { file: path })]
}
