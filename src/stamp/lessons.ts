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
  /** The versions that it may have followed. */
  from: readonly string[]
  changes: readonly ChangedLines[]
}

export type Slot = Span & ({ kind: 'version'; spell: Speller; wasInWork?: boolean } | { kind: 'date' | 'count' })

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

const IN_WORK =
  /\d+(?:\.\d+)+(?:[-.+_]?(?:snapshot|dev(?:el(?:opment)?)?|pre|next|git|unreleased)(?:\.?\d+)?|\.9\d{3})\b/iy
const ANY_DATE = new RegExp(DATE, 'y')
const ANY_COUNT = /\d+/y
/** Beyond this a line is generated, and its numbers are not worth a look. */
const LONGEST_WRITTEN = 300
/** A file in which more lines changed was rewritten, and only those with the version are compared. */
const MOST_LINES = 100

export function lessonsIn({ removed, added }: ChangedLines, model: Model): Lesson[] {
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
      return slots?.length ? { line, slots } : []
    })
    return readings.sort((a, b) => a.slots.length - b.slots.length).slice(0, 1)
  })
}

// Each file of each package asks about the same few versions.
const known = new Map<string, string[]>()

function spellingsOf(version: string): string[] {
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
  const counts = (isWritten && !namesPart(line) ? [...line.matchAll(/(?<![\w.])\d{1,15}(?!\w|\.\d)/g)] : []).map(
    ({ 0: digits, index }): Slot => ({ start: index, end: index + digits.length, kind: 'count' }),
  )
  const slots: Slot[] = []
  for (const slot of [...versions, ...dates, ...counts])
    if (!slots.some(({ start, end }) => start < slot.end && slot.start < end)) slots.push(slot)
  return slots.sort((a, b) => a.start - b.start)
}

/** The slots whose text was another before. Undefined unless the release explains each of them. */
function movedSlots({ line, slots }: Lesson, before: readonly Value[], model: Model): Slot[] | undefined {
  const moved: Slot[] = []
  for (const [at, slot] of slots.entries()) {
    const [old = '', now] = [before[at]?.text, line.slice(slot.start, slot.end)]
    if (old === now) continue
    if (slot.kind === 'version') {
      const fits = (spell: Speller) => spell(model.version) === now && model.from.some((it) => spell(it) === old)
      const spell = SPELLERS.find(fits)
      if (!spell && !(isInWork(old, model.from[0] ?? now) && now === withoutV(model.version))) return undefined
      moved.push({ ...slot, spell: spell ?? withoutV, wasInWork: !spell })
    } else {
      const days = daysAfter(now, model.date)
      const isOwnDate =
        days < MOST_DAYS_APART && (slots.some(({ kind }) => kind === 'version') || days > -MOST_DAYS_APART)
      if (slot.kind === 'date' ? !isOwnDate : Number(now) !== Number(old) + 1) return undefined
      moved.push(slot)
    }
  }
  return moved
}

/** Whether it is a version such as `1.2.4-dev`, which stands from the release `after` until the next. */
export function isInWork(text: string, after: string): boolean {
  return matchAt(IN_WORK, text, 0) === text && compareNumbers(partsOf(text).numbers, partsOf(after).numbers) >= 0
}

interface Value {
  start: number
  text: string
}

/** What `text` has in the slots, where the rest of it is the lesson's line. A version is in work, or one of `versions`. */
export function valuesIn(text: string, { line, slots }: Lesson, versions: (spell: Speller) => readonly string[]) {
  const values: Value[] = []
  let [at, from] = [0, 0]
  for (const [index, slot] of slots.entries()) {
    if (!text.startsWith(line.slice(from, slot.start), at)) return undefined
    const start = at + slot.start - from
    const after = line.slice(slot.end, slots[index + 1]?.start)
    const choices =
      slot.kind === 'version'
        ? [...versions(slot.spell), matchAt(IN_WORK, text, start)]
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
