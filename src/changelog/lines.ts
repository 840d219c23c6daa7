export type Format = 'markdown' | 'rst' | 'text'

/** A heading's title and what is drawn around it. */
export interface Heading {
  title: string
  /** 1 is the outermost level; 0 is a plain line that serves as a heading. */
  rank: number
  /** How many lines it takes. */
  size: number
  before: string
  after: string
  underline?: string
  hasOverline?: boolean
}

export interface Line {
  text: string
  /** The line end that it came with. A new line has none yet. */
  end?: string
  kind: 'blank' | 'prose' | 'code' | 'comment'
  /** The heading that starts here. */
  heading?: Heading
  /** It stays under the marker from release to release. */
  isStanding?: boolean
}

export function splitLines(text: string): Line[] {
  const parts = text.split(text.includes('\n') ? /(\r?\n)/ : /(\r)/)
  const lines: Line[] = []
  for (let at = 0; at < parts.length; at += 2) {
    const [content = '', end] = [parts[at], parts[at + 1]]
    if (content || end) lines.push({ text: content, end, kind: content.trim() ? 'prose' : 'blank' })
  }
  return lines
}

/** New lines take the end of the line above, and the file ends as `original` did. */
export function joinLines(lines: readonly Line[], original: readonly Line[]): string {
  const isOpenEnded = original.length > 0 && original.at(-1)?.end === undefined
  let end = (lines.find((line) => line.end) ?? original[0])?.end ?? '\n'
  return lines
    .map((line, at) => {
      end = line.end ?? end
      return isOpenEnded && at === lines.length - 1 ? line.text : line.text + end
    })
    .join('')
}

export function newLine(text: string): Line {
  return { text, kind: text ? 'prose' : 'blank' }
}

export function blanks(amount: number): Line[] {
  return Array.from({ length: amount }, () => newLine(''))
}

export function textOf(lines: readonly Line[]): string {
  return lines.map((line) => line.text).join('\n')
}

export function isFilled(line: Line): boolean {
  return line.kind !== 'blank'
}

export function trimBlanks(lines: readonly Line[]): Line[] {
  return lines.slice(Math.max(0, lines.findIndex(isFilled)), lines.findLastIndex(isFilled) + 1)
}

/** The first line from `start` on that is not blank, or the end. */
export function skipBlanks(lines: readonly Line[], start: number): number {
  let at = start
  while (lines[at]?.kind === 'blank') at++
  return at
}

export function indentOf(text: string): number {
  return text.length - text.trimStart().length
}

/** A list item's indent, bullet and the space after it. */
export function bulletOf(text: string): string | undefined {
  return /^[ \t]*[-*+•][ \t]+(?=\S)/.exec(text)?.[0]
}

/** The lines of a heading that is drawn like `model`. */
export function drawHeading(title: string, model: Heading, format: Format): string[] {
  const text = model.before + title + model.after
  if (!model.underline) return [text]
  const spare = model.underline.length - (model.before + model.title).length
  const fitted = spare === 0 || spare === model.before.length
  const width = fitted ? text.length + spare : Math.max(model.underline.length, format === 'rst' ? text.length : 0)
  const rule = model.underline.charAt(0).repeat(width)
  return model.hasOverline ? [rule, text, rule] : [text, rule]
}

export function plainHeading(title = '', before = ''): Heading {
  return { title, rank: 0, size: 1, before, after: '' }
}

export function underlined(character: string): Heading {
  return { title: ' ', rank: 0, size: 2, before: '', after: '', underline: character }
}
