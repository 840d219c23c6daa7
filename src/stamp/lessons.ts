// Reads the lines that a release changed as forms with slots: for the version in some spelling, a date or a build number.
import { namesPart, NUMERIC_TWINS, threeNumbersOf, type Speller } from '../ecosystems/shared/numbers.ts'
import { partsOf, PEP_440, SEMVER } from '../ecosystems/shared/spellings.ts'
import type { Span } from '../formats/field.ts'
import type { ChangedLines } from '../git/changed-lines.ts'
import { compareNumbers, withoutV } from '../version/spelling.ts'
import { spelledIn } from './companions.ts'
import { DATE, dateFields, daysAfter, MOST_DAYS_APART } from './dates.ts'

/** A past release. */
export interface Model {
  version: string
  date: Date
  /** Its tag is on a merge, which may have brought any work along. */
  isMerge: boolean
  /** The versions that it may have followed. */
  from: readonly string[]
}

/** One that `stays` may hold any date or year, and is left as it is. */
export type Slot = Span & { stays?: boolean } & (
    { kind: 'version'; spell: Speller } | { kind: 'date' | 'year' | 'count' }
  )

/** A line as a release left it, without its indentation, and the places in it that the release moved on. */
export interface Lesson {
  line: string
  slots: Slot[]
}

const joined = (joint: string, length: number) => (version: string) =>
  threeNumbersOf(version).slice(0, length).join(joint)

/** Of two that give the same text, the earlier is taken. */
const SPELLERS: readonly Speller[] = [
  withoutV,
  (version) => PEP_440.of(version),
  (version) => SEMVER.of(version),
  (version) => version.replaceAll('-', '.'),
  // A badge's URL doubles the hyphen.
  (version) => version.replaceAll('-', '--'),
  (version) => `${joined('.', 3)(version)}.0`,
  joined('.', 3),
  joined('_', 3),
  joined('-', 3),
  ...NUMERIC_TWINS,
  joined('.', 2),
]

/** The ways to spell `version` as `text`. */
export const spellersOf = (version: string, text: string): Speller[] =>
  SPELLERS.filter((spell) => spell(version) === text)

export const NAMES_DATE = /date|release|\.TH\b|\.Dd\b/i

const IN_WORK =
  /(?:\d+(?:\.\d+)+(?:[-.+_]?(?:snapshot|dev(?:el(?:opment)?)?|pre|next|git|unreleased)(?:\.?\d+)?|\.9\d{3})|[\w.]+-SNAPSHOT)\b/iy
const ANY_VERSION = [/\d+(?:\.\d+)+/y, /\d+(?:\.\d+)+[-.+~]?[a-z]+(?:[.-]?\d+)*/iy, /0x[\da-f]+|\d+(?:(?:, ?|_)\d+)*/iy]
const ANY_DATE = new RegExp(DATE, 'y')
const ANY_COUNT = /\d+/y
/** Beyond this a line is generated, and its numbers are not worth a look. */
const LONGEST_WRITTEN = 300
/** A file in which more lines changed was rewritten, and only those with the version are compared. */
const MOST_LINES = 100

export function lessonsIn({ removed, added }: Pick<ChangedLines, 'added' | 'removed'>, model: Model): Lesson[] {
  const gone = removed.map((line) => line.trimStart())
  const spellings = spellingsOf(model.version)
  let olds: string[] | undefined
  return added.flatMap((indented) => {
    const hasVersion = spellings.some((it) => indented.includes(it))
    if (!hasVersion && (added.length > MOST_LINES || !/\d/.test(indented))) return []
    const line = indented.trimStart()
    const possible = { line, slots: possibleSlots(line, hasVersion ? model.version : undefined) }
    if (possible.slots.length === 0) return []
    const readings = gone.flatMap((old) => {
      const values = valuesIn(
        old,
        possible,
        () => (olds ??= [...new Set([...spellings, ...model.from.flatMap(spellingsOf)])]),
      )
      const slots = values && movedSlots(possible, values, model)
      return slots?.some(({ stays }) => !stays) ? { line, slots } : []
    })
    return readings.sort((a, b) => a.slots.length - b.slots.length).slice(0, 1)
  })
}

// Each file of each package asks about the same few versions.
const known = new Map<string, string[]>()

export function spellingsOf(version: string): string[] {
  const all =
    known.get(version) ??
    [...new Set(SPELLERS.flatMap((spell) => spell(version) ?? []))].filter(({ length }) => length > 2)
  known.set(version, all)
  return all
}

