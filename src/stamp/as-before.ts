// What past releases did to a file, applied to the file as it is today.
import { addTo } from '../common/group.ts'
import { namesPart, threeNumbersOf, versionsInParts } from '../ecosystems/shared/numbers.ts'
import { fieldAt, writing, type Field, type Span } from '../formats/field.ts'
import type { ChangedLines } from '../git/changed-lines.ts'
import { spelledField } from './companions.ts'
import { dateFields, daysAfter } from './dates.ts'
import { formOf, isInWork, lessonsIn, valuesIn, type Lesson, type Model } from './lessons.ts'
import { mentionsOf } from './mentions.ts'
import { opensLine } from './models.ts'

export interface Today {
  /** The release that is being made. */
  version: string
  /** The last release, and the last stable one. */
  current: readonly string[]
  /** The recent stable releases, newest first. */
  stable: readonly string[]
}

/** A form of line in which releases moved something on, as the newest of them left it. */
interface LineForm extends Lesson {
  /** Newest first. */
  models: Model[]
}

export interface LearntFile {
  path: string
  lineForms: LineForm[]
  /** The releases that edited the file, and the lines that they changed. */
  edits: { model: Model; added: readonly string[]; removed: readonly string[] }[]
}

const NAMES_BUILD = /build(?!_?tools)|version_?code|serial|bundle|project_version/i
const NAMES_DATE = /date|release|\.TH\b|\.Dd\b/i

const learnt = new WeakMap<ChangedLines, Lesson[]>()

function lessonsOnce(change: ChangedLines, model: Model): Lesson[] {
  const lessons = learnt.get(change) ?? lessonsIn(change, model)
  learnt.set(change, lessons)
  return lessons
}

/** `models` run newest first. */
export function learntFiles(models: readonly Model[], isWanted: (path: string) => boolean): LearntFile[] {
  const edits = new Map<string, (LearntFile['edits'][number] & { lessons: Lesson[] })[]>()
  for (const model of models) {
    for (const change of model.changes.filter(({ path }) => isWanted(path)))
      addTo(edits, change.path, {
        model,
        added: change.added,
        removed: change.removed,
        lessons: lessonsOnce(change, model),
      })
  }
  return [...edits].map(([path, edits]) => {
    const lineForms = new Map<string, LineForm>()
    for (const { model, lessons } of edits) {
      for (const lesson of lessons) {
        const lineForm = lineForms.get(formOf(lesson)) ?? { ...lesson, models: [] }
        if (!lineForm.models.includes(model)) lineForm.models.push(model)
        lineForms.set(formOf(lesson), lineForm)
      }
    }
    return { path, lineForms: [...lineForms.values()], edits }
  })
}

export const movesVersion = ({ slots }: Lesson): boolean => slots.some(({ kind }) => kind === 'version')

interface Repeated {
  /** The lines in which the version is due to move on. `fields` are its places, and those of what goes with it. */
  lines: { text: string; fields: Field[] }[]
  /** The places that releases used to move, and that the last one forgot. */
  forgotten: Field[]
}

/** `drafted` are the places in which the version moves for another reason. */
export function repeatIn(file: LearntFile, read: () => string, today: Today, drafted: readonly Span[] = []): Repeated {
  const { path, lineForms, edits } = file
  const repeated: Repeated = { lines: [], forgotten: [] }
  const hasParts = edits.some(({ added }) =>
    added.some((line) => line.length < 200 && namesPart(line) && /\d/.test(line)),
  )
  // A tagged commit may be ordinary work on many files, which need not be read.
  const text = lineForms.length > 0 || hasParts ? read() : ''
  const lines = lineForms.length > 0 ? [...text.matchAll(/\S(?:[^\n]*\S)?/g)] : []
  const recent = [today.version, ...today.current, ...today.stable]
  const isDrafted = (place: Span) => drafted.some(({ start, end }) => start < place.end && place.start < end)

  function repeat(lineForm: LineForm): void {
    const found = lines.flatMap(({ 0: line, index }) => {
      const values = valuesIn(line, lineForm, (spell) => recent.flatMap((version) => spell(version) ?? []))
      return values ? { line, places: values.map(({ start, text }) => fieldAt(path, index + start, text)) } : []
    })
    // A dependency's line may look like the one that a manifest's reader has picked.
    const picked = found.filter(({ places }) => places.some(isDrafted))
    const own = picked.length > 0 ? picked : found
    // Lines of one form with several versions are a list, to which a release adds.
    const at = lineForm.slots.findIndex(({ kind }) => kind === 'version')
    if (new Set(own.map(({ places }) => places[at]?.value)).size > 1) return
    for (const { line, places } of own) {
      const fields = movedOn(lineForm, places, today)
      if (fields) repeated.lines.push({ text: line, fields })
      else if (line === lineForm.line && at !== -1 && isForgotten(lineForm, today))
        repeated.forgotten.push(...places.slice(at, at + 1))
    }
  }

  lineForms.filter(movesVersion).forEach(repeat)
  // The last release may have moved just one of the three.
  if (hasParts) {
    const [next, ...current] = [today.version, ...today.current].map((version) => threeNumbersOf(version).join('.'))
    const own = versionsInParts(path, text).filter(({ version }) => version !== next && current.includes(version))
    repeated.lines.push(...own.map(({ fields }) => ({ text: '', fields })))
  }
  const hasVersion = drafted.length + repeated.lines.length > 0
  lineForms
    .filter((lineForm) => !movesVersion(lineForm) && isPartOfRelease(lineForm, today, hasVersion))
    .forEach(repeat)
  return repeated
}

