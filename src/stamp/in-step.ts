// Numbers that are not the version but move with it, such as libtool's `-version-info 19:1:15`.
import { threeNumbersOf, versionsInParts } from '../ecosystems/shared/numbers.ts'
import { fieldAt, writing, type Field } from '../formats/field.ts'
import type { Today } from './as-before.ts'
import { dateFields } from './dates.ts'
import { movesVersion, type LearntFile } from './learnt.ts'
import { linesIn, mentionsOf } from './mentions.ts'
import { isProse } from './wording.ts'

const NAMES_NUMBER =
  /version[-_]?(?:info|code|num)|soname|so_?ver|revision|\bLT_|_(?:current|age)\b|version\W+\d+\W*$|_version\b/i
const NUMBER = /(?<![a-z\d])\d{1,9}(?![a-z\d])/gi

const shapeOf = (line: string) => line.trim().replace(NUMBER, '\0')
const numbersIn = (line: string) => (line.match(NUMBER) ?? []).map(Number)

interface Seen {
  version: string
  numbers: number[]
}

/** The lines that the last two releases each renumbered, and that still say what the last left. No `fields` where the past leaves the next numbers open. */
export function linesInStep(file: LearntFile, text: string, today: Today): { start: number; fields?: Field[] }[] {
  const { path, edits, lineForms, tags } = file
  const [last, before] = today.stable.map((version) => edits.find(({ model }) => model.version === version))
  if (today.isPrerelease || isProse(path) || !last || !before) return []
  const renumbers = ({ added, removed }: typeof last, shape: string) =>
    [added, removed].every((lines) => lines.some((line) => line.length < 200 && shapeOf(line) === shape))

  const own = [today.version, ...today.current].map((version) => threeNumbersOf(version).join('.'))
  const parts = versionsInParts(path, text).flatMap(({ version, fields }) => (own.includes(version) ? fields : []))
  const hasVersion = lineForms.some((form) => form.timing === 'release' && movesVersion(form))

  return [...new Set(last.added.map((line) => line.trim()))].flatMap((line) => {
    const shape = shapeOf(line)
    const isNamed = NAMES_NUMBER.test(line) || (hasVersion && last.added.length < 10 && /^\D*\d{2,}\D*$/.test(line))
    if (!isNamed || !renumbers(last, shape) || !renumbers(before, shape)) return []
    if (mentionsOf(line, last.model.version).length + dateFields(path, line).length > 0) return []
    if (lineForms.some((form) => form.line === line && form.slots.some(({ kind }) => kind !== 'count'))) return []

    // At a tag the line is as it was released, but only a shape that it has to itself tells which line it is.
    const atTags = tags.flatMap(({ version, lines, isPrerelease }) => {
      const [only, another] = isPrerelease ? [] : [...lines].filter((it) => it.length < 200 && shapeOf(it) === shape)
      return only && !another ? { version, numbers: numbersIn(only) } : []
    })
    const inEdits = edits.flatMap(({ model, added, removed }): Seen[] => {
      const previous = today.stable[today.stable.indexOf(model.version) + 1]
      const [is, was] = [added, removed].map((lines) => lines.find((it) => it.length < 200 && shapeOf(it) === shape))
      if (!is || !was || !previous || !today.stable.includes(model.version)) return []
      return [
        { version: model.version, numbers: numbersIn(is) },
        { version: previous, numbers: numbersIn(was) },
      ]
    })
    const seen = atTags.length > 2 ? atTags : inEdits
    return linesIn(text)
      .filter(
        (it) => it.line === line && !parts.some(({ start }) => start > it.start && start < it.start + line.length),
      )
      .map(({ start }) => {
        const fields = [...line.matchAll(NUMBER)].map(({ 0: digits, index }, at) => {
          const next = nextNumber(seen, at, today)?.toString()
          return writing(
            fieldAt(path, start + index, digits),
            next?.padStart(/^0\d/.test(digits) ? digits.length : 0, '0'),
          )[0]
        })
        return { start, fields: fields.every((field) => field !== undefined) ? fields : undefined }
      })
  })
}

/** A number may stand still, count the releases, or keep its distance from a part of the version. All that fit must agree. */
function nextNumber(seen: readonly Seen[], at: number, { version: next, stable }: Today): number | undefined {
  const isPart = (part: number) => seen.every(({ version, numbers }) => numbers[at] === threeNumbersOf(version)[part])
  const part = new Set(seen.map(({ numbers }) => numbers[at])).size > 2 ? [0, 1, 2].find(isPart) : undefined
  if (part !== undefined) return threeNumbersOf(next)[part]

  // What a new major version does is not shown by minor ones, nor a minor's by patches.
  const lineOf = (version = '', length: number) => threeNumbersOf(version).slice(0, length).join()
  const isNew = (length: number) =>
    lineOf(next, length) !== lineOf(stable[0], length) &&
    seen.every(({ version }) => lineOf(version, length) === lineOf(stable[0], length))
  if (isNew(1) || isNew(2)) return undefined

  const count = (version: string) => -[next, ...stable].indexOf(version)
  const measures = [() => 0, count, ...[0, 1, 2].map((part) => (version: string) => threeNumbersOf(version)[part] ?? 0)]
  const foretold = measures.flatMap((measure) => {
    const [distance = 0, other] = new Set(seen.map(({ version, numbers }) => (numbers[at] ?? 0) - measure(version)))
    return seen.length > 2 && other === undefined ? measure(next) + distance : []
  })
  const [number, another] = new Set(foretold)
  return another === undefined && number !== undefined && number >= 0 ? number : undefined
}
