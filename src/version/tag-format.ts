import { fail } from '../common/problem.ts'
import { escapeRegExp, listed } from '../common/words.ts'
import { compareNumbers, compareSpelled, readDeclared, readVersion, withoutV, type Spelled } from './spelling.ts'
import { isAtOrJustAfter } from './steps.ts'

interface Tag {
  prefix: string
  version: Spelled
}

const CODE = /%[vVuN%]/g
/** Ends the prefix of a tag such as `curl-8_5_0`, to keep it apart from the dotted form. No tag holds it. */
const UNDERSCORED = '~'
const NAMELESS = [
  'v',
  '',
  ...['release', 'rel', 'version'].flatMap((word) => ['-', '-v', '/', '/v', '_'].map((joint) => word + joint)),
]
/** So many whole numbers in a row are a project's versions. */
export const COUNTED = 4
const MOST = 0.8
const UNDOTTED_DATE = /^20\d\d(-?)[01]\d\1[0-3]\d/

/** `%v` is the version, `%V` the same without a leading v, `%u` with underscores for dots, `%N` the name and `%%` a percent sign. */
export function formatTag(format: string, version: string, name: string): string {
  const values: Record<string, string> = {
    '%v': version,
    '%V': withoutV(version),
    '%u': version.replaceAll('.', '_'),
    '%N': name,
    '%%': '%',
  }
  return format.replace(CODE, (code) => values[code] ?? code)
}

/** Gives the text that stands for the version in a tag of this format. The scheme says whether it is a version. */
export function tagReader(format: string, name: string): (tag: string) => string | undefined {
  const patterns: Record<string, string> = {
    '%v': '(v?\\d.*)',
    '%V': '(\\d.*)',
    '%u': '(\\d[^.]*)',
    '%N': escapeRegExp(name),
    '%%': '%',
  }
  const pattern = new RegExp(`^${escapeRegExp(format).replace(CODE, (code) => patterns[code] ?? code)}$`)
  const isUnderscored = format.match(CODE)?.includes('%u')
  return (tag) => (isUnderscored ? pattern.exec(tag)?.[1]?.replaceAll('_', '.') : pattern.exec(tag)?.[1])
}

/** The format that the project's tags follow, from their names alone. */
export function inferTagFormat(
  tags: readonly string[],
  project: { name: string; declared?: string; newestEntry?: () => string | undefined },
): string | undefined {
  const named = namedPrefixes(project.name)
  const own = [...named, ...NAMELESS]
  const rank = ({ prefix }: Tag) => own.indexOf(prefix.toLowerCase().replace(UNDERSCORED, ''))
  const found = tags.flatMap((tag) => split(tag, own) ?? splitUnderscored(tag) ?? [])
  const dotted = found.filter(({ version }) => version.core.length > 1)
  const all = dotted.length > 0 ? dotted : found
  // Of equal versions the longer goes first, as `v1.2` beside `1.2.0` is an alias.
  const highestFirst = (a: Tag, b: Tag) =>
    compareSpelled(b.version, a.version) || b.version.core.length - a.version.core.length || rank(a) - rank(b)
  const ours = all.filter((tag) => rank(tag) >= 0).sort(highestFirst)

  const declared = readDeclared(project.declared)
  const carries = ({ version }: Tag) => declared !== undefined && compareSpelled(version, declared) === 0
  // Where the project has tags in its own name, another name with the same version is another package.
  const hasNamed = ours.some((tag) => rank(tag) < named.length)
  const prefix =
    ours.find(carries)?.prefix ??
    (hasNamed ? undefined : solePrefix(all.filter(carries))) ??
    (hasNamed
      ? undefined
      : (statedByOthers(all, ours, project) ?? carriesOn(all, ours) ?? outgrows(all, ours, declared))) ??
    (hasNamed || !isLoneAmidOthers(ours, all) ? livingPrefix(ours) : undefined) ??
    solePrefix(all)
  if (prefix !== undefined) return formatOf(prefix)
  if (all.length === 0) return countedFormat(tags)

  const formats = [...new Set(all.map((tag) => formatOf(tag.prefix)))]
  const message = `The tags follow several formats (${listed(formats, 'and', 5)}), and nothing shows which belongs to ${project.name}.`
  const help = `If they are several packages' tags, give each a [Package / name] section with its path and tag_format. If not, set tag-format to this project's, or ignore-tags to the others.`
  return fail('ambiguous-tags', message, help)
}

/** Gives the version in a tag that has the project's name before it, or where that will do no name at all. */
export function ownFormReader(name: string, takesNameless: boolean): (tag: string) => string | undefined {
  const own = [...namedPrefixes(name), ...(takesNameless ? NAMELESS : [])]
  return (tag) => {
    const prefix = split(tag, own)?.prefix
    return prefix !== undefined && own.includes(prefix.toLowerCase()) ? tag.slice(prefix.length) : undefined
  }
}

