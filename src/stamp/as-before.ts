// What past releases did to a file, applied to the file as it is today.
import { namesPart, threeNumbersOf, versionsInParts, type Speller } from '../ecosystems/shared/numbers.ts'
import { NUMBERS_ONLY, partsOf } from '../ecosystems/shared/spellings.ts'
import { rankOf } from '../ecosystems/table.ts'
import { fieldAt, writing, type Field, type Span } from '../formats/field.ts'
import { compareNumbers } from '../version/spelling.ts'
import { spelledField } from './companions.ts'
import { dateFields, daysAfter } from './dates.ts'
import { movesVersion, type FileEdit, type LearntFile } from './learnt.ts'
import { isInWork, NAMES_DATE, valuesIn } from './lessons.ts'
import { linesIn, mentionsOf } from './mentions.ts'
import { opensLine } from './models.ts'
import type { LineForm, Timing } from './track-record.ts'
import { datesSomething, isProse, namesProject, requiresSomething } from './wording.ts'

export interface Today {
  project: string
  /** The release that is being made. */
  version: string
  isPrerelease: boolean
  /** The last release, and the last stable one. */
  current: readonly string[]
  /** The recent stable releases, newest first. */
  stable: readonly string[]
}

const OF_THE_PAST = /blog|posts?\b|migrat|upgrad|releases?\/|\d\.\d/i
const NAMES_BUILD = /build(?!_?tools)|version_?code|serial|bundle|project_version/i
/** The tools that read these take no prerelease. */
const OF_NUMBERS = /\.(?:plist|cmake|rc|pbxproj|xcconfig|\w*manifest|wxs|psd1)$|CMakeLists\.txt$|AssemblyInfo\.\w+$/i

/** Leaves out those that say when something came or went. */
const presentMentions = (line: string, version: string) =>
  mentionsOf(line, version).filter(({ start }) => !datesSomething(line.slice(0, start)))

interface Repeated {
  /** The lines in which the version is due to move on. `fields` are its places, and those of what goes with it. */
  lines: { text: string; fields: Field[] }[]
  /** The places that releases used to move, and that the last one forgot. */
  forgotten: Field[]
}

interface Found {
  line: string
  places: Field[]
  /** In its first slot for a version. */
  value: string
}

/** `drafted` are the places in which the version moves for another reason. */
export function repeatIn(
  file: LearntFile,
  read: () => string,
  today: Today,
  { drafted = [], timing = 'release' }: { drafted?: readonly Span[]; timing?: Timing } = {},
): Repeated {
  const { path } = file
  const repeated: Repeated = { lines: [], forgotten: [] }
  // With no example, a prerelease goes only where it is built in and can be spelled out.
  const isSpelledOut = ({ line }: LineForm) => !isProse(path) && /\d\.\d+\.\d/.test(line)
  const suits = (form: LineForm) =>
    (!today.isPrerelease || (form.followsPrereleases ?? (isSpelledOut(form) || !movesVersion(form)))) &&
    (!form.skipsPatches || opensLine(today.version))
  const lineForms = file.lineForms.filter((form) => form.timing === timing && suits(form))
  const hasParts = timing === 'release' && !file.isShared && followsInParts(file, today)
  // A tagged commit may be ordinary work on many files, which need not be read.
  const text = lineForms.length > 0 || hasParts ? read() : ''
  const lines = lineForms.length > 0 ? linesIn(text) : []
  const recent = [today.version, ...today.current, ...today.stable]
  const isDrafted = (place: Span) => drafted.some(({ start, end }) => start < place.end && place.start < end)

  function repeat(lineForm: LineForm): void {
    const at = lineForm.slots.findIndex(({ kind }) => kind === 'version')
    const found = lines.flatMap(({ line, start: index }): Found[] => {
      const values = valuesIn(line, lineForm, (spell) => recent.flatMap((version) => spell(version) ?? []), true)
      const places = values?.map(({ start, text }) => fieldAt(path, index + start, text))
      return places ? [{ line, places, value: places[at]?.value ?? '' }] : []
    })
    // A dependency's line may look like the one that a manifest's reader has picked.
    const picked = found.filter(({ places }) => places.some(isDrafted))
    const own = picked.length > 0 ? picked : found
    const slot = lineForm.slots[at]
    // Where the maintainer has written the version already, a date that was changed with it stands.
    const isOpen = ({ line }: Found) => line === lineForm.line || mentionsOf(file.text, today.version).length === 0
    const due = slot?.kind === 'version' ? dueAmong(own, lineForm, slot.spell, today) : own.filter(isOpen)
    for (const { line, places } of due) {
      const fields = movedOn(lineForm, places, today)
      if (fields) repeated.lines.push({ text: line, fields })
    }
    if (due.length === 0 && isForgotten(lineForm, today))
      repeated.forgotten.push(...own.flatMap(({ line, places }) => (line === lineForm.line && places[at]) || []))
  }

  lineForms.filter(movesVersion).forEach(repeat)
  // The last release may have moved just one of the three.
  if (hasParts) {
    const next = threeNumbersOf(today.version).join('.')
    const isDue = (held: string) => held !== next && today.current.some((it) => isNear(held, it))
    const own = versionsInParts(path, text).filter(({ version }) => isDue(version))
    repeated.lines.push(...own.map(({ fields }) => ({ text: '', fields })))
  }
  if (timing === 'release') repeated.lines.push(...newMentions(file, lineForms, read, today))
  const hasVersion = drafted.length + repeated.lines.length > 0
  lineForms
    .filter((lineForm) => !movesVersion(lineForm) && isPartOfRelease(lineForm, today, hasVersion))
    .forEach(repeat)
  return repeated
}

