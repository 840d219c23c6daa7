// conventional-changelog's parser, given a message a part at a time.
import createPreset from 'conventional-changelog-conventionalcommits'
import { CommitParser, type ParserOptions } from 'conventional-commits-parser'

const { parser: preset } = createPreset() as { parser: ParserOptions }
const headerParser = new CommitParser(preset)

/** The preset's scope runs to the line's last `): `, so the parser gets the line only up to its first. */
const UP_TO_COLON = /^[^\s(:：]{1,80}(?:\(.{0,200}?\))?!?(?::(?!:)|：)/

export interface Header {
  /** As written. */
  type: string
  scope?: string
  subject: string
  isBreaking: boolean
}

/** Undefined for a line that does not start as a conventional commit does. */
export function parseHeader(line: string): Header | undefined {
  const opening = UP_TO_COLON.exec(line)?.[0]
  const subject = line.slice(opening?.length).trim()
  if (!opening || !subject) return undefined
  // People also write `feat!(scope):`, `api-change!:`, a full-width colon, and no space after it.
  const standard = opening
    .slice(0, -1)
    .replace(/^([\w-]+)!(\(.*\))!?$/, '$1$2!')
    .replace(/^[\w-]+/, (word) => word.replaceAll('-', '_'))
  const { type, scope, notes } = headerParser.parse(`${standard}: -`)
  if (!type || !/^[a-z]/i.test(type)) return undefined
  return { type: line.slice(0, type.length), scope: scope?.trim(), subject, isBreaking: notes.length > 0 }
}

export interface FooterParser {
  /** Matches the keyword that opens a breaking footer. */
  opening: RegExp
  /** `breaking` is the first paragraph of the first such footer, on one line. */
  parse(lines: readonly string[]): { breaking?: string; closes: string[]; mentions: string[] }
}

const TRAILER = /^(?:\w+(?:-\w+)+: |(?:Close[sd]?|Fix(?:e[sd])?|Resolve[sd]?|Refs?):? #|-{3,}$|$)/i

const footerParsers = new Map<string, FooterParser>()

export function footerParser(ownKeywords: readonly string[] = []): FooterParser {
  const own = ownKeywords.map((word) => word.replace(/\W/g, '\\$&'))
  const keywords = ['BREAKING[ -]CHANGES?', ...own].join('|')
  const known = footerParsers.get(keywords)
  if (known) return known
  // The preset's ignores case, and so takes a template's "Breaking change: none" for a break.
  const opening = new RegExp(`^(?:\\* )?(${keywords})(?::|$)`)
  const notesPattern = () => new RegExp(`${opening.source}\\s*(.*)`)
  const parser = new CommitParser({ ...preset, notesPattern, fieldPattern: undefined })
  const made: FooterParser = {
    opening,
    parse(lines) {
      if (!opening.test(lines[0] ?? '') && !lines.some((line) => line.includes('#')))
        return { closes: [], mentions: [] }
      // Unless it is indented, a wrapped line such as "see #3" would end the footer above it.
      const body = lines.map((line, at) => (at === 0 || TRAILER.test(line) ? line : ` ${line}`))
      const { notes, references } = parser.parse(['-', '', ...body].join('\n'))
      // The parser also takes "fixes a slip in #12" to close that issue.
      const closing = references.filter(({ action, raw }) => action && /^#\d+$/.test(raw))
      const mentions = references.flatMap(({ owner, repository, issue }) => {
        const named = repository ? `${owner ?? ''}/${repository}#${issue}` : issue
        return /^(?:[\w-]+\/[\w.-]+#)?\d+$/.test(named) ? named : []
      })
      const paragraph = notes[0]?.text.split(/\n(?:\n|-{3,}$)/m, 1)[0]
      // The items of a list are parted by semicolons instead.
      const words = paragraph
        ?.split('\n')
        .map((line) => line.trim())
        .join('\n')
        .replace(/^[-*] /, '')
      return {
        breaking: words?.replace(/[.;]?\n[-*] /g, '; ').replaceAll('\n', ' '),
        closes: closing.map(({ issue }) => issue),
        mentions,
      }
    },
  }
  footerParsers.set(keywords, made)
  return made
}
