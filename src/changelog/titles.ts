import { datePattern, dottedDatePattern } from './dates.ts'

/** Private-use characters that stand in a template for what changes from release to release. */
export const SLOT = { version: '\ue000', date: '\ue001', url: '\ue002', name: '\ue003' }
export const SLOTS = /([\ue000-\ue003])/

/** A heading's title, taken apart. */
export interface Title {
  template: string
  version?: string
  date?: string
  /** The package, in a changelog that several share. */
  name?: string
  urls: string[]
}

/** No heading is longer, which also bounds the work of the expressions below. */
export const LONGEST_TITLE = 400

export const URL_PATTERN = /https?:\/\/[^\s<>()"`]+|(?<=\]\()[^\s()]+/g
const VERSION = /(?<=(?:^|[^a-z\d.])v?|\bv\.)(?:\d+(?:\.\d+)+|20\d{6})[a-z\d]*(?:[-._+][a-z\d]+)*/i

export function parseTitle(text: string, names: readonly string[] = []): Title {
  const urls = text.match(URL_PATTERN) ?? []
  let template = text
    .split(SLOTS)
    .filter((part) => !SLOTS.test(part))
    .join('')
    .replace(URL_PATTERN, SLOT.url)
  const take = (pattern: RegExp, slot: string) => {
    const found = pattern.exec(template)?.[0]
    if (found) template = template.replace(pattern, slot)
    return found
  }
  const [name] = names
    .filter((it) => template.includes(it) && namePattern(it).test(template))
    .sort((a, b) => b.length - a.length)
  if (name) take(namePattern(name), SLOT.name)
  let date = take(datePattern(template), SLOT.date)
  // `2026.03.06, Version 1.52.1`: a dotted date looks like a version, and here it comes first.
  if (/^\W*\d{4}\.\d\d\.\d\d\W+(?:version |release |v)\d+\.\d/i.test(template))
    date ??= take(dottedDatePattern(template), SLOT.date)
  const written = /\.x\b/i.test(VERSION.exec(template)?.[0] ?? '') ? undefined : take(VERSION, SLOT.version)
  date ??= take(dottedDatePattern(template), SLOT.date)
  if (name && !written) return parseTitle(text)
  if (written) template = template.replaceAll(written, SLOT.version)
  return { template, version: written?.replace(/-TRIAL$/, ''), date, urls, name }
}

/** A package's whole name, also at the start of a tag: `core@1.2.3` and `core-v1.2.3`, but not `core-utils`. */
function namePattern(name: string): RegExp {
  return new RegExp(`(?<![\\w@/.-])${name.replace(/\W/g, '\\$&')}(?!\\w|[-/.](?!v?\\d+\\.))`)
}

/** A template's words, in lower case and without markup. */
export function wordsOf(template: string): string {
  const words = template.replace(/<\/?[a-z][^<>]*>|\{#[^{}]*\}/g, ' ').match(/[\p{L}\p{N}]+/gu) ?? []
  return words.join(' ').toLowerCase()
}

/** Whether versions differ only in case and punctuation, as `1.0.0-rc.1` and `1.0.0rc1` do. `1.01` is not `1.1`. */
export function isWrittenAlike(a: string, b: string): boolean {
  const parts = (version: string) =>
    version
      .toLowerCase()
      .match(/\d+|[a-z]+/g)
      ?.join('.')
  return parts(a) === parts(b)
}

export function isToken(text: string): boolean {
  return /^[[*`]{0,3}v?(?:<< *\$NEXT *>>|\{\{ *\$NEXT *\}\})[\]*`]{0,3}$/.test(text)
}

const SOON =
  'un ?released|not (?:yet )?released(?: yet)?|to be released|upcoming|pending|(?:in|under) development|in progress|wip'
const NO_DATE = String.raw`releasedate|tb[adc]|(?:\d{4}|y{4}|\d*x+)(?: (?:\d\d|mm|xx))? (?:dd|xx)|date`
const BRANCH = 'master|main|head|trunk|dev'
const UNRELEASED = new RegExp(
  `^(?:(?:version |changes in |git )?(?:${SOON}|v?next|${BRANCH})(?: (?:release|version|changes))?` +
    `(?: (?:${SOON}|${NO_DATE}|${BRANCH}))?|unreleased .*|(?:\\w+ ){0,2}development version|latest changes` +
    '|noteworthy changes in release)$',
)
const STATUS = new RegExp(`^(?:released? )?(?:date |on )?(?:${SOON}|${NO_DATE}|next|dev|development)$`)
const VERSION_WORDS =
  /^(?:(?:noteworthy )?changes (?:in|for|with) ?|(?:what s )?new in ?)?(?:version|ver|release|rel)? ?v?$/

/** Whether the title says "unreleased" and names no version. */
export function isUnreleased({ template, version, date }: Title): boolean {
  return !version && !date && UNRELEASED.test(wordsOf(template))
}

/** Whether a line, or the part of a title after its version, says that there is no release date yet. */
export function isStatus(text: string): boolean {
  return STATUS.test(wordsOf(text)) || /\?\?[-/]\?\?|\d-\?\?|^ (?:- |\()(?:\.{3}|…|\?+)\)?$/.test(text)
}

/** The version of `6.7.0 (unreleased)`, `Unreleased (6.7.0)` or `6.7.0-dev`. */
export function pendingVersionOf({ template, version, date }: Title): string | undefined {
  if (!version || date) return undefined
  const [before = '', after = ''] = template.split(SLOT.version)
  const plain = version.replace(/[-.](?:dev0?|wip|snapshot|unreleased)$/i, '')
  return plain !== version || isStatus(after) || /^(?:unreleased|upcoming|next)\b/.test(wordsOf(before))
    ? plain
    : undefined
}

/**
 * How surely a title is a release's. `exact` has only a version and a date, `leading` goes on in words, and `named`
 * has words before the version, which may be the project's name.
 */
export function releaseLikeness({ template, version, date }: Title): 'exact' | 'leading' | 'named' | undefined {
  if (!version) return date && !wordsOf(template) ? 'named' : undefined
  const [before = '', after = ''] = template.split(SLOT.version).map(wordsOf)
  if (VERSION_WORDS.test(before)) return date || !after ? 'exact' : 'leading'
  const isProse =
    before.split(' ').length > 5 || /\b(?:upgrad|migrat|from\b|to\b|since\b|before\b|prior\b)/.test(before)
  return isProse ? undefined : 'named'
}

/** Whether a line only gives a release's date, as `Released 2026-05-17` does. */
export function isDateLine({ template, date, version }: Title): boolean {
  return Boolean(date) && !version && /^(?:released?|published)? ?(?:date|on)?$/.test(wordsOf(template))
}
