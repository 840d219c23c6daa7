// UTF-16 and UTF-32. A byte-order mark is part of the text here.

interface Wide {
  text: string
  encode: (text: string) => Buffer
}

const SAMPLE_SIZE = 4096

/** Recognises them by the byte-order mark, else by where the zero bytes are, else by what is `declared`. */
export function readWide(bytes: Buffer, declared = ''): Wide | undefined {
  const mark = bytes.toString('hex', 0, 2)
  const zeros = [0, 0]
  const sample = bytes.subarray(0, SAMPLE_SIZE)
  for (let at = sample.indexOf(0); at !== -1; at = sample.indexOf(0, at + 1)) zeros[at % 2] = (zeros[at % 2] ?? 0) + 1
  const [even = 0, odd = 0] = zeros

  const utf32 = even > 0 && odd > 0 ? (readUtf32(bytes, 'LE') ?? readUtf32(bytes, 'BE')) : undefined
  if (utf32) return utf32
  if (mark === 'fffe' || mark === 'feff') return readUtf16(bytes, mark === 'feff')
  const prevail = (these: number, those: number) => these > 4 * those && these * 16 >= sample.length
  if (prevail(odd, even) || prevail(even, odd)) return readUtf16(bytes, even > odd)
  return /^utf-?16[lb]e$/i.test(declared) ? readUtf16(bytes, /be$/i.test(declared)) : undefined
}

function readUtf16(bytes: Buffer, isBigEndian: boolean): Wide {
  const ordered = (units: Buffer) => (isBigEndian ? Buffer.from(units).swap16() : units)
  // An odd byte is most often a line end that a tool added without knowing the encoding.
  const end = bytes.length - (bytes.length % 2)
  return {
    text: ordered(bytes.subarray(0, end)).toString('utf16le'),
    encode: (text) => Buffer.concat([ordered(Buffer.from(text, 'utf16le')), bytes.subarray(end)]),
  }
}

function readUtf32(bytes: Buffer, order: 'LE' | 'BE'): Wide | undefined {
  if (bytes.length % 4 !== 0) return undefined
  let text = ''
  for (let at = 0; at < bytes.length; at += 4) {
    const code = bytes[`readUInt32${order}`](at)
    if (code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined
    text += String.fromCodePoint(code)
  }
  const encode = (next: string) => {
    const encoded = Buffer.alloc(next.length * 4)
    let end = 0
    for (const character of next) end = encoded[`writeUInt32${order}`](character.codePointAt(0) ?? 0, end)
    return encoded.subarray(0, end)
  }
  return { text, encode }
}