function possibleSlots(line: string, version = ''): Slot[] {
  const isWritten = line.length <= LONGEST_WRITTEN
  const versions = (isWritten && version ? SPELLERS : [withoutV])
    .flatMap((spell) => spelledIn(line, version, spell).map((span): Slot => ({ ...span, kind: 'version', spell })))
    .sort((a, b) => b.end - b.start - (a.end - a.start))
  const dates = isWritten ? dateFields('', line).map(({ start, end }): Slot => ({ start, end, kind: 'date' })) : []
  const isYear = (digits: string) => /^20\d\d$/.test(digits) && /copyright|\(c\)|©|&copy;|year/i.test(line)
  const counts = (isWritten && !namesPart(line) ? [...line.matchAll(/(?<![\w.])\d{1,15}(?!\w|\.\d)/g)] : []).map(
    ({ 0: digits, index }): Slot => ({
      start: index,
      end: index + digits.length,
      kind: isYear(digits) ? 'year' : 'count',
    }),
  )
  const slots: Slot[] = []
  for (const slot of [...versions, ...dates, ...counts])
    if (!slots.some(({ start, end }) => start < slot.end && slot.start < end)) slots.push(slot)
  return slots.sort((a, b) => a.start - b.start)
}

/** The slots whose text was another before, and any date beside them. Undefined unless the release explains each. */
function movedSlots({ line, slots }: Lesson, before: readonly Value[], model: Model): Slot[] | undefined {
  const moved: Slot[] = []
  const hasVersion = slots.some(({ kind }) => kind === 'version')
  for (const [at, slot] of slots.entries()) {
    const [old = '', now] = [before[at]?.text, line.slice(slot.start, slot.end)]
    if (slot.kind === 'year' || (slot.kind === 'date' && old === now && hasVersion)) {
      moved.push({ ...slot, stays: old === now || Number(now) !== model.date.getUTCFullYear() })
    } else if (old === now) {
      continue
    } else if (slot.kind === 'version') {
      const spell = spellersOf(model.version, now).find((spell) => model.from.some((it) => spell(it) === old))
      if (!spell && !(isInWork(old, model.from[0] ?? now) && now === withoutV(model.version))) return undefined
      moved.push({ ...slot, spell: spell ?? withoutV })
    } else {
      const days = daysAfter(now, model.date)
      const isOwnDate = days < MOST_DAYS_APART && (hasVersion || days > -MOST_DAYS_APART)
      if (slot.kind === 'date' ? !isOwnDate : Number(now) !== Number(old) + 1) return undefined
      moved.push(slot)
    }
  }
  return moved
}

/** Whether it is a version such as `1.2.4-dev` or `HEAD-SNAPSHOT`, which stands from the release `after` until the next. */
export function isInWork(text: string, after: string): boolean {
  const { numbers } = partsOf(text)
  const isBlank = numbers.every((number) => number === 0)
  return matchAt(IN_WORK, text, 0) === text && (isBlank || compareNumbers(numbers, partsOf(after).numbers) >= 0)
}

interface Value {
  start: number
  text: string
}

/**
 * What `text` has in the slots, where the rest of it is the lesson's line. A version is in work or one of `versions`,
 * unless any will do.
 */
export function valuesIn(
  text: string,
  { line, slots }: Lesson,
  versions: (spell: Speller) => readonly string[],
  takesAny = false,
) {
  if (!text.endsWith(line.slice(slots.at(-1)?.end))) return undefined
  const values: Value[] = []
  let [at, from] = [0, 0]
  for (const [index, slot] of slots.entries()) {
    if (!text.startsWith(line.slice(from, slot.start), at)) return undefined
    const start = at + slot.start - from
    const after = line.slice(slot.end, slots[index + 1]?.start)
    const choices =
      slot.kind === 'version'
        ? [
            ...versions(slot.spell),
            ...[IN_WORK, ...(takesAny ? ANY_VERSION : [])].map((it) => matchAt(it, text, start)),
          ]
        : [matchAt(slot.kind === 'date' ? ANY_DATE : ANY_COUNT, text, start)]
    const [value] = choices
      .flatMap((it) => (it && text.startsWith(it, start) && text.startsWith(after, start + it.length) ? [it] : []))
      .sort((a, b) => b.length - a.length)
    if (!value) return undefined
    values.push({ start, text: value })
    ;[at, from] = [start + value.length, slot.end]
  }
  return text.slice(at) === line.slice(from) ? values : undefined
}

function matchAt(sticky: RegExp, text: string, at: number): string | undefined {
  sticky.lastIndex = at
  return sticky.exec(text)?.[0]
}

/** The line with its slots emptied, which is the same from release to release. */
export function formOf({ line, slots }: Lesson): string {
  return [0, ...slots.map(({ end }) => end)].map((from, at) => line.slice(from, slots[at]?.start)).join('\0')
}
