import { packagesIn, stringsOf, type Item, type PerlFile } from './parse.ts'
import { compareVersions, includesIn } from './requirements.ts'

// The versions are spelled as Perl::MinimumVersion spells them, since they go into the META files.

/** `{ '5.010': 'a b' }` gives a and b that version. */
function table(names: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(names).flatMap(([version, all]) => all.split(' ').map((name) => [name, version])))
}

const PRAGMAS = table({
  '5.012': 'deprecate',
  '5.010': 'mro feature',
  '5.008': 'threads sort encoding utf8',
  '5.006': 'warnings attributes open filetest charnames bytes',
  '5.005': 're fields attr base',
})
const FEATURES = table({
  '5.10.0': 'say smartmatch state switch lexical_topic',
  '5.14.0': 'unicode_strings autoderef',
  '5.16.0': 'unicode_eval evalbytes current_sub array_base fc',
  '5.18.0': 'lexical_subs regex_sets',
  '5.20.0': 'postderef postderef_qq signatures',
  '5.22.0': 'refaliasing bitwise const_attr',
  '5.26.0': 'declared_refs',
  '5.32.0': 'isa indirect',
})
const SPELLINGS = table({
  '5.010': '// //= ~~ %+ %- UNITCHECK',
  '5.8.1': 'utf8::is_utf8',
  '5.008': 'Internals::SvREADONLY',
  '5.006002': 'CHECK',
  '5.006': 'our $^V INIT weaken Scalar::Util::weaken',
})
const IN_PATTERNS: [RegExp, string][] = [
  [/\(\?\[/, '5.017008'],
  [/\(\?\^/, '5.013006'],
  [/\(\?(?:P?<\w|'\w|[|&R]|[+-]?\d)|\(\*[A-Z]|\\[KRhHvVgk]|[^\\(][*+?]\+/, '5.009005'],
  [/\\[pP]/, '5.006001'],
  [/\[:\^?[a-z]+:\]|\\x\{/, '5.006'],
  [/\\z|\(\?(?:<[=!]|[>{(]|[a-z-]+:)/, '5.005'],
]
const IN_FLAGS: [RegExp, string][] = [
  [/x.*x/, '5.025009'],
  [/n/, '5.021008'],
  [/[adlu]/, '5.013010'],
  [/r/, '5.013002'],
  [/p/, '5.009005'],
]

export function highest(versions: readonly (string | undefined)[], least: string): string {
  return versions.reduce<string>((top, each) => (each && compareVersions(each, top) > 0 ? each : top), least)
}

/** The oldest perl that the file asks for, or that has the syntax which it plainly uses. */
export function minimumPerl(file: PerlFile): string {
  const includes = includesIn(file)
  const versions = includes.flatMap(({ module, version }) => (module === 'perl' ? version : []))
  for (const { module, args } of includes) {
    if (module !== 'feature' && module !== 'experimental') continue
    const names = args
      .flatMap((item) => (item.type === 'group' ? (item.statements[0]?.items ?? []) : item))
      .flatMap(stringsOf)
    versions.push(...names.map((name) => FEATURES.get(name) ?? /^:(5\.\d+)/.exec(name)?.[1]?.concat('.0')))
  }
  for (const { module, version, args } of includes) {
    versions.push(PRAGMAS.get(module))
    if ((module === 'constant' && args[0]?.text === '{') || (module === 'Carp' && version)) versions.push('5.008')
    if (module !== 'perl' && version && /^v|\..*\./.test(version)) versions.push('5.8.1')
  }
  if (packagesIn(file).some(({ version }) => version)) versions.push('5.012')
  for (const { items } of file.statements) items.forEach((item, at) => versions.push(...neededBy(item, items, at)))
  return highest(versions, '5.004')
}

function neededBy(item: Item, items: readonly Item[], at: number): (string | undefined)[] {
  const { type, text } = item
  const next = items[at + 1]
  if (type === 'regex') {
    const pattern = item.inner?.replace(/\\\W|\[(?![:[])(?:\\.|[^\]\\[]){0,200}\]/g, '_') ?? ''
    return [
      IN_FLAGS.find(([flag]) => flag.test(item.flags ?? ''))?.[1],
      IN_PATTERNS.find(([syntax]) => syntax.test(pattern))?.[1],
      text.startsWith('qr') ? '5.5.3' : undefined,
    ]
  }
  if (type === 'number') return /^(?:0b|v\d|\d+\.\d+\.)/.test(text) ? ['5.006'] : []
  if (text === '...' && at === 0) return ['5.012']
  if ((text === '$+' || text === '$-') && next?.text === '{') return ['5.010']
  if (type !== 'word') return [SPELLINGS.get(text)]
  if (/^(?:->|sub)$/.test(items[at - 1]?.text ?? '') || !next || next.text === '=>') return []
  return [SPELLINGS.get(text) ?? neededByCall(text, items, at)]
}

function neededByCall(name: string, items: readonly Item[], at: number): string | undefined {
  if (name === 'state') return at === 0 && /^[$@%(]/.test(items[1]?.text ?? '') ? '5.010' : undefined
  if (name === 'for' || name === 'foreach') return at > 0 ? '5.4.5' : undefined
  if (name === 'when') return at > 0 ? '5.012' : undefined
  if (!/^(?:each|keys|values|open|binmode|mkdir|substr)$/.test(name)) return undefined
  const [first = [], second, third, fourth] = argumentsOf(items, at)
  switch (name) {
    case 'open':
      return third && (third[0]?.text === '\\' || third[0]?.text === 'undef' ? '5.008' : '5.006')
    case 'binmode':
      return second && (/^(?::raw|:crlf|)$|[$@%]/.test(stringsOf(second[0])[0] ?? '') ? '5.006' : '5.008')
    case 'substr':
      return fourth && '5.005'
    case 'mkdir':
      return second ? undefined : '5.006'
    default: {
      const sigil = first.some(({ text }) => text === '%*') ? '%' : first[0]?.text[0]
      return sigil === '@' ? '5.012' : sigil === '$' ? '5.014' : undefined
    }
  }
}

/** Only the first few matter, which keeps a long statement cheap. */
function argumentsOf(items: readonly Item[], at: number): Item[][] {
  const next = items[at + 1]
  const all =
    next?.type === 'group' && next.text === '(' ? next.statements[0]?.items.slice(0, 40) : items.slice(at + 1, at + 40)
  const args: Item[][] = [[]]
  for (const item of all ?? []) {
    if (/^(?:;|or|and|if|unless|for|foreach|while)$/.test(item.text)) break
    if (item.text === ',' || item.text === '=>') args.push([])
    else args.at(-1)?.push(item)
  }
  return args
}
