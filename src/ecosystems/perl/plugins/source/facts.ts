const V = String.raw`,? (?:v(?:ersion|er|\.)?[ .]?)?`
const LESSER = '(?:GNU (?:lesser|library) (?:general )?public licen[cs]e|LGPL)'
const GENERAL = '(?:GNU (?:general )?public licen[cs]e|GPL)'

/** The first phrase found decides. One with no licence could mean several, so nothing is guessed. */
const PHRASES: [phrase: string, license?: string][] = [
  [`same (?:terms|licen[cs]e) as perl${V}6`],
  ['same (?:terms|licen[cs]e) as (?:the )?perl', 'Perl_5'],
  ['affero', 'AGPL_3'],
  [String.raw`Mozilla Public License${V}1\.0`, 'Mozilla_1_0'],
  [String.raw`Mozilla Public License${V}1\.1`, 'Mozilla_1_1'],
  [`Mozilla Public License${V}2`, 'Mozilla_2_0'],
  [`${LESSER}${V}2`, 'LGPL_2_1'],
  [`${LESSER}${V}3`, 'LGPL_3_0'],
  [LESSER],
  ...[1, 2, 3].map((n): [string, string] => [`${GENERAL}${V}${n}`, `GPL_${n}`]),
  ...[1, 2].map((n): [string, string] => [`Artistic License${V}${n}`, `Artistic_${n}_0`]),
  [GENERAL],
  [String.raw`(?:2|two)[- ]clause\)? (?:Free)?BSD|FreeBSD`, 'FreeBSD'],
  ['BSD', 'BSD'],
  ['Artistic'],
  ['MIT', 'MIT'],
  ['ISC', 'ISC'],
  ['zlib License', 'Zlib'],
  ['PostgreSQL License', 'PostgreSQL'],
  ['CC0|dedicated the work to the Commons|waived all copyright', 'CC0_1_0'],
  [String.raw`Apache(?:(?: Software)? License${V}|[ -])1\.1`, 'Apache_1_1'],
  [String.raw`Apache(?:(?: Software)? License${V}|[ -])2`, 'Apache_2_0'],
  ['No license is granted', 'None'],
]

/** What a main module says of its project. `license` is Perl's name for it. */
export function factsOf(text: string): { abstract?: string; license?: string } {
  const source = text.replace(/\r\n?/g, '\n')
  const abstract = abstractOf(source)
  const license = licenseOf(source)
  return { ...(abstract && { abstract }), ...(license && { license }) }
}

function abstractOf(text: string): string | undefined {
  const comment = /^[ \t]*#+[ \t]*ABSTRACT:[ \t]*(\S.*)/m.exec(text)
  const name = /^=head1[ \t]+NAME[ \t]*\n\s*([^=\s].*(?:\n.*\S.*)*)/m.exec(text)
  const described = / -+ (.+)/.exec(withoutMarkup(name?.[1] ?? ''))?.[1]
  return name && described && (!comment || name.index < comment.index) ? described : comment?.[1]
}

function withoutMarkup(paragraph: string): string {
  const plain = paragraph
    .replace(/\s+/g, ' ')
    .replace(/[BCFILS]<<+ (.*?) >>+/g, '$1')
    .replace(/[BCFILS]<((?:E<\w+>|[^<>])*)>/g, (all, inner: string) =>
      all[0] === 'L' ? inner.replace(/\|.*/, '') : inner,
    )
  return withoutEscapes(plain).trim()
}

const ESCAPES: Record<string, string | undefined> = { lt: '<', gt: '>', sol: '/', verbar: '|', amp: '&', quot: '"' }
const ACCENTS = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  cedil: '\u0327',
}

/** `E<lt>`, `E<233>` and `E<eacute>` as their characters. */
export function withoutEscapes(text: string): string {
  return text.replace(/E<(\w+)>/g, (all, name: string) => {
    const accent = Object.entries(ACCENTS).find(([ending]) => ending === name.slice(1))?.[1]
    if (accent) return (name.charAt(0) + accent).normalize()
    return /^[1-9]\d{0,4}$/.test(name) ? String.fromCodePoint(Number(name)) : (ESCAPES[name] ?? all)
  })
}

function licenseOf(text: string): string | undefined {
  const start = text.search(/^=head\d\s+(?:licen[cs]e|licensing|copyright|legal)\b/im)
  if (start < 0) return undefined
  const [statement = ''] = text.slice(start).split(/^=cut/m, 1)
  const words = statement.replace(/\s+/g, ' ')
  return PHRASES.find(([phrase]) => new RegExp(`\\b(?:${phrase})\\b`, 'i').test(words))?.[1]
}
