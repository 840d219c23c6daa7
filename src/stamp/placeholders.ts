// What contributors write for the version that their change will be in, as in `@since NEXT`.
import { fieldAt, type Field } from '../formats/field.ts'
import type { FileEdit, LearntFile } from './learnt.ts'
import { linesIn } from './mentions.ts'
import { PLACEHOLDER } from './wording.ts'

const PLACEHOLDERS = new RegExp(`(?<![\\w.])(?:${PLACEHOLDER})(?!\\w)`, 'g')

/** Each with its `use`: the placeholder, and the word before it. */
function placeholdersIn(line: string): { start: number; value: string; use: string }[] {
  return [...line.matchAll(PLACEHOLDERS)].map(({ 0: whole, index }) => {
    const value = /^(?:since|version|deprecated)/i.test(whole) ? (/[a-z]+$/i.exec(whole)?.[0] ?? '') : whole
    const start = index + whole.length - value.length
    return { start, value, use: `${/(\w+)\W*$/.exec(line.slice(Math.max(0, start - 40), start))?.[1] ?? ''} ${value}` }
  })
}

/** The uses in which a release put its version in a placeholder's place. */
export function usesFilledBy({ model, added, removed }: FileEdit): string[] {
  return removed.flatMap((line) => {
    const [first] = line.length < 400 ? placeholdersIn(line) : []
    return first && added.includes(line.replaceAll(first.value, model.version)) ? first.use : []
  })
}

/** One that the last release left, as in a guide that explains them, stays. */
export function placeholderFields({ path, tags }: LearntFile, text: string, uses: ReadonlySet<string>): Field[] {
  if (uses.size === 0) return []
  return linesIn(text).flatMap(({ line, start }) =>
    placeholdersIn(line)
      .filter(({ use }) => uses.has(use) && !tags[0]?.text.includes(line))
      .map((place) => fieldAt(path, start + place.start, place.value)),
  )
}
