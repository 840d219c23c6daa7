import { createReadStream, createWriteStream, mkdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { createGunzip, createInflateRaw } from 'node:zlib'
import tar from 'tar-stream'

const DIRECTORY_ENTRY = 0x02014b50

/** Unpacks an archive that nextcut has just written, so its paths are trusted. */
export async function unpack(archive: string, folder: string): Promise<void> {
  const placeFor = (name: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    return join(folder, name)
  }
  if (archive.endsWith('.zip')) {
    for (const { name, mode, ...range } of await directoryOf(archive))
      await pipeline(createReadStream(archive, range), createInflateRaw(), createWriteStream(placeFor(name), { mode }))
    return
  }
  const extract = tar.extract()
  const reading = pipeline(createReadStream(archive), createGunzip(), extract as unknown as NodeJS.WritableStream)
  async function writeAll() {
    for await (const entry of extract) {
      const { name, mode } = entry.header
      await pipeline(entry as AsyncIterable<Buffer>, createWriteStream(placeFor(name), { mode }))
    }
  }
  await Promise.all([reading, writeAll()])
}

/** The directory at the end of a zip, which alone has the modes. `start` and `end` enclose the deflated bytes. */
async function directoryOf(archive: string) {
  const part = (start: number) => buffer(createReadStream(archive, { start }))
  const zip = await part((await part(statSync(archive).size - 6)).readUInt32LE(0))
  const entries = []
  for (let at = 0; zip.readUInt32LE(at) === DIRECTORY_ENTRY;) {
    const [nameLength, extraLength] = [zip.readUInt16LE(at + 28), zip.readUInt16LE(at + 30)]
    const nameEnd = at + 46 + nameLength
    const start = zip.readUInt32LE(at + 42) + 30 + nameLength + extraLength
    const end = start + zip.readUInt32LE(at + 20) - 1
    entries.push({ name: zip.toString('utf8', at + 46, nameEnd), mode: zip.readUInt16LE(at + 40) & 0o777, start, end })
    at = nameEnd + extraLength + zip.readUInt16LE(at + 32)
  }
  return entries
}
