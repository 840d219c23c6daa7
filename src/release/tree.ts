import { readFileSync, statSync } from 'node:fs'
import { isAbsolute, join, posix } from 'node:path'
import { decode, type Decoded } from '../common/encoding.ts'
import type { Files } from '../common/files.ts'
import { insideRoot } from '../common/paths.ts'
import type { Checkout } from '../git/checkout.ts'

export interface Write {
  /** Relative to the repository's root, with links followed. */
  path: string
  bytes: Buffer
}

/** The work tree's files, with the planned edits held in memory over them. */
export class SourceTree {
  private readonly checkout: Checkout
  private readonly originals = new Map<string, Decoded | undefined>()
  private readonly edited = new Map<string, string>()

  constructor(checkout: Checkout) {
    this.checkout = checkout
  }

  /** The files as a project in `folder` sees them. */
  view(folder: string): Files {
    const prefix = folder === '.' ? '' : `${folder}/`
    let listing: string[] | undefined
    return {
      list: () =>
        (listing ??= this.checkout.trackedFiles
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

  bytesOnDisk(path: string): Buffer | undefined {
    const file = join(this.checkout.root, path)
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined
  }

  private original(path: string): Decoded | undefined {
    if (!this.originals.has(path)) {
      const bytes = this.bytesOnDisk(path)
      this.originals.set(path, bytes && decode(bytes))
    }
    return this.originals.get(path)
  }
}
