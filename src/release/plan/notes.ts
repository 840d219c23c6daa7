// The one place that settles a release's notes. Plugins give their parts, and changelogs write the result.
import type { NotesContext } from '../../api/context.ts'
import type { Change } from '../../changes/change.ts'
import { accountFor, type CommitAccount } from '../../changes/commits/account.ts'
import { hasOwnSection } from '../../changes/commits/sections.ts'
import type { Problems } from '../../common/problem.ts'
import type { Decision } from '../decide/candidate.ts'
import { commitsAreIgnored } from '../decide/pending.ts'
import type { PackageHistory } from '../survey/history/history.ts'
import type { Answer } from '../survey/plugins.ts'
import type { Package } from '../survey/repository.ts'
import { EditedFiles } from './edited-files.ts'
import { generateNotes } from './generated-notes.ts'

/** The release's notes, and on top of `files` the edits that write them. */
export async function writeNotes(decision: Decision, files: EditedFiles, problems: Problems, all = [decision]) {
  const context = await notesContext(decision, all)
  const { path } = decision.package
  const plugins = decision.package.plugins.only((section) => !decision.replaced?.includes(section))
  const first = new EditedFiles(files.tree, files)
  const asking = first.seenBy({ ...context, notes: undefined as string | undefined })
  const answers: Answer<'notes'>[] = []
  let isInChangelog = true
  for await (const answer of plugins.each('notes', asking, problems)) {
    answers.push(answer)
    first.apply(path, answer.edits ?? [])
    if (answer.notes === undefined || answer.notes === asking.notes) continue
    asking.notes = answer.notes
    isInChangelog = answer.isInChangelog ?? false
  }
  const notes = asking.notes ?? (context.pendingNotes || (await context.notesFromCommits({ links: true })))

  const changelogs = answers.filter((answer) => answer.isInChangelog)
  const othersEdits = answers.flatMap((answer) => (answer.isInChangelog ? [] : (answer.edits ?? [])))
  const written = new Set(changelogs.flatMap(({ edits = [] }) => edits.map((edit) => edit.path)))
  // A plugin that edits the changelog itself has seen to its own notes.
  if (isInChangelog || othersEdits.some((edit) => written.has(edit.path))) return { notes, edits: first }

  const second = new EditedFiles(files.tree, files)
  second.apply(path, othersEdits)
  const again = plugins.only((section) => changelogs.some((answer) => answer.section === section))
  const final = second.seenBy({ ...context, notes, areNotesFinal: true })
  for await (const { edits = [] } of again.each('notes', final, problems)) second.apply(path, edits)
  return { notes, edits: second }
}

/** The notes of a release that is written already, where a changelog has them. */
export async function readNotes(decision: Decision, problems: Problems): Promise<string | undefined> {
  // The other plugins have had their word, so what they make of the notes now is passed over.
  const asking = { ...(await notesContext(decision, [decision])), notes: undefined as string | undefined }
  for await (const { isInChangelog, notes } of decision.package.plugins.each('notes', asking, problems))
    if (isInChangelog) asking.notes ??= notes
  return asking.notes
}

export function togetherOf(all: readonly Decision[]): NotesContext['together'] {
  return all.map(({ package: { name }, version, tag }) => ({ name, version, tag }))
}

async function notesContext(decision: Decision, all: readonly Decision[]): Promise<NotesContext> {
  const { context, version, tag, prerelease, pending } = decision
  const { history } = context
  const [own, since] = prerelease ? [history.newChanges, history.last] : [history.changes, history.lastStable]
  const told = [...own, ...(await history.lateChangesOf(since))]
  const rules = decision.package.description.commits ?? {}
  const hasSections = told.some((change) => hasOwnSection(change, rules))
  return {
    ...{ ...context, version, tag, prerelease, together: togetherOf(all) },
    pendingNotes: pendingNotes(pending),
    notesForm: rules.template === undefined ? (hasSections ? 'sections' : undefined) : 'template',
    notesFromCommits: (style) => generateNotes(decision, told, hasSections, style),
  }
}

export function commitAccount(
  each: Package,
  history: PackageHistory,
  prerelease: boolean,
  notes: string,
): CommitAccount {
  const account = accountFor(history.commitsFor(prerelease), prerelease ? history.newChanges : history.changes, notes)
  // Where change files decide, a type would make no difference.
  return commitsAreIgnored(each) ? { ...account, unclassified: [] } : account
}

/** Whole texts come first, and the single items make one list. */
export function pendingNotes(pending: readonly Change[]): string {
  const changes = pending.filter(({ isInChangelog }) => !isInChangelog)
  const texts = changes.flatMap(({ subject, notes = '' }) => (subject ? [] : notes.trim()))
  const items = changes.flatMap(({ subject, notes = '' }) => (subject ? notes : []))
  return [...texts, items.join('\n')].filter(Boolean).join('\n\n')
}
