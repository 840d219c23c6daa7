import { rawByteOf, standIn } from './raw-bytes.ts'

// Bytes are held here as strings with a character for each byte, as Buffer's latin1 gives.

export interface CodePage {
  name: string
  /** The most bytes that a character takes. */
  width: number
  /** The one character that these bytes are, if they are one. */
  characterOf(bytes: string): string | undefined
}

/** Bytes 0x80 to 0x9f. Node 20's TextDecoder takes them for Latin-1's control codes. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ'

const WIDTHS: Record<string, number> = { shift_jis: 2, gbk: 2, big5: 2, 'euc-kr': 2, 'euc-jp': 3, gb18030: 4 }

/** Names that Python, Perl, Ruby, git or Windows use, and the Encoding Standard does not. */
const ALIASES = new Map(
  Object.entries({
    ...{ cp874: 'windows-874', cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' },
    ...{ macroman: 'macintosh', shiftjis: 'shift_jis', eucjp: 'euc-jp', euckr: 'euc-kr', latin9: 'iso-8859-15' },
  }),
)

export const WESTERN: CodePage = {
  name: 'windows-1252',
  width: 1,
  characterOf: (byte) => valid(WINDOWS_1252[byte.charCodeAt(0) - 0x80] ?? byte),
}

export const UTF_8: CodePage = { name: 'UTF-8', width: 4, characterOf: readerFor('utf-8') }

export const UNKNOWN: CodePage = { name: 'an unknown code page', width: 1, characterOf: () => undefined }

/** UTF-8, or a code page that extends ASCII. */
export function codePageNamed(label: string): CodePage | undefined {
  const dashed = label.toLowerCase().replaceAll('_', '-')
  const bare = dashed.replaceAll('-', '')
  const encoding = [ALIASES.get(bare), label, dashed, bare].map(standardName).find(Boolean)
  if (!encoding || encoding === 'iso-2022-jp' || encoding.startsWith('utf-16')) return undefined
  if (encoding === 'utf-8') return UTF_8
  if (encoding !== WESTERN.name) {
    return { name: encoding, width: WIDTHS[encoding] ?? 1, characterOf: readerFor(encoding) }
  }
  if (bare.endsWith('1252')) return WESTERN
  // The standard takes these two for Windows-1252, but the tools that obey a declaration do not.
  if (bare.includes('ascii')) return { ...UNKNOWN, name: 'ASCII' }
  return { name: 'iso-8859-1', width: 1, characterOf: (byte) => (byte >= '\xa0' ? byte : undefined) }
}

function standardName(label: string | undefined): string | undefined {
  try {
    return label && new TextDecoder(label).encoding
  } catch {
    return undefined
  }
}

function readerFor(encoding: string): CodePage['characterOf'] {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  return (bytes) => {
    decoder ??= new TextDecoder(encoding, { ignoreBOM: true })
    return valid(decoder.decode(Buffer.from(bytes, 'latin1')))
  }
}

function valid(character: string): string | undefined {
  return /^[^\0-\x9f\ufffd]$/u.test(character) && !rawByteOf(character) ? character : undefined
}

/** Reads `bytes` so that `bytesOf` gives each character of the text back as it was. */
export function readIn(page: CodePage, bytes: string) {
  const spellings = new Map<string, string>()
  const characters = new Map<string, string | undefined>()
  const characterOf = (sequence: string) => {
    if (characters.has(sequence)) return characters.get(sequence)
    let character = page.characterOf(sequence)
    // Some code pages spell a character in two ways, and only one of them can be written back from the text.
    if (character && spellings.has(character)) character = Array.from(Buffer.from(sequence, 'latin1'), raw).join('')
    else if (character) spellings.set(character, sequence)
    if (character ?? sequence.length < 3) characters.set(sequence, character)
    return character
  }

  const parts: string[] = []
  const nextHigh = /[\x80-\xff]/g
  let done = 0
  for (let found = nextHigh.exec(bytes); found; found = nextHigh.exec(bytes)) {
    const { index } = found
    let size = 0
    let character: string | undefined
    while (!character && size < page.width) character = characterOf(bytes.slice(index, index + ++size))
    parts.push(bytes.slice(done, index) + (character ?? standIn(bytes.charCodeAt(index))))
    nextHigh.lastIndex = done = index + (character ? size : 1)
  }

  let table: Map<string, string> | undefined
  const bytesOf = (character: string) =>
    rawByteOf(character) ??
    spellings.get(character) ??
    (page === UTF_8 ? Buffer.from(character).toString('latin1') : (table ??= tableOf(page)).get(character))
  return { text: parts.join('') + bytes.slice(done), bytesOf }
}

function raw(byte: number): string {
  return byte < 0x80 ? String.fromCharCode(byte) : standIn(byte)
}

/** Every character of one or two bytes. TextDecoder only reads, so writing needs it turned round. */
function tableOf(page: CodePage): Map<string, string> {
  const table = new Map<string, string>()
  const add = (...bytes: number[]) => {
    const character = page.characterOf(String.fromCharCode(...bytes))
    if (character && !table.has(character)) table.set(character, String.fromCharCode(...bytes))
  }
  for (let first = 0x80; first <= 0xff; first++) {
    add(first)
    if (page.width > 1) for (let second = 0x40; second < 0xff; second++) add(first, second)
  }
  return table
}
