/** A part of a page. `text` and `details` are kept whole or left out; `notes` may be cut at a line. */
export interface Block {
  kind: 'text' | 'notes' | 'details'
  markdown: string
}

const GAP = '\n\n'
const BY_IMPORTANCE: Block['kind'][] = ['text', 'notes', 'details']

function sizeOf(markdown: string): number {
  return Buffer.byteLength(markdown) + GAP.length
}

/** Joins blocks into at most `limit` bytes, and so characters. The page ends with `footer` if any had to give way. */
export function fit(blocks: readonly Block[], limit: number, footer: string): string {
  const whole = blocks.map(({ markdown }) => markdown).join(GAP)
  if (sizeOf(whole) <= limit) return `${whole}\n`

  const kept = new Map<Block, string>()
  let room = limit - sizeOf(footer)
  for (const kind of BY_IMPORTANCE) {
    const group = blocks.filter((block) => block.kind === kind)
    // Short notes go first, so that the long ones share what they leave.
    if (kind === 'notes') group.sort((a, b) => a.markdown.length - b.markdown.length)
    for (const [index, block] of group.entries()) {
      const markdown = kind === 'notes' ? firstLines(block.markdown, room / (group.length - index)) : block.markdown
      if (!markdown || sizeOf(markdown) > room) continue
      kept.set(block, markdown)
      room -= sizeOf(markdown)
    }
  }
  return `${[...blocks.flatMap((block) => kept.get(block) ?? []), footer].join(GAP)}\n`
}

function firstLines(markdown: string, room: number): string {
  if (sizeOf(markdown) <= room) return markdown
  const bytes = Buffer.from(markdown).subarray(0, Math.max(0, room - GAP.length))
  return bytes.toString('utf8', 0, Math.max(0, bytes.lastIndexOf('\n')))
}
