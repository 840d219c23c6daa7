import { addTo } from '../../common/group.ts'
import { paragraphs } from '../../common/words.ts'
import { CODE_KEY, type KeyValue, type Source } from '../source.ts'
import { headerText } from './header.ts'
import { commentLines } from './ini-writer.ts'

export function writeYaml({ root, sections, closingComments }: Source): string {
  const blocks = sections.map((section) => [
    ...commentLines('#', section.comments),
    `${scalar(headerText(section))}:`,
    ...entryLines(section.entries).map((line) => `  ${line}`),
  ])
  return paragraphs([entryLines(root), ...blocks, commentLines('#', closingComments)])
}

function entryLines(entries: readonly KeyValue[]): string[] {
  const byKey = new Map<string, KeyValue[]>()
  for (const entry of entries) addTo(byKey, entry.key, entry)
  return [...byKey].flatMap(([key, items]) => {
    if (items.length === 1 && key !== CODE_KEY) return items.flatMap((item) => lines(`${scalar(key)}:`, item))
    return [`${scalar(key)}:`, ...items.flatMap((item) => lines('-', item)).map((line) => `  ${line}`)]
  })
}

function lines(start: string, { value, whole = value, comments }: KeyValue): string[] {
  const inline = whole.slice(value.length).trimStart()
  return [...commentLines('#', comments), `${start} ${scalar(value)}${inline && ` #${inline.slice(1)}`}`]
}

/** A JSON string is a YAML string. */
function scalar(text: string): string {
  const isPlain = /^\w[\w ./:%@-]*$/.test(text) && !/: |[: ]$/.test(text)
  return isPlain ? text : JSON.stringify(text)
}
