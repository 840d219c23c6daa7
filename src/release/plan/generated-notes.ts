// The notes that the commits give.
import { posix } from 'node:path'
import type { NotesContext } from '../../api/context.ts'
import { commitsOf, isReleasable, type Change } from '../../changes/change.ts'
import { isMostlyUntyped, usesConventionalCommits } from '../../changes/commits/changes.ts'
import { readiesRelease, subjectOf } from '../../changes/commits/housekeeping.ts'
import { renderNotes } from '../../changes/commits/notes.ts'
import { placeOf } from '../../changes/commits/rules.ts'
import { sectionsOf } from '../../changes/commits/sections.ts'
import { STYLES } from '../../changes/commits/styles.ts'
import type { Decision } from '../decide/candidate.ts'

type Style = Parameters<NotesContext['notesFromCommits']>[0]

/** `hasSections`: the config, or their source, gives some of the changes a section. */
export async function generateNotes(decision: Decision, told: readonly Change[], hasSections: boolean, style: Style) {
  const { history, github, path } = decision.context
  const { links, sections, folder, manner, tellsUpdates = true } = style
  const rules = decision.package.description.commits ?? {}
  const touching = folder === undefined ? folder : await history.commitsTouching(posix.join(path, folder))
  const all = told
    .filter((change) => !touching || commitsOf(change).some((sha) => touching.has(sha)))
    .filter(({ sha, scope }) => tellsUpdates || sha || scope !== 'deps')
    .map((rules.style && STYLES[rules.style].reread) ?? ((change) => change))
  if (!tellsUpdates && all.every((change) => change.type && !isReleasable(change))) return ''

  const layout = hasSections || history.layOut ? undefined : manner
  const isShown = (change: Change) => change.breaking ?? !placeOf(change, rules).isHidden
  const arranged = layout?.arrange(all.filter(isShown)) ?? []
  const changes = arranged.length > 0 ? arranged : all
  const hasTypes = told.some(isReleasable) && usesConventionalCommits(told) && !isMostlyUntyped(told)
  const listAll = layout?.isFlat === true || !(hasSections || hasTypes || changes.some(({ section }) => section))
  const shown = changes.filter(isShown)
  const work = shown.filter(({ title, breaking }) => breaking ?? !readiesRelease(subjectOf(title)))
  const listed = work.length > 0 ? work : shown

  const url = links ? github?.repository.url : undefined
  const options = {
    sections,
    listAll,
    repositoryUrl: url,
    rules,
    order: layout?.order,
    item: manner?.item,
    sort: manner?.sort,
  }
  const items = listAll ? listed : changes
  const laidOut = await history.layOut?.(listed, { links })
  const notes = laidOut?.notes ?? (await renderNotes(items, options))
  if (rules.template === undefined || changes.length === 0) return notes
  const { fillInNotes } = await import('./notes-template.ts')
  const groups =
    laidOut?.sections ?? (listAll ? [{ title: 'Changes', changes: listed }] : sectionsOf(changes, { rules }))
  return fillInNotes(rules.template, decision, { changes: shown, sections: groups, notes, url })
}
