import { groupKey, subheadingAt } from './groups.ts'
import { blanks, bulletOf, indentOf, isFilled, textOf, trimBlanks, type Heading, type Line } from './lines.ts'
import { wordsOf } from './titles.ts'

/** A list item or a paragraph, with the blank lines above it. */
export interface Block {
  gap: Line[]
  lines: Line[]
}

/** A subheading and what stands under it. The first group may have no subheading. */
export interface Group extends Block {
  key: string
  heading?: Heading
  blocks: Block[]
}

export function outline(notes: readonly Line[]): Group[] {
  let group: Group = { key: '', gap: [], lines: [], blocks: [] }
  const groups = [group]
  let gap: Line[] = []
  for (let at = 0; at < notes.length; at++) {
    const line = notes[at]
    if (!line) break
    if (!isFilled(line)) {
      gap.push(line)
      continue
    }
    const block = group.blocks.at(-1)
    const heading = subheadingAt(notes, at)
    const isDeeper = block && indentOf(line.text) > indentOf(block.lines[0]?.text ?? '')
    if (heading && !isDeeper) {
      group = { key: groupKey(heading.title), heading, gap, lines: notes.slice(at, at + heading.size), blocks: [] }
      groups.push(group)
      at += heading.size - 1
    } else if (block && (isDeeper || line.kind === 'code' || (gap.length === 0 && !bulletOf(line.text)))) {
      for (const part of [...gap, line]) block.lines.push(part)
    } else {
      group.blocks.push({ gap, lines: [line] })
    }
    gap = []
  }
  return groups
}

export function allLinesOf(groups: readonly Group[]): Line[] {
  return groups.flatMap((group) => [group, ...group.blocks]).flatMap(({ gap, lines }) => [...gap, ...lines])
}

export function linesOf(groups: readonly Group[]): Line[] {
  return trimBlanks(allLinesOf(groups))
}

/** What two items share if they differ only in bullets, wrapping, markup and a commit's link. */
function blockKey({ lines }: Block): string {
  return lines
    .map(({ text }) => text.slice(bulletOf(text)?.length))
    .join(' ')
    .replace(/\]\([^\s()[\]]*\)| <https?:[^\s<>]*>/g, '')
    .replace(/[[\]*_`\\]/g, '')
    .replace(/\([\da-f]{7,40}\)/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase()
}

/** `groups` without the items that `known` has. */
export function withoutRepeats(groups: readonly Group[], known: readonly Group[]): Group[] {
  const seen = new Set(known.flatMap((group) => group.blocks.map(blockKey)))
  return withBlocks(groups, (block) => seen.size === 0 || !seen.has(blockKey(block)))
}

/** `groups` without the items whose words `text` has, whatever links and other words it puts around them. */
export function withoutQuoted(groups: readonly Group[], text: string): Group[] {
  const words = (of: string) =>
    ` ${wordsOf(of.replace(/\]\([^\s()]*\)|<?https?:[^\s<>]*>?/g, ' ').replace(/[<>]/g, ' '))} `
  const items = groups.flatMap(({ blocks }) => blocks).map((block) => ({ block, own: words(textOf(block.lines)) }))
  const lacking = new Set<Block>()
  let rest = words(text)
  // Longest first, so that "Add a lid lock" does not pass for "Add a lid" too.
  for (const { block, own } of items.sort((a, b) => b.own.length - a.own.length)) {
    if (!(own.trim() ? rest.includes(own) : text.includes(textOf(block.lines)))) lacking.add(block)
    rest = rest.replace(own, ' | ')
  }
  return withBlocks(groups, (block) => lacking.has(block))
}

/** A subheading goes with the last of its items. */
export function withBlocks(groups: readonly Group[], isKept: (block: Block) => boolean): Group[] {
  return groups.flatMap((group) => {
    const [first, ...rest] = group.blocks.filter(isKept)
    if (!first) return group.blocks.length === 0 ? group : []
    return { ...group, blocks: [{ ...first, gap: group.blocks[0]?.gap ?? [] }, ...rest] }
  })
}

/** Joins sets of notes: each subheading and each item once, in the order in which they first appear. */
export function merge(...sources: readonly (readonly Group[])[]): Group[] {
  const top: Group = { key: '', gap: [], lines: [], blocks: [] }
  const merged = [top]
  for (const source of sources) {
    const byKey = new Map(merged.map((group) => [group.key, group]))
    for (const [at, group] of withoutRepeats(source, merged).entries()) {
      const same = byKey.get(group.key)
      if (same) same.blocks = joinBlocks(same.blocks, group.blocks)
      else
        merged.push({
          ...group,
          gap: group.gap.length === 0 && at < 2 && source !== sources[0] ? blanks(1) : group.gap,
        })
    }
  }
  const [, first] = merged
  if (first && top.blocks.length > (sources[0]?.[0]?.blocks.length ?? 0) && first.gap.length === 0)
    first.gap = blanks(1)
  return merged
}

function joinBlocks(blocks: readonly Block[], [first, ...rest]: readonly Block[]): Block[] {
  const last = blocks.at(-1)
  if (!first || !last) return first ? [first, ...rest] : [...blocks]
  const isItem = (block: Block | undefined) => Boolean(bulletOf(block?.lines[0]?.text ?? ''))
  const listGap = isItem(blocks.at(-2)) ? last.gap.length : 0
  return [...blocks, { ...first, gap: blanks(isItem(last) && isItem(first) ? listGap : 1) }, ...rest]
}
