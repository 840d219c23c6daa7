import { readIn, WESTERN } from './code-pages.ts'
import { hasRawBytes } from './raw-bytes.ts'

/** Letters that names bring into a line in any language, and that the neighbouring code pages put at the same bytes. */
const COMMON = 'äéëöü'

/** French, Spanish, Catalan, Portuguese, Italian, German, the Nordic languages, and the rest of the shared letters. */
const ALPHABETS = ['àâçèêîïôœùû', 'áíñóú', 'àçèíïòóú', 'àáâãçêíóôõú', 'àèìòù', 'åæø', 'áâçíîóôßú'].map(
  (letters) => new Set(letters + COMMON),
)

/** What other code pages look like when they are read as Windows-1252. */
const ODDITIES = [
  /[À-ÖØ-öø-ÿ]{4}/,
  /(?<![a-zA-ZÀ-ÿ])(?:[À-ÖØ-öø-ÿ]{2,3}|[^\0-¿×÷àåéèÀÅÉÈŒ-™])(?![a-zA-ZÀ-ÿ])/,
  /[a-zß-öø-ÿ][À-ÖØ-ÞŒ]/,
  /õ(?!e)|[ìù][a-z]/,
  // A sign in the middle of a word, or one that is a letter further east.
  /\p{L}[^\0-\x7f\p{L}’´–—…·\xa0\xad]+\p{L}/u,
  /[¹¾¼¨¸¯¤¦¬ƒˆ˜‡‰‹›‚]|\p{L}[³¿±¶]|[³£¥]\p{L}|(?<![\dnN.])[ºª]/u,
]

/** Whether `bytes`, with a character for each byte, plainly reads as a Western European language in Windows-1252. */
export function readsAsWestern(bytes: string): boolean {
  const { text } = readIn(WESTERN, bytes)
  return !hasRawBytes(text) && text.split(/[\r\n]/).every(isPlain)
}

function isPlain(line: string): boolean {
  if (!/[^\0-\x7f]/.test(line)) return true
  const letters = [...new Set(line.toLowerCase().match(/[^\P{L}a-zµºª]/gu))]
  const isOneLanguage = ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.has(letter)))
  return isOneLanguage && !ODDITIES.some((oddity) => oddity.test(line))
}
