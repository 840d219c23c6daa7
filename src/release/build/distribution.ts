import { statSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Entry } from '../../archive/entry.ts'
import { decode, type Decoded } from '../../common/encoding.ts'
import { error, fail, type Problem } from '../../common/problem.ts'
import type { BuildChanges, DistFile, Distribution, Make, NewFile } from '../../model/build.ts'
import type { SourceTree } from '../tree.ts'

/** A larger file is never read as text, and is streamed. */
const MOST_IN_MEMORY = 16 * 1024 * 1024

interface Item extends DistFile {
  path: string
  /** Its source, from the repository's root. */
  real?: string
  size: number
  make?: Make
  encoding?: string
  bytes?: Buffer
  decoded?: Decoded
  text?: string
}

interface Origin {
  root: string
  /** The project's folder, from the root. */
  folder: string
  tree: SourceTree
  isBuildOutput(path: string): boolean
}

/** The files of a distribution, held in memory. The project's own are read only when a plugin asks for them. */
export class DistFiles implements Distribution {
  private readonly origin: Origin
  /** Two plugins may add one path, as long as a third takes it away. */
  private readonly items = new Map<string, Item[]>()
  private readonly pruned = new Map<string, Item>()
  private listing?: string[]

  constructor(origin: Origin) {
    this.origin = origin
  }

  list(): readonly string[] {
    return (this.listing ??= [...this.items.keys()].sort())
  }

  about(path: string): DistFile | undefined {
    const item = this.item(path)
    return item && { path, addedBy: item.addedBy, source: item.source, isExecutable: item.isExecutable }
  }

  read(path: string, state?: 'unedited'): string | undefined {
    const item = this.item(path)
    return item && ((state ? undefined : item.text) ?? this.decoded(item)?.text)
  }

  apply({ add = [], rename = [], encodings = [], edits = [], remove = [] }: BuildChanges, section: string): void {
    const existing = (path: string) =>
      this.item(path) ?? fail('missing-file', `[${section}] changes ${path}, which the build lacks.`, 'Gather it.')
    for (const file of add) {
      if (file.replaces) this.items.delete(inside(file.path, section))
      this.put(this.itemOf(file, section))
    }
    for (const { path, encoding } of encodings) Object.assign(existing(path), { encoding, decoded: undefined })
    for (const { from, to } of rename) {
      const item = existing(from)
      this.items.delete(from)
      this.put({ ...item, path: inside(to, section) })
    }
    for (const { path, text } of edits) Object.assign(existing(path), { text, make: undefined })
    for (const item of remove.flatMap((path) => this.item(path) ?? [])) {
      this.pruned.set(item.path, item)
      this.items.delete(item.path)
    }
    if (add.length + rename.length + remove.length > 0) this.listing = undefined
  }

  duplicates(): Problem[] {
    return [...this.items].flatMap(([path, [first, second]]) => {
      if (!first || !second) return []
      const help = 'Remove one of the two sections, or keep the file from being gathered with exclude_filename.'
      return error('duplicate-file', `Both [${first.addedBy}] and [${second.addedBy}] add ${path}.`, help)
    })
  }

  /** The content of a file, which may have been pruned, or the function that makes it. */
  contentOf(path: string): Entry['content'] | Make {
    const item = this.item(path) ?? this.pruned.get(path)
    if (!item)
      fail('missing-file', `The build has no file ${path}.`, 'Correct the name, or add the plugin that makes it.')
    if (item.make) return item.make
    if (item.text !== undefined) return this.decoded(item)?.encode(item.text) ?? Buffer.from(item.text)
    return item.bytes ?? this.origin.tree.standInFor(item.real ?? '') ?? this.onDisk(item)
  }

  private onDisk({ real = '', size }: Item) {
    return { file: join(this.origin.root, real), size }
  }

  private item(path: string): Item | undefined {
    return this.items.get(path)?.[0]
  }

  private put(item: Item | undefined): void {
    if (item) this.items.set(item.path, [...(this.items.get(item.path) ?? []), item])
  }

  private itemOf(file: NewFile, addedBy: string): Item | undefined {
    const known = { path: inside(file.path, addedBy), addedBy, isExecutable: file.isExecutable ?? false, size: 0 }
    if ('make' in file) return { ...known, make: file.make }
    if ('text' in file) return { ...known, bytes: Buffer.from(file.text) }

    const { root, folder, tree } = this.origin
    if (this.origin.isBuildOutput(posix.join(folder, file.source))) return undefined
    const real = tree.locate(folder, file.source)
    const stats = statSync(join(root, real), { throwIfNoEntry: false })
    // A sparse checkout, or a plan, may hold a file that the disk does not.
    const bytes = stats ? undefined : tree.unedited(real)
    if (!stats?.isFile() && !bytes) return undefined
    const isExecutable = file.isExecutable ?? ((stats?.mode ?? 0) & 0o100) !== 0
    return { ...known, source: file.source, real, bytes, isExecutable, size: stats?.size ?? 0 }
  }

  private decoded(item: Item): Decoded | undefined {
    if (item.decoded || item.make || item.encoding === 'bytes' || item.size > MOST_IN_MEMORY) return item.decoded
    const { tree } = this.origin
    const { real = item.path, encoding } = item
    const bytes = (item.bytes ??= tree.unedited(real) ?? Buffer.alloc(0))
    const hasWideMark = bytes[0] === 0xff || bytes[0] === 0xfe
    if (!encoding && !hasWideMark && bytes.includes(0)) return undefined
    return (item.decoded = encoding
      ? decode(bytes, { path: real, fallback: () => encoding })
      : tree.decode(real, bytes))
  }
}

function inside(path: string, section: string): string {
  const normal = posix.normalize(path)
  if (!/^(\/|\.\.?(\/|$)|[a-z]:)|(^|\\)\.\.\\/i.test(normal)) return normal
  fail('outside-repository', `[${section}] puts ${path} outside the build.`, 'Give a path inside it.')
}
