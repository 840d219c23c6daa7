import { bulletOf, newLine, textOf } from './lines.ts'
import type { Block, Group } from './outline.ts'

/** So many entries that agree show the project's style. */
const ENOUGH_TO_FOLLOW = 3
const COMMIT_LINK = / \(\[[\da-f]{7}\]\([^\s()]+\/commit\/[\da-f]+\)\)/
const TYPED = /^[a-z]+(?:\([^()]*\))?!?: /
const SCOPE = /^\*\*([^*]+):\*\* /
const PULL = / \(\[?#(\d+)(?:\]\([^\s()]+\))?\)(?=$| \(\[[\da-f]{7}\])/
const LINKED_NUMBER = /\(\[#\d+\]\((https?:[^\s()]{1,200}\/(?:pull|issues)\/)\d+\)\)/
/** An ordinary word, and not a name such as `fooBar` or `foo.js`, whose case must stay. */
const PLAIN_START = /(?<=^(?:\*\*[^*]{1,80}:\*\* )?)[a-z](?=[a-z]+ )/
const TYPES = new Map([
  ['features', 'feat'],
  ['bug fixes', 'fix'],
  ['performance improvements', 'perf'],
  ['reverts', 'revert'],
])

/** Generated notes with the subheadings, links and capitals that the project's own `entries` have. */
export function inPastManner(
  generated: readonly Group[],
  entries: readonly (readonly Group[])[],
  keepsSections: boolean,
): readonly Group[] {
  const past = entries
    .filter((groups) => groups.some(({ blocks }) => blocks.some(isItem)))
    .slice(0, 2 * ENOUGH_TO_FOLLOW)
  if (past.length < ENOUGH_TO_FOLLOW) return generated
  const items = past.flat().flatMap(({ blocks }) => blocks.filter(isItem))
  const reword = wordingOf(items)
  const groups = generated.map((group) => ({ ...group, blocks: group.blocks.map((it) => reworded(it, reword)) }))
  if (keepsSections || past.flat().some(({ heading }) => heading) || !groups.some(({ heading }) => heading))
    return groups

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

/** What makes a generated item read like `items`. */
function wordingOf(items: readonly Block[]): (words: string) => string {
  const texts = items.map(({ lines }) => textOf(lines))
  const past = texts.join('\n')
  const linksCommits = past.includes('/commit/')
  const namesPulls = /#\d|\/(?:pull|issues)\/\d|GH-\d/.test(past)
  const pullsUrl = LINKED_NUMBER.exec(past)?.[1]
  const linksOneOrOther = pullsUrl && !texts.some((text) => text.includes('/commit/') && text.includes('[#'))
  const starts = items.map((item) => wordsIn(item).replace(SCOPE, ''))
  const starting = (pattern: RegExp) => starts.filter((text) => pattern.test(text)).length
  const hasCapitals = starting(/^\p{Lu}/u) > starting(/^\p{Ll}/u) * 9
  return (words) => {
    const keepsCommit = linksCommits && !(linksOneOrOther && PULL.test(words))
    const text = (keepsCommit ? words : withoutCommitLink(words)).replace(PULL, (written, number: string) =>
      pullsUrl ? ` ([#${number}](${pullsUrl}${number}))` : namesPulls ? written : '',
    )
    return hasCapitals ? text.replace(PLAIN_START, (letter) => letter.toUpperCase()) : text
  }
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
