import { error, type Problem } from '../../common/problem.ts'
import type { KeyValue, Source } from '../source.ts'
import { readHeader } from './header.ts'

/** Reads Dist::Zilla's INI dialect: no quoting, no continuation lines, and `;` after a space starts a comment. */
export function readIni(text: string, file: string, problems: Problem[]): Source {
  const source: Source = { root: [], sections: [] }
  let entries: KeyValue[] = source.root
  const comments: string[] = []
  text.split(/\r\n?|\n/).forEach((rawLine, index) => {
    const place = { file, line: index + 1 }
    const whole = rawLine.trim()
    const line = withoutComment(whole)
    const comment = whole.slice(line.length).trimStart()
    if (comment && (line === '' || line.startsWith('['))) comments.push(comment.slice(1))
    if (line === '') return
    // The line is never quoted, as it may hold a password.
    const mistake = (message: string, help: string) => problems.push(error('config-syntax', message, help, place))

    if (line.startsWith('[')) {
      const header = line.endsWith(']') ? readHeader(line.slice(1, -1)) : undefined
      // The keys under a broken header must not be blamed on the section before it.
      entries = []
      if (header) source.sections.push({ ...header, entries, place, comments: comments.splice(0) })
      else mistake('This section header is not complete.', 'Write [Plugin] or [Plugin / name].')
      return
    }
    const equals = line.indexOf('=')
    if (line.startsWith('#')) mistake('# does not start a comment here.', 'Start a comment with ; instead.')
    else if (equals < 1) mistake('This line is neither a setting nor a section.', 'Write key = value, or [Plugin].')
    else {
      const valueIn = (from: string) => from.slice(equals + 1).trim()
      const key = line.slice(0, equals).trim()
      entries.push({ key, value: valueIn(line), whole: valueIn(whole), place, comments: comments.splice(0) })
    }
  })
  return { ...source, closingComments: comments }
}

function withoutComment(line: string): string {
  const start = line.search(/(^|\s);/)
  return start === -1 ? line : line.slice(0, start).trimEnd()
}
