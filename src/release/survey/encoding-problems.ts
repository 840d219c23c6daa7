import { NAME_THE_ENCODING, SAVE_AS_UTF_8, type Decoded } from '../../common/encoding.ts'
import { UNKNOWN } from '../../common/encoding/code-pages.ts'
import { hasRawBytes, showRawBytes } from '../../common/encoding/raw-bytes.ts'
import { error, isError, notice, ProblemError, type Problem } from '../../common/problem.ts'
import type { SourceTree } from './tree.ts'

// A text whose encoding is not known matters only once its words are used. Until then its bytes are just carried along.

type Origin = { file: string } | { commit: string }

/**
 * Makes sure that `text`, which is going to be published, and the `edited` files were not read in the wrong encoding.
 * Throws where one is unknown, and returns a notice for each that is assumed.
 */
export function checkEncodings({ legacy }: SourceTree, text: string, edited?: ReadonlyMap<string, string | null>) {
  if (legacy.files.size + legacy.messages.size === 0) return []
  const used = new Set(foreignWords(text))
  const problems = [...legacy.files].flatMap(([file, decoded]) => {
    const found = problemsWith(decoded, { file }, used)
    if (found.length > 0 || !decoded.isGuess) return found
    const known = new Set(foreignWords(decoded.text))
    const added = foreignWords(edited?.get(file) ?? '').find((word) => !known.has(word))
    return added === undefined ? [] : guessed({ file }, added)
  })
  for (const [commit, decoded] of legacy.messages) problems.push(...problemsWith(decoded, { commit }, used))
  if (problems.some(isError)) throw new ProblemError(...problems)
  return problems
}

/** The words of `text` that are not all ASCII. */
function foreignWords(text: string): string[] {
  return text.match(/[\w\u0080-\u{10ffff}]+/gu)?.filter((word) => /\W/.test(word)) ?? []
}

/** An error where one of the `used` words could not be read in `decoded`, and a notice where one was guessed. */
function problemsWith(decoded: Decoded, origin: Origin, used: ReadonlySet<string>): Problem[] {
  const { text, page, isGuess } = decoded
  if (!page || used.size === 0) return []
  const isUnsure = (word: string) => used.has(word) && (isGuess ?? hasRawBytes(word))
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const word = foreignWords(line).find(isUnsure)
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

function guessed(origin: Origin, word: string, line?: number): Problem {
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
