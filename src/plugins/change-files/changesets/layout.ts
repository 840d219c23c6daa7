// What Prettier, which changesets runs on a changelog, does to the Markdown of a note.

const BULLET = /^ *(?:[-*+]|\d+[.)]) +(?=\S)/
const FENCE = /^ *(?:```|~~~)/

/** How a list follows a paragraph, which differs between Prettier's versions. */
export type Lists = 'apart' | 'joined' | 'as written'

interface Block {
  kind: 'text' | 'list' | 'code'
  lines: string[]
  isAfterBlank: boolean
}

function blocksOf(note: string): Block[] {
  const blocks: Block[] = []
  let [isInCode, isAfterBlank] = [false, false]
  for (const line of note.split('\n')) {
    const last = blocks.at(-1)
    const isBlank = !line.trim()
    const kind = FENCE.test(line) ? 'code' : BULLET.test(line) ? 'list' : 'text'
    const isInList =
      last?.kind === 'list' && (kind === 'list' || line.startsWith(' ') || (kind === 'text' && !isAfterBlank))
    if (isInCode) last?.lines.push(line)
    else if (isInList && !isBlank) last.lines.push(...(isAfterBlank ? [''] : []), line)
    else if (last?.kind === 'text' && kind === 'text' && !isAfterBlank && !isBlank) last.lines.push(line)
    else if (!isBlank) blocks.push({ kind, lines: [line], isAfterBlank })
    if (kind === 'code') isInCode = !isInCode
    isAfterBlank = isBlank
  }
  return blocks
}

/** Only the marks change, and never in code or in an address. */
function withUsualMarks(line: string): string {
  return line
    .replace(/^( *)[*+] (?![* ]*$)/, '$1- ')
    .replace(
      /(`+).*?\1|\S*:\/\/\S*|(?<![^\s(])\*(\p{L}(?:[\p{L} '-]*\p{L})?)\*(?![^\s.,;:!?)])/gu,
      (whole, _, text?: string) => (text ? `_${text}_` : whole),
    )
}

/** `isLoose`: a blank line follows the note's item, which sets its blocks apart as one inside it does. */
export function laidOut(note: string, isLoose: boolean, lists: Lists): string {
  const blocks = blocksOf(note)
  // Indented code and HTML keep their blank lines and their marks.
  if (blocks.some(({ kind, lines }) => kind === 'text' && /^(?: {4}|\t|<)/.test(lines[0] ?? ''))) return note
  const isApart = isLoose || blocks.some(({ isAfterBlank }) => isAfterBlank)
  return blocks
    .map(({ kind, lines, isAfterBlank }, at) => {
      const followsText = kind === 'list' && blocks[at - 1]?.kind === 'text'
      const hasGap = followsText && lists !== 'apart' ? lists === 'as written' && isAfterBlank : isApart
      const marked = lines.some((it) => FENCE.test(it)) ? lines : lines.map(withUsualMarks)
      return (at > 0 && hasGap ? '\n' : '') + marked.join('\n')
    })
    .join('\n')
}
