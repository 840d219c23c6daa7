// What contributors write for the version that their change will be in, as in `@since NEXT`.
import { escapeRegExp } from '../common/words.ts'
import { fieldAt, type Field } from '../formats/field.ts'
import type { FileEdit, LearntFile } from './learnt.ts'
import { linesIn, mentionsOf } from './mentions.ts'
import { PLACEHOLDER } from './wording.ts'

const USUAL = new RegExp(`(?:${PLACEHOLDER})$`)
/** A file in which a release changed more lines was rewritten. */
const MOST_LINES = 200

export interface Placeholder {
  /** The word before it, with what lies between. */
  lead: string
  word: string
  /** The one file in which it counts, where it is none of the usual ones. */
  only?: string
}

/** Those in whose place a release put its version. An unusual one must have been filled twice. */
export function placeholdersOf({ path, edits }: LearntFile): Placeholder[] {
  const filled = edits.flatMap(filledBy)
  return filled.flatMap(({ lead, word }) => {
    if (USUAL.test(lead + word)) return { lead, word }
    const isTwice = filled.filter((other) => other.lead === lead && other.word === word).length > 1
    // In an address, a word such as `main` is a branch, and may be another project's.
    return isTwice && !/[/@]$/.test(lead) ? { lead, word, only: path } : []
  })
}

function filledBy({ model, added, removed }: FileEdit): Placeholder[] {
  return (removed.length > MOST_LINES ? [] : added).flatMap((line) => {
    const [place] = line.length < 1000 ? mentionsOf(line, model.version) : []
    if (!place) return []
    const before = line.slice(0, place.start)
    const lead = /\w+\W{1,4}$/.exec(before.slice(-40))?.[0]
    const word = removed
      .map((old) =>
        old.startsWith(before) ? /^[a-z$][a-z$_.-]*[a-z$]/i.exec(old.slice(before.length))?.[0] : undefined,
      )
      .find((it, at) => it && removed[at]?.replaceAll(it, model.version) === line.replaceAll(it, model.version))
    return lead && word ? { lead, word } : []
  })
}

/** One that the last release left, as in a guide that explains them, stays. */
export function placeholderFields({ path, tags }: LearntFile, text: string, all: readonly Placeholder[]): Field[] {
  const own = all.filter(({ lead, word, only = path }) => only === path && text.includes(lead + word))
  if (own.length === 0) return []
  const uses = new Set(own.map(({ lead, word }) => `(?<=\\b${escapeRegExp(lead)})${escapeRegExp(word)}`))
  const pattern = new RegExp(`(?:${[...uses].join('|')})(?!\\w)`, 'g')
  return linesIn(text).flatMap(({ line, start }) =>
    [...line.matchAll(pattern)]
      .filter(() => !tags[0]?.text.includes(line))
      .map(({ 0: word, index }) => fieldAt(path, start + index, word)),
  )
}
