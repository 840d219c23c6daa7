import {
  chmodSync,
  copyFileSync,
  createWriteStream,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { modeOf, type ArchivedFile } from '../../../archive/entry.ts'
import type { Moment } from '../../../common/moment.ts'

const DAY = 24 * 60 * 60 * 1000

/** The archive is packed into this file of the folder and then moved, so that a killed run leaves no half of one. */
export const PART = '.nextcut-part'

export function writeFolder(folder: string, entries: readonly ArchivedFile[]): void {
  for (const parent of new Set(entries.map(({ path }) => dirname(path))))
    mkdirSync(join(folder, parent), { recursive: true })
  for (const entry of entries) {
    const { content } = entry
    const file = join(folder, entry.path)
    if (Buffer.isBuffer(content)) writeFileSync(file, content)
    else copyFileSync(content.file, file)
    chmodSync(file, modeOf(entry))
  }
}

export function listFolder(folder: string): Omit<ArchivedFile, 'content'>[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort()
    .map((path) => ({ path, isExecutable: (statSync(join(folder, path)).mode & 0o100) !== 0 }))
}

interface Packing {
  /** Absolute. */
  folder: string
  /** The archive's one top folder. */
  top: string
  files: readonly Omit<ArchivedFile, 'content'>[]
  moment: Moment
  signal?: AbortSignal
}

/** Packs the files as the folder has them now, since a command may have changed or removed some after the build. */
export async function writeArchive(archive: string, { folder, top, files, moment, signal }: Packing): Promise<void> {
  const entries = files.flatMap(({ path, isExecutable }): ArchivedFile[] => {
    const file = join(folder, path)
    const size = statSync(file, { throwIfNoEntry: false })?.size
    return size === undefined ? [] : [{ path: `${top}/${path}`, isExecutable, content: { file, size } }]
  })
  // The start of the day is the same for every build of that date, and is never in the future.
  const day = new Date(Math.floor(moment.instant.getTime() / DAY) * DAY)
  const pack = archive.endsWith('.zip')
    ? (await import('../../../archive/zip.ts')).zip
    : (await import('../../../archive/tar.ts')).tarGz
  const part = join(folder, PART)
  try {
    await pipeline(pack(entries, day), createWriteStream(part), { signal })
    renameSync(part, archive)
  } finally {
    rmSync(part, { force: true })
  }
}
