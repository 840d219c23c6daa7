// What recent entries show about the sections and the order of generated notes.
import { groupKey } from './groups.ts'
import { RECENT } from './imitate.ts'
import { bulletOf, textOf } from './lines.ts'
import { outline, type Block, type Group } from './outline.ts'
import { bodyOf, type Changelog } from './read.ts'

/** A list of this many items is seldom alphabetical by chance. */
const TELLING_LIST = 3

/** The subheadings that two or more recent entries have, in lower case. */
export function usualSections({ lines, releases }: Changelog): string[] {
  const keys = releases.slice(0, RECENT).flatMap(({ section }) => {
    const groups = outline(bodyOf(lines, section).notes)
    // A breaking change brings its section along, whatever its type.
    return groups.some(({ key }) => key.includes('breaking')) ? [] : [...new Set(groups.map(({ key }) => key))]
  })
  return [...new Set(keys.filter((key, at) => key && keys.indexOf(key) !== at))]
}

/** Puts groups in the order that `entries` mostly have them in. */
export function inPastOrder(
  groups: readonly Group[],
  entries: readonly (readonly Group[])[],
  nameOf: (title: string) => string,
): Group[] {
  const keyOf = ({ heading }: Group) => (heading ? groupKey(nameOf(heading.title)) : '')
  const goesBefore = (a: string, b: string) =>
    entries.reduce((votes, entry) => {
      const [first = -1, second = -1] = [a, b].map((key) => entry.findIndex((group) => group.key === key))
      return first > 0 && second > 0 ? votes + Math.sign(second - first) : votes
    }, 0) > 0
  const ordered: Group[] = []
  for (const group of groups) {
    // Two types may share a subheading.
    const same = ordered.find((other) => keyOf(other) === keyOf(group))
    if (same) {
      ordered[ordered.indexOf(same)] = { ...same, blocks: [...same.blocks, ...group.blocks] }
      continue
    }
    const at = ordered.findIndex((other) => goesBefore(keyOf(group), keyOf(other)))
    ordered.splice(at === -1 ? ordered.length : at, 0, group)
  }
  return ordered
}

/** Sorts each group's items where `entries` have theirs sorted. */
export function withPastSorting(groups: readonly Group[], entries: readonly (readonly Group[])[]): readonly Group[] {
  const lists = entries.flat().flatMap(({ key, blocks }) => (key && !key.includes('breaking') ? [blocks] : []))
  const isSorted = (blocks: readonly Block[]) => sorted(blocks).every((block, at) => block === blocks[at])
  const telling = lists.filter((blocks) => blocks.length >= TELLING_LIST)
  const items = telling.flat().length
  if (items < 2 * TELLING_LIST || telling.filter(isSorted).flat().length < items * 0.8) return groups
  return groups.map((group) => ({ ...group, blocks: sorted(group.blocks) }))
}

function sorted(blocks: readonly Block[]): Block[] {
  const keyed = blocks.map((block) => {
    const text = textOf(block.lines)
    return {
      block,
      key: text
        .slice(bulletOf(text)?.length)
        .replace(/^\*\*([^*]+):\*\* /, '$1')
        .toLowerCase(),
    }
  })
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ block }) => block)
}
