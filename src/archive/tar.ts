import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { gunzipSync } from 'node:zlib'
import { Gzip } from 'fflate'
import tar from 'tar-stream'
import { chunksOf, evenly, modeOf, sizeOf, type ArchivedFile } from './entry.ts'

/** The same entries and time give the same bytes. Node's own zlib would not, from one version or processor to the next. */
export async function* tarGz(entries: readonly ArchivedFile[], mtime: Date): AsyncGenerator<Uint8Array> {
  const pack = tar.pack()
  addAll(pack, entries, mtime).catch((thrown: unknown) => pack.destroy(thrown as Error))
  const ready: Uint8Array[] = []
  const gzip = new Gzip({ level: 6, mtime: 0 }, (chunk) => ready.push(chunk))
  for await (const chunk of evenly(pack as AsyncIterable<Buffer>)) {
    gzip.push(chunk)
    yield* ready.splice(0)
  }
  gzip.push(new Uint8Array(), true)
  yield* ready
}

async function addAll(pack: tar.Pack, entries: readonly ArchivedFile[], mtime: Date): Promise<void> {
  for (const entry of entries) {
    const sink = pack.entry({ name: entry.path, size: sizeOf(entry), mode: modeOf(entry), mtime })
    await pipeline(Readable.from(chunksOf(entry)), sink as unknown as NodeJS.WritableStream)
  }
  pack.finalize()
}

/** The files of an archive that is small enough to hold in memory. */
export async function readTarGz(bytes: Buffer): Promise<(ArchivedFile & { content: Buffer })[]> {
  const extract = tar.extract()
  extract.end(gunzipSync(bytes))
  const entries = []
  for await (const entry of extract) {
    const { name, type, mode } = entry.header
    const content = await buffer(entry as AsyncIterable<Buffer>)
    if (type === 'file') entries.push({ path: name, isExecutable: (mode & 0o100) !== 0, content })
  }
  return entries
}
