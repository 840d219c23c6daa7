// Which items of past entries are commits' subjects, and where in them the subject stands.
import type { Change } from '../../changes/change.ts'
import { withoutPullNumber } from '../../changes/commits/message.ts'
import { RECENT } from '../imitate.ts'
import { bulletOf } from '../lines.ts'
import { outline, type Group } from '../outline.ts'
import { bodyOf, type Changelog } from '../read.ts'

/** An item that lists a change. */
export interface Listing {
  change: Change
  /** The subheading above it. */
  title?: string
  /** What is before the subject, the subject as it is written, and what follows. */
  head: string
  subject: string
  tail: string
  /** Its lines, bullet and all. */
  lines: string[]
}

export interface PastEntry {
  /** How many items it has. */
  size: number
  /** Those that list a change, list by list. */
  lists: Listing[][]
}

const MOST_ITEMS = 400
const LONGEST_ITEM = 1000
/** A shorter subject could stand in any item. */
const FEWEST_LETTERS = 6
/** With more words around it, a subject is only quoted. */
const MOST_OTHER_LETTERS = 70
const UNSEEN = /\]\([^\s()]*\)|<?https?:[^\s<>()]*>?|&(?:amp|lt|gt);/g

/** The recent entries that have items, newest first. `released` are the changes that they may list. */
export function pastEntries({ lines, ownReleases }: Changelog, released: readonly Change[]): PastEntry[] {
  const waiting = new Map(released.map((change) => [change, lettersOf(withoutPullNumber(change.subject)).letters]))
  const entries: PastEntry[] = []
  let room = MOST_ITEMS
  for (const { section } of ownReleases.slice(0, RECENT)) {
    if (room <= 0) break
    // A breaking change is listed a second time, under its type.
    const groups = outline(bodyOf(lines, section).notes).filter(({ key }) => !key.includes('breaking'))
    const items = groups.map((group) => itemsOf(group).slice(0, MOST_ITEMS))
    const lists = items.map((list, at) => list.flatMap((item) => listing(item, groups[at]?.heading?.title, waiting)))
    const size = items.flat().length
    if (size > 0) entries.push({ size, lists })
    room -= size
  }
  return entries
}

interface Item {
  /** Its first paragraph, on one line. */
  text: string
  lines: string[]
}

function itemsOf({ blocks }: Group): Item[] {
  return blocks.flatMap(({ lines }) => {
    const bullet = bulletOf(lines[0]?.text ?? '')
    const end = lines.findIndex(({ kind, text }, at) => at > 0 && (kind !== 'prose' || bulletOf(text)))
    const paragraph = lines.slice(0, end === -1 ? undefined : end).map(({ text }) => text)
    const text = paragraph
      .map((line) => line.trim())
      .join(' ')
      .slice(bullet?.trimStart().length, LONGEST_ITEM)
    return bullet && !/^The following workspace dep|^@?\S+ made their first contribution/.test(text)
      ? { text, lines: paragraph }
      : []
  })
}

/** Takes the change that an item lists out of `waiting`. */
function listing({ text, lines }: Item, title: string | undefined, waiting: Map<Change, string>): Listing[] {
  const { letters, places } = lettersOf(text)
  const namesCommit = text.includes('/commit/')
  let best: [Change, string] | undefined
  for (const [change, own] of waiting) {
    if (namesCommit ? !text.includes(change.sha.slice(0, 7)) : own.length < FEWEST_LETTERS) continue
    const fits = letters.includes(own) && (namesCommit || letters.length - own.length <= MOST_OTHER_LETTERS)
    if (fits && own.length > (best?.[1].length ?? 0)) best = [change, own]
  }
  if (!best) return []
  const [change, own] = best
  waiting.delete(change)
  const first = letters.indexOf(own)
  const subject = withoutPullNumber(change.subject)
  const [before = '', after = ''] = [
    /^[^\p{L}\p{N}]*/u.exec(subject)?.[0],
    /[\p{L}\p{N}]([^\p{L}\p{N}]*)$/u.exec(subject)?.[1],
  ]
  let [start, end] = [places[first] ?? 0, (places[first + own.length - 1] ?? 0) + 1]
  if (text.endsWith(before, start)) start -= before.length
  if (text.startsWith(after, end)) end += after.length
  return [{ change, title, lines, head: text.slice(0, start), subject: text.slice(start, end), tail: text.slice(end) }]
}

/** The letters and digits that a reader sees, in lower case, and where each stands. */
function lettersOf(text: string): { letters: string; places: number[] } {
  const seen = text.slice(0, LONGEST_ITEM).replace(UNSEEN, (unseen) => ' '.repeat(unseen.length))
  const found = [...seen.matchAll(/[\p{L}\p{N}]/gu)]
  return {
    letters: found.map(([letter]) => letter.toLowerCase().charAt(0)).join(''),
    places: found.map((it) => it.index),
  }
}

/** The value that most of the first few have. In a tie, the earliest. */
export function commonest<T>(values: readonly T[], few = 5): T | undefined {
  const recent = values.slice(0, few)
  const votes = (value: T) => recent.filter((other) => other === value).length
  return recent.toSorted((a, b) => votes(b) - votes(a))[0]
}
