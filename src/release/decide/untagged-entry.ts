import { isReleasable, type Change } from '../../changes/change.ts'
import { subjectOf } from '../../changes/commits/housekeeping.ts'
import { renderNotes } from '../../changes/commits/notes.ts'
import { isSameVersion } from '../../ecosystems/shared/spellings.ts'
import { descendantsOf } from '../../git/graph.ts'
import { locateChangelog } from '../../plugins/changelog/locate.ts'
import { readProposal } from '../state/proposal.ts'
import { historyOf } from '../survey/history/history.ts'
import { graphOf } from '../survey/history/imported.ts'
import { announces } from '../survey/history/bookkeeping.ts'
import type { Repository } from '../survey/repository.ts'
import { newestEntryOf } from '../survey/witnesses/statements.ts'
import type { Candidate } from './candidate.ts'

const ONLY_WRITES_NOTES = /^(?!.*\b(?:bump|version|release(?! notes))\b).*\b(?:change ?log|changes|notes)\b/i

/** A release commit has written this version's entry and has lost its tag. The entry lacks what has landed since. */
export async function missingFromEntry(
  repository: Repository,
  candidate: Candidate,
  version: string,
): Promise<Change[]> {
  const { package: each, context, pending } = candidate
  if (!isSameVersion(pending.floor ?? '', version) || !isSameVersion(newestEntryOf(each) ?? '', version)) return []
  const { commits } = await historyOf(repository)
  const { history, github } = context
  const made = commits.find(
    ({ sha, message }) =>
      history.isSinceLast(sha) &&
      announces(subjectOf(message), version, each.name) &&
      !ONLY_WRITES_NOTES.test(subjectOf(message)),
  )
  if (!made || readProposal(made.message)) return []
  const since = descendantsOf(graphOf(commits), made.sha)
  const later = commits.filter(({ sha }) => sha !== made.sha && since.has(sha))
  if (later.some(({ message }) => /\brollback the release\b/.test(subjectOf(message)))) return []
  // Whoever has edited the entry since has seen to it.
  const path = locateChangelog(context, undefined)?.path
  const then = path && (await history.readAtLastRelease(path, { version, tag: '', commit: made.sha }))
  if (path && then !== context.files.read(path)) return []
  const late = history.newChanges.filter((change) => change.sha !== made.sha && since.has(change.sha))
  if (late.length === 0 || (!late.some(isReleasable) && late.every(({ type }) => type))) return []
  const listAll = !late.some(isReleasable)
  const rules = each.description.commits
  const notes = await renderNotes(late, { links: true, listAll, repositoryUrl: github?.repository.url, rules })
  return [{ sha: '', title: '', subject: '', notes }]
}
