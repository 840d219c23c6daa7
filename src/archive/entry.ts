import { createReadStream, readFileSync } from 'node:fs'

/** A file in an archive. Its bytes are in memory, or are read from disk when their turn comes. */
export interface ArchivedFile {
  path: string
  isExecutable: boolean
  content: Buffer | { file: string; size: number }
}

const CHUNK = 1024 * 1024
const MOST_READ_AT_ONCE = 256 * 1024

export function sizeOf({ content }: ArchivedFile): number {
  return Buffer.isBuffer(content) ? content.length : content.size
}

export function modeOf({ isExecutable }: ArchivedFile): number {
  return isExecutable ? 0o755 : 0o644
}

export function chunksOf({ content }: Pick<ArchivedFile, 'content'>): AsyncIterable<Buffer> | Buffer[] {
  if (Buffer.isBuffer(content)) return [content]
  const { file, size } = content
  return size > MOST_READ_AT_ONCE ? createReadStream(file, { highWaterMark: CHUNK }) : [readFileSync(file)]
}

/** The compressor's output depends on how its input is cut, so it is always cut alike. */
export async function* evenly(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer[] = []
  let size = 0
  for await (const chunk of chunks) {
    held.push(chunk)
    size += chunk.length
    if (size < CHUNK) continue
    let rest = Buffer.concat(held)
    for (; rest.length >= CHUNK; rest = rest.subarray(CHUNK)) yield rest.subarray(0, CHUNK)
    held = [rest]
    size = rest.length
  }
  if (size > 0) yield Buffer.concat(held)
}
