import { fieldAt, type Field } from '../formats/field.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import type { Source } from '../formats/source.ts'

export default {
  language: 'text',
  read: (path, source) => ifVersioned(manifestOf(path, undefined, wholeFile(path, source))),
} satisfies Ecosystem

/** The one word in a file, apart from lines of comment. */
export function wholeFile(path: string, source: Source): Field | undefined {
  const text = source.text(path).replace(/^#.*/gm, (comment) => ' '.repeat(comment.length))
  const value = text.trim()
  return /^v?\d+\.\S+$/.test(value) ? fieldAt(path, text.indexOf(value), value) : undefined
}