/** Whether the file keeps the version as `MAJOR`, `MINOR` and a third number, and releases have moved them. */
function followsInParts({ path, edits, tags }: LearntFile, today: Today): boolean {
  const isPart = (line: string) => line.length < 200 && namesPart(line) && /\d/.test(line)
  const right = tags.flatMap(({ version, lines, isPrerelease }) => {
    const numbers = threeNumbersOf(version).join('.')
    const found = [...lines].some(isPart) ? versionsInParts(path, [...lines].join('\n')) : []
    return found.some((it) => it.version === numbers) ? { numbers, isPrerelease } : []
  })
  if (today.isPrerelease && !right.some(({ isPrerelease }) => isPrerelease)) return false
  return (
    new Set(right.map(({ numbers }) => numbers)).size > 1 ||
    (right.length > 0 && edits.some(({ added }) => added.some(isPart)))
  )
}

/** The lines of a document that have no past of their own. `due` are the forms that move in this release. */
function newMentions(file: LearntFile, due: readonly LineForm[], read: () => string, today: Today): Repeated['lines'] {
  const { path, isShared, lineForms, tags } = file
  const hasExample = due.some(movesVersion)
  const isUntried = !lineForms.some(movesVersion) && !today.isPrerelease && !OF_THE_PAST.test(path)
  if (!isProse(path) || isShared || !(hasExample || isUntried) || tags.length === 0 || !movesEveryMention(file))
    return []
  const replaced = new Set(replacedByLast(file, today).map((line) => line.trim()))
  const isOwn = (line: string, start: number, version: string) =>
    hasExample
      ? replaced.has(line) || namesProject(line, today.project)
      : // With no example, only a line that asks for the project at a whole version is sure to mean the newest.
        /\d\.\d+\.\d/.test(version) && namesProject(line, today.project) && requiresSomething(line.slice(0, start))
  return linesIn(read()).flatMap(({ line, start: index }) => {
    const fields = today.current.flatMap((version) =>
      presentMentions(line, version)
        .filter(({ start }) => !line.startsWith('#') && isOwn(line, start, version))
        .map(({ start }) => fieldAt(path, index + start, version)),
    )
    return fields.length > 0 ? { text: line, fields } : []
  })
}

/** Where no mention of a release outlives the next, a line that is new or reworded moves like the rest. */
function movesEveryMention({ tags }: LearntFile): boolean {
  const [last] = tags
  const olds = last?.from.filter((version) => partsOf(version).numbers.length > 2).slice(0, 3) ?? []
  const isOld = (line: string) => olds.some((old) => presentMentions(line, old).length > 0)
  return last !== undefined && ![...last.lines].some(isOld)
}

/** Whether `value` is `last`, or a version that could come next. */
function isNear(value: string, last: string): boolean {
  const [numbers, [major = 0]] = [partsOf(value).numbers, partsOf(last).numbers]
  return compareNumbers(numbers, partsOf(last).numbers) >= 0 && compareNumbers(numbers, [major + 1]) <= 0
}

/** The versions that a line may hold when it is due to move. Some lines name only x.y.0 releases. */
function dueVersions({ models }: LineForm, { version, current, stable }: Today): string[] {
  const isForLines = opensLine(version) && models.every((model) => opensLine(model.version))
  return [...current, ...(isForLines ? stable.filter(opensLine).slice(0, 1) : [])]
}

