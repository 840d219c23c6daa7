import { statSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { ArchivedFile } from '../../../archive/entry.ts'
import { decode, type Decoded } from '../../../common/encoding.ts'
import { error, fail, problemsOf, warning, type Problem } from '../../../common/problem.ts'
import type { BuildChanges, DistFile, Distribution, Make, NewFile } from '../../../api/build.ts'
import type { SourceTree } from '../../survey/tree.ts'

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
  /** Why it cannot be packed. That is only said if no plugin prunes it. */
  unfit?: Problem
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
  private readonly addedTwice = new Set<string>()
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

  isMadeLast(path: string): boolean {
    return this.item(path)?.make !== undefined
  }

  wasAddedTwice(path: string): boolean {
    return this.addedTwice.has(path)
  }

  /** Takes out what was gathered but is no file, and says so. */
  dropUnfit(): Problem[] {
    const problems = []
    for (const [path, items] of this.items) {
      const unfit = items.flatMap((item) => item.unfit ?? [])
      if (unfit.length === 0) continue
      const rest = items.filter((item) => !item.unfit)
      if (rest.length > 0) this.items.set(path, rest)
      else this.items.delete(path)
      this.listing = undefined
      // A submodule, say, whose files another section has gathered.
      if (!this.list().some((other) => other.startsWith(`${path}/`))) problems.push(...unfit)
    }
    return problems
  }

  duplicates(): Problem[] {
    return [...this.items].flatMap(([path, [first, second]]) => {
      if (!first || !second) return []
      const help = 'Remove one of the two sections, or keep the file from being gathered with exclude_filename.'
      return error('duplicate-file', `Both [${first.addedBy}] and [${second.addedBy}] add ${path}.`, help)
    })
  }

  /** The content of a file, which may have been pruned, or the function that makes it. */
  contentOf(path: string): ArchivedFile['content'] | Make {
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
    if (item && this.items.has(item.path)) this.addedTwice.add(item.path)
    if (item) this.items.set(item.path, [...(this.items.get(item.path) ?? []), item])
  }

  private itemOf(file: NewFile, addedBy: string): Item | undefined {
    const known = { path: inside(file.path, addedBy), addedBy, isExecutable: file.isExecutable ?? false, size: 0 }
    if ('make' in file) return { ...known, make: file.make }
    if ('text' in file) return { ...known, bytes: Buffer.from(file.text) }

    const { root, folder, tree } = this.origin
    if (this.origin.isBuildOutput(posix.join(folder, file.source))) return undefined
    const unfit = (problem: Problem) => ({ ...known, source: file.source, unfit: problem })
    let real
    try {
      real = tree.locate(folder, file.source)
    } catch (thrown) {
      if (problemsOf(thrown)[0]?.code !== 'outside-repository') throw thrown
      const message = `[${addedBy}] cannot gather ${file.source}: it is a broken link, or leads outside the repository.`
      return unfit(error('outside-repository', message, 'Remove it, or leave it out with exclude_filename.'))
    }
    const stats = statSync(join(root, real), { throwIfNoEntry: false })
    // A sparse checkout, or a plan, may hold a file that the disk does not.
    const bytes = stats ? undefined : tree.bytesOf(real)
    if (!stats?.isFile() && !bytes) {
      const problem = leftOut(file.source, stats?.isDirectory() ?? false)
      return problem && unfit(problem)
    }
    const isExecutable = file.isExecutable ?? ((stats?.mode ?? 0) & 0o100) !== 0
    return { ...known, source: file.source, real, bytes, isExecutable, size: stats?.size ?? 0 }
  }

  private decoded(item: Item): Decoded | undefined {
    if (item.decoded || item.unfit || item.make || item.encoding === 'bytes' || item.size > MOST_IN_MEMORY)
      return item.decoded
    const { tree } = this.origin
    const { real = item.path, encoding } = item
    const bytes = (item.bytes ??= tree.bytesOf(real) ?? Buffer.alloc(0))
    const hasWideMark = bytes[0] === 0xff || bytes[0] === 0xfe
    if (!encoding && !hasWideMark && bytes.includes(0)) return undefined
    return (item.decoded = encoding
      ? decode(bytes, { path: real, fallback: () => encoding })
      : tree.decode(real, bytes))
  }
}

/** Nothing is said of a file that has been deleted. */
function leftOut(source: string, isFolder: boolean): Problem | undefined {
  if (isFolder) {
    const help = `To pack its files, add a [GatherDir] with root and prefix set to ${source}. Else name it in exclude_filename.`
    return warning('missing-file', `The archive lacks ${source}, which is a submodule or a link to a folder.`, help)
  }
  if (!source.includes('\uFFFD')) return undefined
  return warning('missing-file', `The archive lacks ${source}, whose name is not in UTF-8.`, 'Rename it.')
}

function inside(path: string, section: string): string {
  const normal = posix.normalize(path)
  if (!/^(\/|\.\.?(\/|$)|[a-z]:[\\/])|(^|\\)\.\.\\/i.test(normal)) return normal
  fail('outside-repository', `[${section}] puts ${path} outside the build.`, 'Give a path inside it.')
}
