// The commits' notes for one changelog.
import type { NotesContext } from '../../api/context.ts'
import type { Sources } from '../../changelog/compose.ts'
import { learnManner } from '../../changelog/manner/manner.ts'
import type { Changelog } from '../../changelog/read.ts'
import { generatedSections } from '../../changelog/restyle.ts'
import type { Change } from '../../changes/change.ts'
import { perOwner } from '../../common/batch.ts'
import { notice, type Problem } from '../../common/problem.ts'
import { usualUpdates } from './dependents.ts'

const LOOK_BACK = 200

type Generated = Pick<Sources, 'generated' | 'areItemsSettled'> & { problems: Problem[] }

/** A `member` gets those of the commits that touch its folder. It follows the `main` changelog, which lists them all. */
export async function generatedNotes(
  changelog: Changelog,
  context: NotesContext,
  member?: { folder: string; main?: Changelog },
): Promise<Generated> {
  const { notesForm, version } = context
  const { folder, main } = member ?? {}
  const asMain = main && (await mannerOf(main, context))
  const manner = asMain?.item ? asMain : await mannerOf(changelog, context)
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

const learntFrom = perOwner((changelog: Changelog) =>
  perOwner((released: readonly Change[]) => learnManner(changelog, released)),
)

async function mannerOf(changelog: Changelog, { history, notesForm }: NotesContext) {
  if (changelog.ownReleases.length < 2 || !history.last || notesForm === 'template') return undefined
  return learntFrom(changelog)((await history.released(LOOK_BACK)).changes)
}
