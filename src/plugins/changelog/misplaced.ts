// Notes that were written since the last release, but not where the next one looks for them.
import type { History, HistoryContext } from '../../api/context.ts'
import { isProse } from '../../changelog/find.ts'
import { bulletOf, textOf } from '../../changelog/lines.ts'
import { outline, withoutRepeats, type Group } from '../../changelog/outline.ts'
import { bodyOf, type Changelog, type ReleaseEntry } from '../../changelog/read.ts'
import { notice, warning, type Problem } from '../../common/problem.ts'
import { changelogAt, entryOf } from './past.ts'

const ONLY_A_LINK = /^(?:\[.*\](?:\(\S*\)|\[.*\])|`.*`_+|<?https?:\S+)$/

export async function misplacedNotes(now: Changelog, { history }: HistoryContext): Promise<Problem[]> {
  const then =
    history.newChanges.length > 0 && !history.isLastElsewhere
      ? await changelogAt(history.last, now, history)
      : undefined
  if (!then || then.text === now.text) return []
  return [...aboveEverything(now, then), ...(await underLastRelease(now, then, history))]
}

function aboveEverything({ lines, sections: [first], path, hasMarker }: Changelog, then: Changelog): Problem[] {
  const listed = (some: Changelog['lines']) => some.filter(({ kind, text }) => kind === 'prose' && bulletOf(text))
  // A table of contents grows too.
  const items = listed(lines.slice(0, first?.top)).filter(({ text }) => !ONLY_A_LINK.test(wordsOf(text)))
  const old = new Set(items.length > 0 ? then.lines.map(({ text }) => text) : [])
  const added = items.find(({ text }) => !old.has(text))
  if (
    !added ||
    items.length <=
      listed(then.lines.slice(0, then.sections[0]?.top)).filter(({ text }) => !ONLY_A_LINK.test(wordsOf(text))).length
  )
    return []
  const message = `"${wordsOf(added.text)}" is new, but stands under no marker, so it is not among the notes.`
  const help = hasMarker ? 'Move it under the marker.' : 'Put a line <<$NEXT>> above it.'
  return [warning('misplaced-note', message, help, { file: path, line: lines.indexOf(added) + 1 })]
}

/** git merges a branch's note without a conflict, under the heading that a release has put there meanwhile. */
async function underLastRelease(now: Changelog, then: Changelog, history: History): Promise<Problem[]> {
  const { last } = history
  const [is, was] = [groupsOf(now, entryOf(now, last)), groupsOf(then, entryOf(then, last))]
  const blocksOf = (groups: readonly Group[]) => groups.flatMap(({ blocks }) => blocks)
  // An entry that was only reworded, or filled in after the tag, has lost nothing.
  if (blocksOf(was).length === 0 || blocksOf(is).length <= blocksOf(was).length) return []
  const added = blocksOf(withoutRepeats(is, [...was, ...outline(then.written)]))
  const [first] = added.find(({ lines }) => bulletOf(textOf(lines)))?.lines ?? []
  if (!first) return []
  // A note that came without any work is most often about what the release had already.
  const beside = await history.filesChangedWith(now.path, wordsOf(first.text).slice(0, 200).replaceAll('\0', ''))
  const remark = beside?.every(isProse) ? notice : warning
  const message = `"${wordsOf(first.text)}" has come under ${last?.version ?? ''} since that was released, so it is not among the next notes.`
  const help = 'If it is unreleased, move it under the marker. A merge often puts a note in the wrong place.'
  return [remark('misplaced-note', message, help, { file: now.path, line: now.lines.indexOf(first) + 1 })]
}

function groupsOf({ lines }: Changelog, entry: ReleaseEntry | undefined): Group[] {
  return entry ? outline(bodyOf(lines, entry.section).notes) : []
}

function wordsOf(item: string): string {
  return item.slice(bulletOf(item)?.length).trim()
}
