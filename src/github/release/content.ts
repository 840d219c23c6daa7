import { createHash } from 'node:crypto'
import { createReadStream, statSync } from 'node:fs'

/** Bytes that can be read more than once. */
export interface Content {
  size: number
  open(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>
}

/** Undefined where there is no such file. */
export function fileContent(file: string | undefined): Content | undefined {
  if (file === undefined) return undefined
  const size = statSync(file, { throwIfNoEntry: false })?.size
  return size === undefined ? undefined : { size, open: () => createReadStream(file) }
}

export function textContent(text: string): Content {
  const bytes = Buffer.from(text)
  return { size: bytes.length, open: () => [bytes] }
}

export async function sha256(content: Pick<Content, 'open'>): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of content.open()) hash.update(chunk)
  return hash.digest('hex')
}
