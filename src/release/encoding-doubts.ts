import { NAME_THE_ENCODING, SAVE_AS_UTF_8, type Decoded } from '../common/encoding.ts'
import { UNKNOWN } from '../common/encoding/code-pages.ts'
import { hasRawBytes, showRawBytes } from '../common/encoding/raw-bytes.ts'
import { error, notice, type Problem } from '../common/problem.ts'

// A text whose encoding is in doubt matters only once its words are used. Until then its bytes are just carried along.

type Origin = { file: string } | { commit: string }

/** The words of `text` that are not all ASCII. */
export function foreignWords(text: string): string[] {
  return text.match(/[\w\u0080-\u{10ffff}]+/gu)?.filter((word) => /\W/.test(word)) ?? []
}

/** An error where one of the `used` words could not be read in `decoded`, and a notice where one was guessed. */
export function doubtsAbout(decoded: Decoded, origin: Origin, used: ReadonlySet<string>): Problem[] {
  const { text, page, isGuess } = decoded
  if (!page || used.size === 0) return []
  const isDoubtful = (word: string) => used.has(word) && (isGuess ?? hasRawBytes(word))
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const word = foreignWords(line).find(isDoubtful)
    if (word === undefined) continue
    if (isGuess) return [guessed(origin, word, index + 1)]
    const why = page === UNKNOWN ? 'is not UTF-8, and its code page is not plain' : `is not valid ${page.name}`
    const message = `"${showRawBytes(start(word))}" in ${nameOf(origin)} ${why}.`
    if ('commit' in origin) {
      return [error('unknown-encoding', message, `Write the notes by hand, or ${NAME_THE_ENCODING}.`)]
    }
    const help = page === UNKNOWN ? `${SAVE_AS_UTF_8}, or ${NAME_THE_ENCODING}.` : `Retype it in ${page.name}.`
    return [error('unknown-encoding', message, help, { ...origin, line: index + 1 })]
  }
  return []
}

export function guessed(origin: Origin, word: string, line?: number): Problem {
  const message = `Windows-1252 is assumed for "${start(word)}", as ${nameOf(origin)} is not UTF-8.`
  const place = 'file' in origin ? { ...origin, ...(line && { line }) } : undefined
  return notice('assumed-encoding', message, `If that is wrong, ${NAME_THE_ENCODING}.`, place)
}

/** Some scripts put no spaces between words. */
function start(word: string): string {
  return /^.{0,24}/su.exec(word)?.[0] ?? ''
}

function nameOf(origin: Origin): string {
  return 'file' in origin ? origin.file : `the message of commit ${origin.commit.slice(0, 7)}`
}
