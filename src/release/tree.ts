import { isAbsolute, join, posix } from 'node:path'
import { decode, type Decoded } from '../common/encoding.ts'
import type { Files } from '../common/files.ts'
import { insideRoot, readIfFile } from '../common/paths.ts'
import type { Checkout } from '../git/checkout.ts'

export interface Write {
  /** Relative to the repository's root, with links followed. */
  path: string
  /** Undefined deletes the file. */
  bytes: Buffer | undefined
}

/** The work tree's files, with the planned edits held in memory over them. */
export class SourceTree {
  private readonly checkout: Checkout
  private readonly standIns: ReadonlyMap<string, Buffer | undefined>
  private readonly originals = new Map<string, Decoded | undefined>()
  private readonly edited = new Map<string, string>()

  /** `standIns` are read in place of what is on disk; undefined stands for no file. */
  constructor(checkout: Checkout, standIns: ReadonlyMap<string, Buffer | undefined> = new Map()) {
    this.checkout = checkout
    this.standIns = standIns
  }

  /** The tree as it will be once the edits are written, ready for further edits. */
  afterWrites(): SourceTree {
    const written = this.writes().map(({ path, bytes }) => [path, bytes] as const)
    return new SourceTree(this.checkout, new Map([...this.standIns, ...written]))
  }

  /** The files as a project in `folder` sees them. */
  view(folder: string): Files {
    const prefix = folder === '.' ? '' : `${folder}/`
    let listing: string[] | undefined
    let whole: string[] | undefined
    return {
      list: (scope) =>
        scope === 'repository'
          ? (whole ??= this.checkout.trackedFiles.map((path) => posix.relative(`/${folder}`, `/${path}`)))
          : (listing ??= this.checkout.trackedFiles
              .filter((path) => path.startsWith(prefix))
              .map((path) => path.slice(prefix.length))),
      read: (path) => {
        const real = this.locate(folder, path)
        return this.edited.get(real) ?? this.original(real)?.text
      },
    }
  }

  locate(folder: string, path: string): string {
    return insideRoot(this.checkout.root, isAbsolute(path) ? path : posix.join(folder, path))
  }

  edit(folder: string, path: string, text: string): void {
    this.edited.set(this.locate(folder, path), text)
  }

  writes(): Write[] {
    return [...this.edited]
      .filter(([path, text]) => text !== this.original(path)?.text)
      .map(([path, text]) => ({ path, bytes: this.original(path)?.encode(text) ?? Buffer.from(text) }))
  }

  unedited(path: string): Buffer | undefined {
    return this.standIns.has(path) ? this.standIns.get(path) : readIfFile(join(this.checkout.root, path))
  }

  private original(path: string): Decoded | undefined {
    if (!this.originals.has(path)) {
      const bytes = this.unedited(path)
      this.originals.set(path, bytes && decode(bytes))
    }
    return this.originals.get(path)
  }
}
