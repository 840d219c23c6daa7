// A byte that cannot be read stands in the text as a private-use character, so that it is written back as it was.
// Parsers accept those, where they refuse the lone surrogates that are often used for this.

const FIRST = 0x10fe00
const RAW_BYTE = /[\u{10fe80}-\u{10feff}]/gu

export function standIn(byte: number): string {
  return String.fromCodePoint(FIRST + byte)
}

/** The byte that `character` stands for, if it stands for one. */
export function rawByteOf(character: string): string | undefined {
  return hasRawBytes(character) ? String.fromCharCode((character.codePointAt(0) ?? 0) - FIRST) : undefined
}

export function hasRawBytes(text: string): boolean {
  return text.search(RAW_BYTE) !== -1
}

/** For people to read: each unread byte as `\xE9`. */
export function showRawBytes(text: string): string {
  return text.replace(RAW_BYTE, (it) => `\\x${((it.codePointAt(0) ?? 0) - FIRST).toString(16).toUpperCase()}`)
}
