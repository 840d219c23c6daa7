import { isAbsolute, posix } from 'node:path'
import { decode, type Decoded } from '../../common/encoding.ts'
import { editorCharset } from '../../common/encoding/declared.ts'
import type { Files } from '../../common/files.ts'
import { fail } from '../../common/problem.ts'
import type { Checkout } from '../../git/checkout.ts'
import { MOST_MEGABYTES, WorkFiles } from '../../git/work-files.ts'

export interface Write {
  /** Relative to the repository's root, with links followed. */
  path: string
  /** Undefined deletes the file. */
  bytes: Buffer | undefined
  /** What the file held when the plan was made. */
  before: Buffer | undefined
}

export function isSameContent(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b
}

interface Layers {
  disk: Pick<WorkFiles, keyof WorkFiles>
  tracked: readonly string[]
  /** Read in place of what is on disk. Undefined stands for no file. */
  standIns: ReadonlyMap<string, () => Buffer | undefined>
  /** The encoding of what is not Unicode and names none. */
  encoding?: string
}

/** A repository's files, to read. Each way to change them gives another tree. */
export class SourceTree {
  /** The files and the commit messages read so far that are in a code page, and so may have been misread. */
  readonly legacy = { files: new Map<string, Decoded>(), messages: new Map<string, Decoded>() }
  private readonly layers: Layers
  private readonly texts = new Map<string, Decoded | undefined>()
  private readonly subfolders = new Map<string, Map<string, string[]>>()

  private constructor(layers: Layers) {
    this.layers = layers
  }

  static of(checkout: Checkout): SourceTree {
    return new SourceTree({ disk: new WorkFiles(checkout), tracked: checkout.trackedFiles, standIns: new Map() })
  }

  /** Files that come from elsewhere than the work tree. */
  static over(disk: Layers['disk'], tracked: readonly string[]): SourceTree {
    return new SourceTree({ disk, tracked, standIns: new Map() })
  }

  withEncoding(encoding: string | undefined): SourceTree {
    return encoding === this.layers.encoding ? this : new SourceTree({ ...this.layers, encoding })
  }

  /** With these bytes in place of the disk's. */
  with(files: ReadonlyMap<string, Buffer | undefined>): SourceTree {
    const added = [...files].map(([path, bytes]) => [path, () => bytes] as const)
    return new SourceTree({ ...this.layers, standIns: new Map([...this.layers.standIns, ...added]) })
  }

  /** As it is once the writes are committed. */
  withWrites(writes: readonly Write[]): SourceTree {
    return this.committed(writes.map(({ path, bytes }) => ({ path, read: bytes && (() => bytes) })))
  }

  /** With these files as another commit has them. Each is read only if it is asked for. */
  withBlobs(files: readonly { path: string; mode: string; id?: string }[]): SourceTree {
    const { disk } = this.layers
    const plain = files.filter(({ mode }) => mode.startsWith('100'))
    return this.committed(plain.map(({ path, id }) => ({ path, read: id ? () => disk.readBlob(path, id) : undefined })))
  }

  /** As commands have left the disk. */
  asOnDisk(): SourceTree {
    return new SourceTree({ ...this.layers, standIns: new Map() })
  }

  /** The files as a project in `folder` sees them. `textOf` reads one by its path from the repository's root. */
  view(folder: string, textOf = (path: string) => this.decoded(path)?.text): Files {
    let whole: string[] | undefined
    const located = new Map<string, string>()
    return {
      list: (scope) =>
        scope === 'repository'
          ? (whole ??= this.layers.tracked.map((path) => posix.relative(`/${folder}`, `/${path}`)))
          : this.trackedIn(folder),
      read: (path, state) => {
        const real = located.get(path) ?? this.locate(folder, path)
        located.set(path, real)
        return state === 'unedited' ? this.decoded(real)?.text : textOf(real)
      },
    }
  }

  locate(folder: string, path: string): string {
    return this.layers.disk.locate(isAbsolute(path) ? path : posix.join(folder, path))
  }

  bytesOf(path: string): Buffer | undefined {
    const standIn = this.layers.standIns.get(path)
    return standIn ? standIn() : this.layers.disk.read(path)
  }

  /** What is read in place of the file on disk, if anything. */
  standInFor(path: string): Buffer | undefined {
    return this.layers.standIns.get(path)?.()
  }

  decoded(path: string): Decoded | undefined {
    if (!this.texts.has(path)) {
      if (this.layers.disk.isTooLarge(path)) {
        const message = `${path} is larger than ${MOST_MEGABYTES} MB, the most that nextcut reads.`
        fail('file-too-large', message, 'Split it, or leave it out of the release.', { file: path })
      }
      const bytes = this.bytesOf(path)
      const decoded = bytes && this.decode(path, bytes)
      this.texts.set(path, decoded)
      if (decoded?.page) this.legacy.files.set(path, decoded)
    }
    return this.texts.get(path)
  }

  /** Reads some version of the file at `path`. */
  decode(path: string, bytes: Buffer): Decoded {
    const { disk, encoding } = this.layers
    return decode(bytes, {
      path,
      required: () => disk.encodingOf(path),
      fallback: () =>
        encoding ??
        // Editors are told utf-8 for all files, whatever the old ones are in; only the other code page says much.
        (editorCharset(path, (config) => disk.read(config)?.toString()) === 'latin1' ? 'windows-1252' : undefined),
    })
  }

  /** Reads a commit's message, which git leaves as it is where the commit names no encoding. */
  readonly readMessage = (bytes: Buffer, commit: string): string => {
    const decoded = decode(bytes, { fallback: () => this.layers.encoding })
    if (decoded.page) this.legacy.messages.set(commit, decoded)
    return decoded.text
  }

  /** A file without `read` is deleted. */
  private committed(files: readonly { path: string; read?: () => Buffer }[]): SourceTree {
    const tracked = new Set(this.layers.tracked)
    const standIns = new Map(this.layers.standIns)
    for (const { path, read } of files) {
      standIns.set(path, read ?? (() => undefined))
      if (read) tracked.add(path)
      else tracked.delete(path)
    }
    return new SourceTree({ ...this.layers, standIns, tracked: [...tracked].sort() })
  }

  /** A folder's files are sorted into all its subfolders at once, so that many packages cost one pass. */
  private trackedIn(folder: string): readonly string[] {
    if (folder === '.') return this.layers.tracked
    const parent = posix.dirname(folder)
    let below = this.subfolders.get(parent)
    if (!below) {
      this.subfolders.set(parent, (below = new Map<string, string[]>()))
      for (const path of this.trackedIn(parent)) {
        const end = path.indexOf('/')
        if (end === -1) continue
        const name = path.slice(0, end)
        if (!below.get(name)?.push(path.slice(end + 1))) below.set(name, [path.slice(end + 1)])
      }
    }
    return below.get(posix.basename(folder)) ?? []
  }
}
