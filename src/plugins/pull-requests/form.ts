// How the project lists pull requests, and what its changelog shows of that.
import { RECENT } from '../../changelog/imitate.ts'
import type { Changelog } from '../../changelog/read.ts'

export interface Form {
  /** A line with `$TITLE` and the like, without its bullet. */
  item: string
  order: 'newest' | 'oldest' | 'title' | 'title-descending'
  /** First-time contributors get a list of their own. */
  greets: boolean
  /** Stands over a list that has no categories. */
  heading?: string
}

export const USUAL_FORM: Form = { item: '$TITLE by @$AUTHOR (#$NUMBER)', order: 'newest', greets: true }
export const VARIABLES = ['TITLE', 'NUMBER', 'URL', 'AUTHOR_URL', 'AUTHOR_MENTION', 'AUTHORS', 'AUTHOR', 'CATEGORY']

export function isItemForm(text: string): boolean {
  const named = text.match(/(?<=\$)[A-Z_]+/g) ?? ['']
  return named.includes('TITLE') && named.every((name) => VARIABLES.includes(name)) && !/[\r\n]/.test(text)
}

/** So many items that agree show the project's form. */
const ENOUGH_TO_FOLLOW = 3
const FIRST_TIME = /made their first contribution/
const AROUND_TITLE = /^(?:[^\p{L}\p{N}$]|\$[A-Z_]+|by|in|via|from|thanks|to|PR)+$/iu

/** Undefined unless recent entries are lists of pull requests. */
export function formIn({ releases, format }: Changelog): Form | undefined {
  if (format === 'rst') return undefined
  const recent = releases.slice(0, RECENT)
  const entries = recent.map(({ notes }) => notes.match(/(?<=^ {0,2}[-*+] +)\S.{0,500}$/gm) ?? [])
  const items = entries.flat().filter((line) => !FIRST_TIME.test(line))
  const counts = new Map<string, number>()
  for (const form of items.map(formOf)) counts.set(form, (counts.get(form) ?? 0) + 1)
  const [item = '', times = 0] =
    [...counts].filter(([form]) => /\$(?:NUMBER|URL)/.test(form)).sort(([, a], [, b]) => b - a)[0] ?? []
  // A link by reference would need its definition at the file's foot.
  if (times < ENOUGH_TO_FOLLOW || times * 3 < items.length || /\$[A-Z]+\](?!\()/.test(item)) return undefined

  const rises = entries.flatMap((lines) => {
    const numbers = lines.flatMap((line) => line.match(/(?<=#|\/pull\/)\d+/g)?.at(-1) ?? []).map(Number)
    return numbers.slice(1).map((number, at) => Math.sign(number - (numbers[at] ?? 0)))
  })
  const order = rises.reduce((sum, rise) => sum + rise, 0) > 0 ? 'oldest' : 'newest'
  const headings = recent.flatMap(({ notes }) => /^#+ (What['’]s Changed)\s/.exec(notes)?.[1] ?? [])
  const heading = headings.length * 2 > recent.length ? headings[0] : undefined
  return { item, order, heading, greets: entries.flat().some((line) => FIRST_TIME.test(line)) }
}

/** An item with variables in place of its title, its number and its author. */
function formOf(line: string): string {
  const words = line
    .replaceAll('$', '')
    .replace(/https?:\/\/[^\s()]+\/(?:pull|issues)\/\d+/g, '$$URL')
    .replace(/#\d+\b|(?<=\[)\d+(?=\]\(\$URL)/g, (written) => written.replace(/\d+/, '$$NUMBER'))
    .replace(/\[(@?)([\w-]+)(?:\[bot\])?\]\(https?:\/\/[^\s()/]+\/(?:apps\/)?\2\)/gi, '[$1$$AUTHOR]($$AUTHOR_URL)')
    .replace(/(?<![\w`])@[\w-]+(?:\\?\[bot\\?\])?(?![\w/-])/g, '@$$AUTHOR')
    .replace(/(\S*\$AUTHOR\S*?)(?:,? (?:and )?\[?@?\$AUTHOR(?:\]\(\$AUTHOR_URL\))?)+/, '$1')
    .trim()
    .split(/\s+/)
  const isOfTitle = (word: string) => !AROUND_TITLE.test(word)
  const before = words.slice(0, Math.max(0, words.findIndex(isOfTitle)))
  const after = words.slice(words.findLastIndex(isOfTitle) + 1)
  const title = /[^.]\.$/.test(words.findLast(isOfTitle) ?? '') ? '$TITLE.' : '$TITLE'
  return [...(before.join().includes('$') ? before : []), title, ...after].join(' ')
}