function namedPrefixes(name: string): string[] {
  const full = name.toLowerCase()
  const names = new Set([full, full.replace(/^@/, ''), full.replace(/^@[^/]*\//, '')])
  const forms = [...names, `rel/${full}`, `release/${full}`, `releases/${full}`]
  return forms.flatMap((form) => ['@', '-', '/', '_'].flatMap((joint) => [form + joint, `${form}${joint}v`]))
}

function split(tag: string, own: readonly string[]): Tag | undefined {
  const folded = tag.toLowerCase()
  // The project's own forms go first, since its name may hold digits.
  for (const { length } of own.filter((prefix) => folded.startsWith(prefix))) {
    const text = tag.slice(length)
    const version = UNDOTTED_DATE.test(text) ? readVersion(text) : readDotted(text)
    if (version) return { prefix: tag.slice(0, length), version }
  }
  const at = tag.search(/(?<!\d\.?)\d+\.\d/)
  const version = at > 0 && !/nightly|snapshot/.test(folded.slice(0, at)) ? readDotted(tag.slice(at)) : undefined
  return version && { prefix: tag.slice(0, at), version }
}

function splitUnderscored(tag: string): Tag | undefined {
  const [, prefix, numbers] = /^(\D*|.*[-/]v?)(\d{1,3}(?:_\d{1,3}){1,3})$/.exec(tag) ?? []
  const version = numbers && readVersion(numbers.replaceAll('_', '.'))
  return version ? { prefix: `${prefix ?? ''}${UNDERSCORED}`, version } : undefined
}

/** Perl's `0.01_02` is read as `0.01-02`, which is near enough to find the highest tag. */
function readDotted(text: string): Spelled | undefined {
  const version = readVersion(text.replace(/_(?=\d+$)/, '-'))
  return version && version.core.length > 1 ? version : undefined
}

/** That of the highest tag, unless its form is only for the candidates that lead up to another form's releases. */
function livingPrefix(highestFirst: readonly Tag[]): string | undefined {
  const [top] = highestFirst
  const stable = highestFirst.find(({ version }) => !version.suffix)
  const ledToIt = ({ prefix, version }: Tag) =>
    prefix === top?.prefix && version.suffix && compareNumbers(version.core, stable?.version.core ?? []) === 0
  return (highestFirst.some(ledToIt) ? stable : top)?.prefix
}

/** Tags such as `r61` and `r62` are releases where they count up one by one. A few may be aliases, as `v1` is. */
function countedFormat(tags: readonly string[]): string | undefined {
  const counted = tags.flatMap((tag) => {
    const [, prefix, number] = /^(\D*)([1-9]\d{0,4})$/.exec(tag) ?? []
    return prefix === undefined ? [] : { prefix, number: Number(number) }
  })
  const highest = counted.sort((a, b) => b.number - a.number).slice(0, COUNTED)
  const [top] = highest
  const isInStep = highest.every(({ prefix, number }, at) => prefix === top?.prefix && number === top.number - at)
  return top && isInStep && highest.length === COUNTED ? formatOf(top.prefix) : undefined
}

/** The form whose tag the changelog names, or the manifest's next version follows, where it is above all of `ours`. */
function statedByOthers(all: readonly Tag[], ours: readonly Tag[], project: Parameters<typeof inferTagFormat>[1]) {
  const [top] = ours
  const higher = all.filter(({ version }) => !top || compareSpelled(version, top.version) > 0)
  if (higher.length === 0 || solePrefix(all) !== undefined) return undefined
  const entry = readDeclared(project.newestEntry?.())
  const declared = readDeclared(project.declared)
  const leadsToDeclared = ({ version }: Tag) =>
    declared?.suffix && isAtOrJustAfter(project.declared ?? '', version.core.join('.'))
  return (
    solePrefix(higher.filter(({ version }) => entry && compareSpelled(version, entry) === 0)) ??
    solePrefix(higher.filter(leadsToDeclared))
  )
}

/** Where each form starts just after the one before it ends, they are one project's, and the last is alive. */
function carriesOn(all: readonly Tag[], ours: readonly Tag[]): string | undefined {
  const rising = all.toSorted((a, b) => compareSpelled(a.version, b.version))
  const prefix = rising.at(-1)?.prefix
  const start = rising.findIndex((tag) => tag.prefix === prefix)
  const [before, first] = [rising[start - 1]?.version.core, rising[start]?.version.core]
  if (start < 2 || !before || !first || ours.some((tag) => tag.prefix === prefix)) return undefined
  const isUnbroken = rising.slice(start).every((tag) => tag.prefix === prefix)
  // Any other package may start at 1.0.
  const isFresh = first.slice(1).every((number) => number === 0) && first[0] === 1
  return isUnbroken && !isFresh && isAtOrJustAfter(first.join('.'), before.join('.')) ? prefix : undefined
}

/** A form with most of all the tags, each of them above `ours`, is the project's unless its manifest is below them. */
function outgrows(all: readonly Tag[], [top]: readonly Tag[], declared: Spelled | undefined): string | undefined {
  const higher = all.filter(({ version }) => top && compareSpelled(version, top.version) > 0)
  const isBelow = declared && higher.every(({ version }) => compareSpelled(declared, version) < 0)
  return !isBelow && higher.length > all.length * MOST ? solePrefix(higher) : undefined
}

/** One tag, with another form's versions on both sides of it, may be a slip in a project whose name is not known. */
function isLoneAmidOthers([lone, second]: readonly Tag[], all: readonly Tag[]): boolean {
  if (!lone || second) return false
  const others = all.filter((tag) => tag !== lone)
  const sides = others.map(({ version }) => compareSpelled(version, lone.version))
  return solePrefix(others) !== undefined && sides.some((side) => side < 0) && sides.some((side) => side > 0)
}

function solePrefix(tags: readonly Tag[]): string | undefined {
  return new Set(tags.map(({ prefix }) => prefix)).size === 1 ? tags[0]?.prefix : undefined
}

function formatOf(prefix: string): string {
  const escaped = prefix.replaceAll('%', '%%')
  return escaped.endsWith(UNDERSCORED) ? `${escaped.slice(0, -1)}%u` : `${escaped}%v`
}
