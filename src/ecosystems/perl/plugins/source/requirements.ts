import { comparePerlVersions } from '../../../../version/decimal.ts'
import { normalVersion } from '../meta/ranges.ts'
import { stringsOf, type Item, type PerlFile, type Statement } from './parse.ts'

const MODULE_NAME = /^[^\W\d]\w*(?:::\w+)*$/

/** Each module's lowest acceptable version. */
export class Minimums extends Map<string, string> {
  raise(name: string, written = '0'): void {
    if (!MODULE_NAME.test(name)) return
    const version = spelled(written)
    const known = this.get(name)
    if (known === undefined || (version !== '0' && compareVersions(version, known) >= 0)) this.set(name, version)
  }
}

export function compareVersions(a: string, b: string): number {
  return comparePerlVersions(a.replaceAll('_', ''), b.replaceAll('_', ''))
}

/** As META files have it: a dotted version gets its `v` and three parts. */
export function spelled(version: string): string {
  if (!/^v?\d[\d._]*$/.test(version)) return '0'
  return /^v|\..*\./.test(version) ? normalVersion(version) : version.replace(/\.$/, '')
}

interface Include {
  keyword: string
  /** `perl` for a bare version. */
  module: string
  version?: string
  args: Item[]
  next?: Statement
}

/** The `use`, `no` and `require` statements. A `require` in the middle of a statement is taken to be optional. */
export function includesIn({ statements }: PerlFile): Include[] {
  return statements.flatMap(({ items, next }): Include | [] => {
    const [first, name, third, fourth] = items
    if (!first || !/^(?:use|no|require)$/.test(first.text)) return []
    const keyword = first.text
    if (name?.type === 'number') return { keyword, module: 'perl', version: name.text, args: [] }
    if (name?.type !== 'word') return []
    // A minus starts an option, as in `use Sub::Exporter 0.9 -setup => …`.
    const isArgument = fourth?.type === 'operator' && fourth.text !== '-'
    const version = third?.type === 'number' && !isArgument ? third.text : undefined
    return { keyword, module: name.text, version, args: items.slice(version ? 3 : 2), next }
  })
}

type Scanner = (file: PerlFile, found: Minimums) => void

const argumentsTo = (file: PerlFile, ...modules: string[]) =>
  includesIn(file).flatMap(({ module, args }) => (modules.includes(module) ? [args] : []))

/** By the names that Perl::PrereqScanner gives them, in its order. */
export const SCANNERS = {
  Perl5(file, found) {
    for (const include of includesIn(file)) found.raise(include.module, include.version ?? checkedVersion(include))
    for (const name of argumentsTo(file, 'base', 'parent').flat().flatMap(stringsOf)) found.raise(name)
  },
  Superclass(file, found) {
    for (const args of argumentsTo(file, 'superclass')) {
      const values = args.flatMap(valuesOf)
      values.forEach((name, index) => found.raise(name, values[index + 1]))
    }
  },
  TestMore({ statements }, found) {
    // Dist::Zilla sees done_testing only where not even a semicolon follows it.
    const isUsed = statements.some(({ items }) => items.length === 1 && items[0]?.text === 'done_testing')
    if (isUsed && found.has('Test::More')) found.raise('Test::More', '0.88')
  },
  Moose({ statements }, found) {
    for (const { items } of statements) if (/^(?:with|extends)$/.test(items[0]?.text ?? '')) addRoles(items, found)
  },
  Aliased(file, found) {
    for (const args of argumentsTo(file, 'aliased')) found.raise(args.flatMap(stringsOf)[0] ?? '')
  },
  POE(file, found) {
    for (const name of argumentsTo(file, 'POE').flat().flatMap(stringsOf)) found.raise(`POE::${name}`)
  },
} satisfies Record<string, Scanner>

export type ScannerName = keyof typeof SCANNERS

export function requirementsOf(file: PerlFile, scanners = Object.keys(SCANNERS) as readonly ScannerName[]): Minimums {
  const found = new Minimums()
  for (const name of scanners) SCANNERS[name](file, found)
  return found
}

/** `require Foo; Foo->VERSION(1.2);` */
function checkedVersion({ keyword, module, next }: Include): string | undefined {
  const [invocant, arrow, method, list, after] = next?.items ?? []
  const isCheck = invocant?.text === module && arrow?.text === '->' && method?.text === 'VERSION'
  if (keyword === 'no' || !isCheck || list?.type !== 'group' || (after && after.type !== 'semicolon')) return undefined
  const [only, ...more] = list.statements[0]?.items ?? []
  if (more.length > 0 || only?.text.match(/^(?:"|qq)/)) return undefined
  return only?.type === 'number' ? only.text : stringsOf(only)[0]
}

/** Strings, and numbers as Perl would print them. */
function valuesOf(item: Item): string[] {
  if (item.type !== 'number') return stringsOf(item)
  const number = Number(item.text.replaceAll('_', ''))
  return [Number.isNaN(number) ? item.text : String(number)]
}

/** `with 'A', 'B' => { -version => 1.2 }`, with or without parentheses. */
function addRoles(items: readonly Item[], found: Minimums): void {
  const [, second] = items
  const args = second?.type === 'group' && second.text === '(' ? (second.statements[0]?.items ?? []) : items
  let role = ''
  for (const item of args) {
    for (const name of stringsOf(item)) found.raise((role = name))
    if (item.type !== 'group' || item.text !== '{') continue
    const options = item.statements[0]?.items ?? []
    const at = options.findIndex(({ text }, index) => text === 'version' && options[index - 1]?.text === '-')
    if (at >= 0) found.raise(role, options.slice(at).flatMap(valuesOf)[0])
  }
}
