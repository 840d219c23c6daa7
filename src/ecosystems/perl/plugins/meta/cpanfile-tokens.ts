export interface Token {
  /** `code` is anything that only Perl could make sense of. */
  kind: 'value' | 'word' | 'mark' | 'code'
  text: string
  offset: number
}

const IGNORED = String.raw`^=[a-z][^]*?(?:^=cut\b.*|(?![^]))|^__(?:END|DATA)__\b[^]*|#.*|\s`
const QUOTED = String.raw`'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"`
const QUOTE_LIKE = String.raw`\b(?<operator>q[qw]?)\s*(?<body>\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]|<[^<>]*>|(?<end>[/|!'"])[^]*?\k<end>)`
const TOKEN = new RegExp(
  [
    `(?<ignored>${IGNORED})`,
    `(?<quoted>${QUOTED})`,
    QUOTE_LIKE,
    String.raw`(?<dotted>v\d+(?:\.\d+)*\b|\d+(?:\.\d+){2,})`,
    String.raw`(?<number>\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)`,
    String.raw`(?<word>\w+(?:::\w+)*)`,
    '(?<mark>=>|[,;(){}])',
    '[^]',
  ].join('|'),
  'gm',
)

export function tokensOf(source: string): Token[] {
  return [...source.matchAll(TOKEN)].flatMap(({ 0: text, index: offset, groups = {} }): Token | Token[] => {
    const { ignored, quoted, operator, body = quoted, dotted, number, word, mark }: Partial<typeof groups> = groups
    const value = (content: string): Token => ({ kind: 'value', text: content, offset })
    if (ignored) return []
    if (dotted) return value(dotted)
    // Perl reads an unquoted 1.10 as the number 1.1.
    if (number)
      return value(number.replaceAll('_', '').replace(/\.(\d*?)0*$/, (_, kept: string) => kept && `.${kept}`) || '0')
    if (!body) return { kind: word ? 'word' : mark ? 'mark' : 'code', text, offset }

    const content = body.slice(1, -1)
    if (operator === 'qw') return (content.match(/\S+/g) ?? []).map(value)
    const interpolates = operator ? operator === 'qq' : body.startsWith('"')
    if (interpolates && /[$@]|\\\w/.test(content.replace(/\\\W/g, ''))) return { kind: 'code', text, offset }
    return value(content.replace(interpolates ? /\\(\W)/g : /\\([\\'])/g, '$1'))
  })
}
