import { error, ProblemError, type Problem } from '../../common/problem.ts'
import { paragraphs } from '../../common/words.ts'
import type { KeyValue, Source, SourceSection } from '../source.ts'
import { headerText } from './header.ts'
import { readIni } from './ini.ts'

/** Writes what `readIni` reads back the same. Throws for each value that INI cannot hold. */
export function writeIni({ root, sections, closingComments }: Source): string {
  const problems: Problem[] = []
  const reread = (line: string) => readIni(line, '', [])
  const refuse = (what: string, { place }: KeyValue | SourceSection) => {
    const help = 'INI has no line breaks, spaces at the ends or ; after a space. Change it, or write YAML.'
    problems.push(error('config-unwritable', `${what} cannot be written as INI.`, help, place))
  }

  const entryLines = (owner: string) => (entry: KeyValue) => {
    const line = `${entry.key} = ${entry.whole ?? entry.value}`.trimEnd()
    const [back] = reread(line).root
    const isKept = entry.whole === undefined ? back?.value === entry.value : back?.whole === entry.whole
    if (back?.key !== entry.key || !isKept) refuse(`The value of ${entry.key} in ${owner}`, entry)
    return [...commentLines(';', entry.comments), line]
  }

  const blocks = sections.map((section) => {
    const line = `[${headerText(section)}]`
    const [back] = reread(line).sections
    if (back?.plugin !== section.plugin || back.name !== section.name) refuse(`The header ${line}`, section)
    return [...commentLines(';', section.comments), line, ...section.entries.flatMap(entryLines(line))]
  })
  const text = paragraphs([root.flatMap(entryLines('the root section')), ...blocks, commentLines(';', closingComments)])
  if (problems.length > 0) throw new ProblemError(...problems)
  return text
}

export function commentLines(mark: string, comments: readonly string[] = []): string[] {
  return comments.flatMap((comment) => comment.split(/\r\n?|\n/)).map((line) => (mark + line).trimEnd())
}
