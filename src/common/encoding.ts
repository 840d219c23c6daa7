import { isUtf8 } from 'node:buffer'

/** A file's text, and the way back to its bytes. */
export interface Decoded {
  text: string
  /** What the text is preceded by when it is shown in a diff: a UTF-8 byte-order mark, or nothing. */
  mark: string
  encode(text: string): Buffer
}

const BOM = '\ufeff'

export function decode(bytes: Buffer): Decoded {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) {
    return { text: bytes.toString('utf16le', 2), mark: '', encode: (text) => Buffer.from(BOM + text, 'utf16le') }
  }
  if (bytes[0] === 0xfe && bytes[1] === 0xff && bytes.length % 2 === 0) {
    const text = Buffer.from(bytes).swap16().toString('utf16le', 2)
    return { text, mark: '', encode: (next) => Buffer.from(BOM + next, 'utf16le').swap16() }
  }
  if (!isUtf8(bytes)) return { text: bytes.toString('latin1'), mark: '', encode: (text) => Buffer.from(text, 'latin1') }
  const whole = bytes.toString()
  const mark = whole.startsWith(BOM) ? BOM : ''
  return { text: whole.slice(mark.length), mark, encode: (text) => Buffer.from(mark + text) }
}
