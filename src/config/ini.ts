import { error, type Problem } from '../common/problem.ts'
import type { Entry, Source, SourceSection } from './source.ts'

/** Reads Dist::Zilla's INI dialect: no quoting, no continuation lines, and `;` after a space starts a comment. */
export function readIni(text: string, file: string, problems: Problem[]): Source {
  const source: Source = { root: [], sections: [] }
  let entries: Entry[] = source.root
  text.split(/\r\n?|\n/).forEach((rawLine, index) => {
    const place = { file, line: index + 1 }
    const whole = rawLine.trim()
    const line = withoutComment(whole)
    if (line === '') return
    const mistake = (message: string, help: string) => problems.push(error('config-syntax', message, help, place))

    if (line.startsWith('[')) {
      const section = line.endsWith(']') ? readHeader(line.slice(1, -1)) : undefined
      // The keys under a broken header must not be blamed on the section before it.
      entries = []
      if (section) source.sections.push({ ...section, entries, place })
      else mistake(`${line} is not a section header.`, 'Write [Plugin] or [Plugin / name].')
      return
    }
    const equals = line.indexOf('=')
    if (line.startsWith('#')) mistake('# does not start a comment here.', 'Start a comment with ; instead.')
    else if (equals < 1) mistake(`"${line}" is neither a setting nor a section.`, 'Write key = value, or [Plugin].')
    else {
      const valueIn = (from: string) => from.slice(equals + 1).trim()
      entries.push({ key: line.slice(0, equals).trim(), value: valueIn(line), whole: valueIn(whole), place })
    }
  })
  return source
}

function withoutComment(line: string): string {
  const start = line.search(/(^|\s);/)
  return start === -1 ? line : line.slice(0, start).trimEnd()
}

function readHeader(header: string): Pick<SourceSection, 'plugin' | 'name'> | undefined {
  const slash = header.indexOf('/')
  const plugin = (slash === -1 ? header : header.slice(0, slash)).trim()
  const name = slash === -1 ? undefined : header.slice(slash + 1).trim()
  return plugin && name !== '' ? { plugin, name } : undefined
}
