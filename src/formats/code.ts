/** A stretch of source code that is not code: a comment, a string, POD. */
interface Region {
  /** Matches its start. It must have no flags and no named groups; `^` is the start of a line. */
  open: RegExp
  /** Where it ends, given the text of its start and the position after that. */
  end(text: string, from: number, opening: string): number
}

export function untilMatch(open: RegExp, close: RegExp | ((opening: string) => string)): Region {
  return {
    open,
    end(text, from, opening) {
      const pattern = new RegExp(typeof close === 'function' ? close(opening) : close, 'gm')
      pattern.lastIndex = from
      return pattern.test(text) ? pattern.lastIndex : text.length
    },
  }
}

export const lineComment = (open: RegExp): Region => untilMatch(open, /$/)

/** A string that ends at the mark that began it. One that may not span lines ends with its line at the latest. */
export function quoted(open: RegExp, { spansLines = false } = {}): Region {
  return {
    open,
    end(text, from, mark) {
      for (let at = from; at < text.length; at++) {
        if (text[at] === '\\') at++
        else if (text.startsWith(mark, at)) return at + mark.length
        else if (!spansLines && text[at] === '\n') return at
      }
      return text.length
    },
  }
}

export const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}', '<': '>' }

/** Where the delimiter at `opening` is closed, else the text's end. Brackets nest. */
export function closingOf(text: string, opening: number): number {
  const opener = text.charAt(opening)
  const closer = CLOSERS[opener] ?? opener
  for (let at = opening + 1, depth = 1; at < text.length; at++) {
    if (text[at] === closer && --depth === 0) return at
    if (text[at] === '\\') at++
    else if (text[at] === opener) depth++
  }
  return text.length
}

/** `q{…}` or `%q(…)`. The start's last character is the delimiter. */
export const delimited = (open: RegExp): Region => ({ open, end: (text, from) => closingOf(text, from - 1) + 1 })

export const HEREDOC = untilMatch(
  /(?<![\w)])<<[~-]?(?:[A-Z_]\w*|"\w+"|'\w+')/,
  (opening) => `^[ \\t]*${opening.replace(/\W/g, '')}$`,
)

// Such a string can be a name or a version, and cannot look like an assignment.
const ONE_WORD = /^(["'])(?:[\w.+!:/-]*|\$\{\w+\})\1$/

/** Makes a reader that blanks out a language's regions, but for one-word strings. Every position stays as it was. */
export function codeReader(...regions: Region[]): (path: string, text: string) => string {
  const openings = regions.map(({ open }, index) => `(?<r${index}>${open.source})`).join('|')
  return (_path, text) => {
    const pattern = new RegExp(openings, 'gm')
    let code = ''
    let at = 0
    for (let match; (match = pattern.exec(text)); pattern.lastIndex = at) {
      const { groups, index, 0: opening } = match
      const region = regions.find((_, number) => groups?.[`r${number}`] !== undefined)
      const end = Math.min(region?.end(text, pattern.lastIndex, opening) ?? Infinity, text.length)
      const inner = text.slice(index, end)
      code += text.slice(at, index) + (ONE_WORD.test(inner) ? inner : inner.replace(/[^\r\n]/g, ' '))
      at = end
    }
    return code + text.slice(at)
  }
}
