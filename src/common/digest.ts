import { closeSync, openSync, readSync, statSync } from 'node:fs'

const NO_FILE = 'absent'

/** Loaded on first use, which most plans never come to. */
const sha256 = () => process.getBuiltinModule('node:crypto').createHash('sha256')

/** SHA-256, in hex. */
export function digest(bytes: Buffer | undefined): string {
  return bytes ? sha256().update(bytes).digest('hex') : NO_FILE
}

/** The same, without holding a large file in memory. */
export function digestOfFile(file: string): string {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return NO_FILE
  const hash = sha256()
  const chunk = Buffer.allocUnsafe(1 << 18)
  const descriptor = openSync(file, 'r')
  try {
    for (let size; (size = readSync(descriptor, chunk)) > 0;) hash.update(chunk.subarray(0, size))
  } finally {
    closeSync(descriptor)
  }
  return hash.digest('hex')
}