/** Of the lines of one form, those whose version is the project's. */
function dueAmong(found: readonly Found[], lineForm: LineForm, spell: Speller, today: Today): readonly Found[] {
  const { slots, heldWhenRight } = lineForm
  const holding = (versions: readonly string[]) =>
    found.filter(({ places }) =>
      slots.every((slot, at) => slot.kind !== 'version' || versions.some((it) => slot.spell(it) === places[at]?.value)),
    )
  const due = dueVersions(lineForm, today)
  const [current, [done]] = [holding(due), holding([today.version])]
  // In a manifest, a dependency's line may be just like the one that has moved on.
  if (done && (current.length === 0 || rankOf(done.places[0]?.path ?? '') !== -1)) return []
  if (current.length > 0) {
    // Lines that named the last release and the one before are a list, to which a release adds.
    const before = today.stable.map(spell).find((old) => !due.some((version) => spell(version) === old))
    return heldWhenRight.length > 1 && heldWhenRight.includes(before ?? '') ? [] : current
  }

  // Code that a release forgot catches up.
  const [only, another] = found
  const isKeptUp = lineForm.hits > 1 && lineForm.misses < 3 && !lineForm.skipsPatches
  if (only && !another && isKeptUp && !isProse(only.places[0]?.path ?? '') && only.value === heldWhenRight[0]) {
    if (holding(today.stable.slice(1, 3)).length > 0) return found
  }

  // It has been moved ahead since the last tag. A form that dependencies share must say that it is in work.
  const [last = ''] = today.current
  if (heldWhenRight.length === 0) return []
  const isAlone = found.length === 1 && heldWhenRight.length === 1 && heldWhenRight[0] === spell(last)
  const isAhead = (value: string) => !value.includes('.') || isNear(value, last)
  const ahead = found.filter(
    ({ value }) => !heldWhenRight.includes(value) && (isInWork(value, last) || (isAlone && isAhead(value))),
  )
  return new Set(ahead.map(({ value }) => value)).size === 1 ? ahead : []
}

/** A date or a number on a line of its own may have changed by chance, so more must speak for it. */
function isPartOfRelease({ line, slots, models, isByRelease }: LineForm, today: Today, hasVersion: boolean): boolean {
  const [newest] = models
  if (!newest || !today.current.includes(newest.version)) return false
  return slots.every(({ kind, start, end }) => {
    if (kind === 'year') return false
    if (kind === 'count')
      return NAMES_BUILD.test(line) ? hasVersion || models.length > 1 : hasVersion && models.length > 2
    const isThatDay = Math.abs(daysAfter(line.slice(start, end), newest.date)) <= 2
    const isNamed = NAMES_DATE.test(line)
    if (!hasVersion) return isNamed && isThatDay && models.length > 1
    return isThatDay || models.length > 1 || (isNamed && isByRelease)
  })
}

/** The places in a line that is due, set to move on. Undefined where its version stays as it is. */
function movedOn(lineForm: LineForm, places: readonly Field[], today: Today): Field[] | undefined {
  const { line, slots, followsPrereleases } = lineForm
  const versionFields: Field[] = []
  const fields: Field[] = []
  for (const [at, place] of places.entries()) {
    const slot = slots[at]
    if (!slot || slot.stays) continue
    if (slot.kind === 'version') {
      const isCut = today.isPrerelease && !followsPrereleases && OF_NUMBERS.test(place.path)
      const spell: Speller = (version) => slot.spell(isCut ? (NUMBERS_ONLY.of(version) ?? version) : version)
      if (spell(today.version) !== place.value) versionFields.push(spelledField(place, spell))
    } else if (slot.kind === 'date') {
      fields.push(...dateFields(place.path, place.value, place.start))
    } else if (slot.kind === 'year') {
      fields.push({ ...place, write: ({ date }) => date.slice(0, 4) })
    } else if (place.value === line.slice(slot.start, slot.end)) {
      // Any other number has been raised by hand.
      fields.push(...writing(place, String(Number(place.value) + 1).padStart(place.value.length, '0')))
    }
  }
  return movesVersion(lineForm) && versionFields.length === 0 ? undefined : [...versionFields, ...fields]
}

function isForgotten({ models }: LineForm, { stable, isPrerelease }: Today): boolean {
  if (isPrerelease || models.every(({ version }) => opensLine(version))) return false
  return models.length > 1 && models[0]?.version === stable[1]
}

const naming = (lines: readonly string[], version = '') =>
  lines.filter((line) => version && presentMentions(line, version).length > 0)

/** Whether the last two releases each wrote their own version into the file, in whatever way. */
export function gainsEachVersion({ edits }: LearntFile, { stable, isPrerelease }: Today): boolean {
  const isWritten = (version?: string) =>
    edits.some(({ model, added }) => model.version === version && naming(added, version).length > 0)
  return !isPrerelease && isWritten(stable[0]) && isWritten(stable[1])
}

/** The lines in which the last release's version took the place of the one before, however else they changed. */
export function replacedByLast({ edits, cycles }: LearntFile, { current }: Today): string[] {
  const replaced = ({ model, added, removed }: FileEdit) => {
    const own = naming(added, model.version)
    return naming(removed, model.from[0]).length >= own.length ? own : []
  }
  // What some commit between two tags did must have happened twice.
  const isUsual = cycles.length > 1 && cycles.slice(0, 2).every((cycle) => replaced(cycle).length > 0)
  return [...edits, ...(isUsual ? cycles : [])].filter(({ model }) => model.version === current[0]).flatMap(replaced)
}
