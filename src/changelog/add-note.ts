import { blanks, bulletOf, joinLines, newLine, type Line } from './lines.ts'
import type { Changelog } from './read.ts'
import type { Section } from './sections.ts'

/** The changelog with one more item under its marker: under the subheading `group` if given, else above all of them. */
export function withNote({ lines, format }: Changelog, marker: Section, text: string, group?: string): string {
  const { bodyStart, bodyEnd } = marker
  const isItem = (line: Line) => line.kind === 'prose' && bulletOf(line.text) !== undefined
  const bullet = bulletOf(lines.slice(bodyStart).find(isItem)?.text ?? '') ?? '- '
  const [first = '', ...more] = text.split('\n')
  const item = [bullet + first, ...more.map((line) => line && bullet.replace(/\S/g, ' ') + line)].map(newLine)

  const headings = lines.flatMap(({ heading }, at) =>
    heading && at >= bodyStart && at < bodyEnd ? { ...heading, at } : [],
  )
  const own = headings.find(({ title }) => title.toLowerCase() === group?.toLowerCase())
  const opens = group !== undefined && !own
  const start = own ? own.at + own.size : bodyStart
  const end = opens ? bodyEnd : (headings.find(({ at }) => at >= start)?.at ?? bodyEnd)
  const isText = ({ kind, text: line }: Line) => kind !== 'blank' && !/^\[[^\]]+\]: /.test(line)
  const at = start + lines.slice(start, end).findLastIndex(isText) + 1

  const title = format === 'markdown' ? `${'#'.repeat(headings[0]?.rank ?? 3)} ${group ?? ''}` : `${group ?? ''}:`
  const follows = !opens && lines.slice(start, at).some(isItem)
  const above = follows || (format === 'text' && at === start) ? [] : blanks(1)
  const below = lines[at] && lines[at].kind !== 'blank' ? blanks(1) : []
  const added = [...above, ...(opens ? [newLine(title), ...blanks(1)] : []), ...item, ...below]
  return joinLines(lines.toSpliced(at, 0, ...added), lines)
}
