import { bulletOf, skipBlanks, type Heading, type Line } from './lines.ts'
import { LONGEST_TITLE, wordsOf } from './titles.ts'

const LABEL = /^([ \t]*(?:\[ ?|\*\*|__)?)([\p{L}\p{S}][^[\]*_:.`]{0,40}?)( ?\]|:?(?:\*\*|__):?|:)$/u
const USUAL_GROUP =
  /^(?:added|changed|deprecated|removed|fixed|security|other|misc|internal|breaking|(?:\w+ )?(?:features|fixes|changes|improvements|enhancements)|bugfixes|documentation|removals|deprecations|performance)$/

/** The subheading that starts at a line of notes: a real heading, or a label such as `Fixes:` or `[Fixes]`. */
export function subheadingAt(lines: readonly Line[], at: number): Heading | undefined {
  const line = lines[at]
  if (line?.kind !== 'prose' || line.heading || line.text.length > 80) return line?.heading
  const [, before = '', title, after = ''] = LABEL.exec(line.text.trimEnd()) ?? []
  if (!title || bulletOf(line.text)) return undefined
  const isOverList = Boolean(bulletOf(lines[skipBlanks(lines, at + 1)]?.text ?? ''))
  // The last words of an item may end in a colon too.
  const standsApart = before.trim() !== '' || (lines[at - 1]?.kind !== 'prose' && title.split(' ').length < 4)
  const isLabel = USUAL_GROUP.test(groupKey(title)) || (isOverList && standsApart)
  return isLabel ? { title, rank: 99, size: 1, before, after } : undefined
}

/** What two subheadings share if they are the same but for case and decoration. */
export function groupKey(title: string): string {
  return wordsOf(title.slice(0, LONGEST_TITLE).replace(/:\w+:/g, '')) || title
}
