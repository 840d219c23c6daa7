import { bulletOf, newLine } from './lines.ts'
import type { Block, Group } from './outline.ts'

/** So many entries that agree make a habit. */
const HABIT = 3
const COMMIT_LINK = / \(\[[\da-f]{7}\]\([^\s()]+\/commit\/[\da-f]+\)\)/
const TYPED = /^[a-z]+(?:\([^()]*\))?!?: /
const SCOPE = /^\*\*([^*]+):\*\* /
const TYPES = new Map([
  ['features', 'feat'],
  ['bug fixes', 'fix'],
  ['performance improvements', 'perf'],
  ['reverts', 'revert'],
])

/** Generated notes without the subheadings and links to commits that the project's own `entries` do without. */
export function inPastManner(generated: readonly Group[], entries: readonly (readonly Group[])[]): readonly Group[] {
  const past = entries.filter((groups) => groups.some(({ blocks }) => blocks.some(isItem))).slice(0, 2 * HABIT)
  if (past.length < HABIT) return generated
  const items = past.flat().flatMap(({ blocks }) => blocks.filter(isItem))
  const linksCommits = items.some(({ lines }) => lines.some(({ text }) => text.includes('/commit/')))
  const groups = linksCommits
    ? generated
    : generated.map((group) => ({ ...group, blocks: group.blocks.map((it) => reworded(it, withoutCommitLink)) }))
  if (past.flat().some(({ heading }) => heading) || !groups.some(({ heading }) => heading)) return groups

  const isTyped = items.filter((item) => TYPED.test(wordsIn(item))).length * 2 > items.length
  const breaking = new Set(groups.filter(isBreaking).flatMap(({ blocks }) => blocks.map(sameness)))
  const blocks = groups.flatMap((group) => {
    if (isBreaking(group)) return group.blocks.map((block) => reworded(block, (text) => `**Breaking:** ${text}`))
    const type = isTyped ? TYPES.get(group.key) : undefined
    const own = group.blocks.filter((block) => !breaking.has(sameness(block)))
    return type ? own.map((block) => reworded(block, (text) => typed(type, text))) : own
  })
  return [{ key: '', gap: [], lines: [], blocks }]
}

function typed(type: string, text: string): string {
  const [written = '', scope] = SCOPE.exec(text) ?? []
  return `${type}${scope ? `(${scope})` : ''}: ${text.slice(written.length)}`
}

const isBreaking = ({ key }: Group) => key === 'breaking changes'
const isItem = ({ lines: [first] }: Block) => Boolean(bulletOf(first?.text ?? ''))
const withoutCommitLink = (text: string) => text.replace(COMMIT_LINK, '')
const sameness = (block: Block) => withoutCommitLink(wordsIn(block))

/** An item's first line, without its bullet. */
function wordsIn({ lines: [first] }: Block): string {
  return first?.text.slice(bulletOf(first.text)?.length) ?? ''
}

function reworded(block: Block, change: (words: string) => string): Block {
  const bullet = bulletOf(block.lines[0]?.text ?? '')
  return bullet ? { ...block, lines: [newLine(bullet + change(wordsIn(block))), ...block.lines.slice(1)] } : block
}
