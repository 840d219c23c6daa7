import { isAscii, isUtf8 } from 'node:buffer'
import { codePageNamed, readIn, UNKNOWN, UTF_8, WESTERN, type CodePage } from './encoding/code-pages.ts'
import { declaredIn } from './encoding/declared.ts'
import { readsAsWestern } from './encoding/western.ts'
import { readWide } from './encoding/wide.ts'
import { fail } from './problem.ts'

/** A file's text, and the way back to its bytes. */
export interface Decoded {
  text: string
  /** What the text is preceded by when it is shown in a diff: a UTF-8 byte-order mark, or nothing. */
  mark: string
  /** Set unless the bytes are sound Unicode. The text may then hold stand-ins for bytes that could not be read. */
  page?: CodePage
  /** Nothing names `page`: the text only looks like it. */
  isGuess?: boolean
  /** Gives every character of the text back as the bytes that it was. Refuses one that the encoding cannot hold. */
  encode(text: string): Buffer
}

/** What is known of a file beside its bytes. The functions are called only where the bytes leave the answer open. */
interface Hints {
  /** Relative to the repository's root. */
  path?: string
  /** The encoding that git converts the file from. */
  required?: () => string | undefined
  /** The encoding of a file that is not UTF-8 and names none. */
  fallback?: () => string | undefined
}

const NOT_ASCII = /[^\0-\x7f]/gu

export const SAVE_AS_UTF_8 = 'Save the file as UTF-8'
export const NAME_THE_ENCODING = 'name its encoding in the config, as in "encoding = windows-1250"'

export function decode(bytes: Buffer, hints: Hints = {}): Decoded {
  const isSound = isUtf8(bytes)
  const required = isSound ? undefined : hints.required?.()
  const wide = readWide(bytes, required)
  if (wide) return { ...afterMark(wide.text, wide.encode), mark: '' }

  const raw = bytes.toString('latin1')
  const hasMark = raw.startsWith('\xef\xbb\xbf')
  const declared = hasMark ? UTF_8 : (pageOf(required) ?? pageOf(declaredIn(raw, hints.path ?? '')))
  if (isSound && (declared ?? UTF_8) === UTF_8) {
    return afterMark(bytes.toString(), (text) => {
      const page = isAscii(bytes) && text.search(NOT_ASCII) !== -1 ? pageOf(hints.required?.()) : undefined
      return page ? inPage(page, raw, hints).encode(text) : Buffer.from(text)
    })
  }
  if (declared) return inPage(declared, raw, hints)

  const fallback = pageOf(hints.fallback?.())
  // Short lines in a code page of several bytes are often valid UTF-8 by chance.
  if ((fallback?.width ?? 1) === 1 && isDamagedUtf8(raw)) return inPage(UTF_8, raw, hints)
  if (fallback) return inPage(fallback, raw, hints)
  return readsAsWestern(raw) ? { ...inPage(WESTERN, raw, hints), isGuess: true } : inPage(UNKNOWN, raw, hints)
}

function pageOf(label: string | undefined): CodePage | undefined {
  return label === undefined ? undefined : codePageNamed(label)
}

function afterMark(whole: string, encode: Decoded['encode']): Decoded {
  const mark = /^\ufeff*/.exec(whole)?.[0] ?? ''
  return { text: whole.slice(mark.length), mark, encode: (text) => encode(mark + text) }
}

/** A file that editors set to different encodings have each added lines to. */
function isDamagedUtf8(raw: string): boolean {
  const lines = raw.split(/[\r\n]/).filter((line) => line.search(NOT_ASCII) !== -1)
  const damaged = lines.filter((line) => !isUtf8(Buffer.from(line, 'latin1')))
  return damaged.length * 2 <= lines.length || (damaged.length < lines.length && readsAsWestern(damaged.join('\n')))
}

function inPage(page: CodePage, raw: string, { path = 'The file' }: Hints): Decoded {
  const { text, bytesOf } = readIn(page, raw)
  const encode = (next: string) => {
    const spell = (character: string, at: number) => bytesOf(character) ?? refuse(page, path, next, at, character)
    return Buffer.from(next.replace(NOT_ASCII, spell), 'latin1')
  }
  return { ...afterMark(text, encode), page }
}

function refuse(page: CodePage, file: string, text: string, at: number, character: string): never {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
  const what = `"${character}" (U+${code})`
  const place = { file, line: text.slice(0, at).split('\n').length }
  if (page === UNKNOWN) {
    const message = `${what} cannot be written to ${file}, which is not UTF-8 and does not say what it is.`
    fail('unknown-encoding', message, `${SAVE_AS_UTF_8}, or ${NAME_THE_ENCODING}.`, place)
  }
  const help = `${SAVE_AS_UTF_8}, or keep the character out of the release: hand-written notes replace the commits'.`
  fail('unwritable-character', `${what} cannot be written to ${file}, which is in ${page.name}.`, help, place)
}
