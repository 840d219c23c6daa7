// The commits' notes for one changelog.
import type { NotesContext } from '../../api/context.ts'
import type { Sources } from '../../changelog/compose.ts'
import { learnManner } from '../../changelog/manner/manner.ts'
import type { Changelog } from '../../changelog/read.ts'
import { generatedSections } from '../../changelog/restyle.ts'
import { notice, type Problem } from '../../common/problem.ts'
import { usualUpdates } from './dependents.ts'

const LOOK_BACK = 200

type Generated = Pick<Sources, 'generated' | 'areItemsSettled'> & { problems: Problem[] }

/** With `folder`, they are about the commits that touch it. */
export async function generatedNotes(changelog: Changelog, context: NotesContext, folder?: string): Promise<Generated> {
  const { history, notesForm, version } = context
  const hasPast = changelog.ownReleases.length > 1 && history.last && notesForm !== 'template'
  const manner = hasPast ? learnManner(changelog, (await history.released(LOOK_BACK)).changes) : undefined
  const withUpdates = folder === undefined && !notesForm ? usualUpdates(changelog, context) : undefined
  const style = { links: changelog.format !== 'text', sections: generatedSections(changelog), folder, manner }
  const own = await context.notesFromCommits({ ...style, tellsUpdates: !withUpdates })
  const generated = withUpdates?.(own) ?? own
  const { path } = changelog
  const message = `Recent entries in ${path} were written by hand, but the notes for ${version} are only commit subjects.`
  const help = `To write your own, put them under ${changelog.hasMarker ? 'the marker' : 'a line <<$NEXT>>, above the newest entry'}.`
  const isSecondBest = manner?.isByHand && generated && !changelog.notes && folder === undefined
  return {
    generated,
    areItemsSettled: manner?.item !== undefined,
    problems: isSecondBest ? [notice('notes-from-commits', message, help, { file: path })] : [],
  }
}
