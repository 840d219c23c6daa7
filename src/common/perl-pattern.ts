const POSIX_CLASSES: Record<string, string | undefined> = {
  alpha: 'a-zA-Z',
  digit: '0-9',
  alnum: 'a-zA-Z0-9',
  upper: 'A-Z',
  lower: 'a-z',
  space: '\\s',
  xdigit: '0-9a-fA-F',
  word: '\\w',
}

/** The same regular expression for JavaScript, as far as Perl's own spellings have one. */
export function fromPerlPattern(pattern: string): string {
  const isFolded = pattern.startsWith('(?i)')
  const token = /\\Q(.*?)(?:\\E|$)|\\([AzZ])|\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\(\?P?<\w+>|[a-z]/gis
  const fold = (text: string) =>
    isFolded ? text.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`) : text
  return pattern.slice(isFolded ? 4 : 0).replace(token, (text, literal?: string, anchor?: string) => {
    if (literal !== undefined && text.startsWith('\\Q')) return fold(literal.replace(/\W/g, '\\$&'))
    if (anchor !== undefined && anchor !== 'a') return anchor === 'A' ? '^' : '$'
    if (text.startsWith('[')) return text.replace(/\[:(\w+):\]/g, (all, name: string) => POSIX_CLASSES[name] ?? all)
    return text.length === 1 ? fold(text) : text.replace('(?P<', '(?<')
  })
}
