import { Zip, ZipDeflate } from 'fflate'
import { fail } from '../common/problem.ts'
import { chunksOf, evenly, modeOf, sizeOf, type ArchivedFile } from './entry.ts'

const UNIX = 3
const REGULAR_FILE = 0o100000
const MOST_BYTES = 0xf0000000
const MOST_ENTRIES = 0xfffe

/** The same entries and day give the same bytes. */
export async function* zip(entries: readonly ArchivedFile[], day: Date): AsyncGenerator<Uint8Array> {
  if (entries.length > MOST_ENTRIES || entries.reduce((sum, entry) => sum + sizeOf(entry), 0) > MOST_BYTES) {
    fail('file-too-large', 'A zip archive holds at most 65,534 files and 3.75 GiB.', 'Use the format tar.gz.')
  }
  // Zip keeps the local time, and noon exists on every day in every zone.
  const mtime = new Date(Math.max(day.getUTCFullYear(), 1980), day.getUTCMonth(), day.getUTCDate(), 12)
  const ready: Uint8Array[] = []
  const archive = new Zip((failure, chunk) => {
    if (failure) throw failure
    ready.push(chunk)
  })
  for (const entry of entries) {
    const file = Object.assign(new ZipDeflate(entry.path, { level: 6 }), {
      mtime,
      os: UNIX,
      attrs: (REGULAR_FILE | modeOf(entry)) << 16,
    })
    archive.add(file)
    for await (const chunk of evenly(chunksOf(entry))) {
      file.push(chunk)
      yield* ready.splice(0)
    }
    file.push(new Uint8Array(), true)
  }
  archive.end()
  yield* ready
}
