import { createReadStream, createWriteStream, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { unzipSync } from 'fflate'
import tar from 'tar-stream'

const DIRECTORY_ENTRY = 0x02014b50

/** Unpacks an archive that nextcut has just written, so its paths are trusted. */
export async function unpack(archive: string, folder: string): Promise<void> {
  const placeFor = (name: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    return join(folder, name)
  }
  if (archive.endsWith('.zip')) {
    const bytes = readFileSync(archive)
    const modes = modesIn(bytes)
    for (const [name, content] of Object.entries(unzipSync(bytes)))
      writeFileSync(placeFor(name), content, { mode: modes.get(name) })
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

/** fflate reads no modes. They stand in the directory at the end of the archive. */
function modesIn(zip: Buffer): Map<string, number> {
  const modes = new Map<string, number>()
  for (let at = zip.readUInt32LE(zip.length - 6); zip.readUInt32LE(at) === DIRECTORY_ENTRY;) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28)
    modes.set(zip.toString('utf8', at + 46, nameEnd), zip.readUInt16LE(at + 40) & 0o777)
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32)
  }
  return modes
}