/** A date or a number on a line of its own may have changed by chance, so more must speak for it. */
function isPartOfRelease({ line, slots, models }: LineForm, today: Today, fileHasVersion: boolean): boolean {
  const [newest] = models
  if (!newest || !today.current.includes(newest.version)) return false
  return slots.every(({ kind, start, end }) => {
    if (kind === 'count')
      return NAMES_BUILD.test(line) ? fileHasVersion || models.length > 1 : fileHasVersion && models.length > 2
    const isThatDay = Math.abs(daysAfter(line.slice(start, end), newest.date)) <= 2
    const isNamed = NAMES_DATE.test(line)
    return fileHasVersion ? isNamed || isThatDay || models.length > 1 : isNamed && isThatDay && models.length > 1
  })
}

/** The places in a line that has this form, set to move on. Undefined where its version is not due to. */
function movedOn(lineForm: LineForm, places: readonly Field[], today: Today): Field[] | undefined {
  const { line, slots, models } = lineForm
  const versions = [...today.current]
  // Some lines name only x.y.0 releases.
  if (opensLine(today.version) && models.every(({ version }) => opensLine(version)))
    versions.push(...today.stable.filter(opensLine).slice(0, 1))

  const versionFields: Field[] = []
  const fields: Field[] = []
  for (const [at, place] of places.entries()) {
    const slot = slots[at]
    if (slot?.kind === 'version') {
      const isCurrent = versions.some((version) => slot.spell(version) === place.value)
      if (!isCurrent && !(slot.wasInWork && isInWork(place.value, today.current[0] ?? ''))) return undefined
      if (slot.spell(today.version) !== place.value) versionFields.push(spelledField(place, slot.spell))
    } else if (slot?.kind === 'date') {
      fields.push(...dateFields(place.path, place.value, place.start))
    } else if (place.value === line.slice(slot?.start, slot?.end)) {
      // Any other number has been raised by hand.
      fields.push(...writing(place, String(Number(place.value) + 1).padStart(place.value.length, '0')))
    }
  }
  return movesVersion(lineForm) && versionFields.length === 0 ? undefined : [...versionFields, ...fields]
}

function isForgotten({ models }: LineForm, { stable }: Today): boolean {
  return models.length > 1 && models[0]?.version === stable[1] && !models.every(({ version }) => opensLine(version))
}

/** Whether the last two releases each wrote their own version into the file, in whatever way. */
export function gainsEachVersion({ edits }: LearntFile, { stable }: Today): boolean {
  const isWritten = (version?: string) =>
    edits.some(
      ({ model, added }) => model.version === version && added.some((line) => mentionsOf(line, version).length > 0),
    )
  return isWritten(stable[0]) && isWritten(stable[1])
}

/** The lines in which the last release put its version in the place of the one before, however else they changed. */
export function replacedByLast({ edits }: LearntFile, { current }: Today): string[] {
  const holding = (lines: readonly string[], version = '') =>
    lines.filter((line) => version && mentionsOf(line, version).length > 0)
  return edits.flatMap(({ model, added, removed }) => {
    const own = model.version === current[0] ? holding(added, model.version) : []
    return own.length > 0 && holding(removed, model.from[0]).length >= own.length ? own : []
  })
}
