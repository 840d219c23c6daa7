import { isAbsolute, posix } from 'node:path'
import { decode, type Decoded } from '../common/encoding.ts'
import { editorCharset } from '../common/encoding/declared.ts'
import type { Files } from '../common/files.ts'
import { fail, isError, ProblemError, type Problem } from '../common/problem.ts'
import type { Checkout } from '../git/checkout.ts'
import { MOST_MEGABYTES, WorkFiles } from '../git/work-files.ts'
import { doubtsAbout, foreignWords, guessed } from './encoding-doubts.ts'

export interface Write {
  /** Relative to the repository's root, with links followed. */
  path: string
  /** Undefined deletes the file. */
  bytes: Buffer | undefined
}

/** The work tree's files, with the planned edits held in memory over them. */
export class SourceTree {
  private readonly checkout: Checkout
  private readonly disk: WorkFiles
  private readonly standIns: ReadonlyMap<string, Buffer | undefined>
  private readonly originals = new Map<string, Decoded | undefined>()
  private readonly edited = new Map<string, string>()
  private readonly legacyMessages = new Map<string, Decoded>()
  private readonly subfolders = new Map<string, Map<string, string[]>>()
  private encoding?: string

  /** `standIns` are read in place of what is on disk; undefined stands for no file. */
  constructor(checkout: Checkout, standIns: ReadonlyMap<string, Buffer | undefined> = new Map()) {
    this.checkout = checkout
    this.disk = new WorkFiles(checkout)
    this.standIns = standIns
  }

  /** Sets the encoding of what is not Unicode and names none. Returns whether a file already read may differ now. */
  assume(encoding: string | undefined): boolean {
    this.encoding = encoding
    const isStale = encoding !== undefined && [...this.originals.values()].some((decoded) => decoded?.page)
    if (isStale) this.originals.clear()
    return isStale
  }

  /** The tree as it will be once the edits are written, ready for further edits. */
  afterWrites(): SourceTree {
    const written = this.writes().map(({ path, bytes }) => [path, bytes] as const)
    const tree = new SourceTree(this.checkout, new Map([...this.standIns, ...written]))
    tree.assume(this.encoding)
    return tree
  }

  /** The tree as commands have left it. */
  asOnDisk(): SourceTree {
    const tree = new SourceTree(this.checkout)
    tree.assume(this.encoding)
    return tree
  }

  /** What is read in place of the file on disk, if anything. */
  standInFor(path: string): Buffer | undefined {
    return this.standIns.get(path)
  }

  /** The files as a project in `folder` sees them. */
  view(folder: string): Files {
    let whole: string[] | undefined
    const located = new Map<string, string>()
    return {
      list: (scope) =>
        scope === 'repository'
          ? (whole ??= this.checkout.trackedFiles.map((path) => posix.relative(`/${folder}`, `/${path}`)))
          : this.trackedIn(folder),
      read: (path, state) => {
        const real = located.get(path) ?? this.locate(folder, path)
        located.set(path, real)
        return (state === 'unedited' ? undefined : this.edited.get(real)) ?? this.original(real)?.text
      },
    }
  }

  locate(folder: string, path: string): string {
    return this.disk.locate(isAbsolute(path) ? path : posix.join(folder, path))
  }

  edit(folder: string, path: string, text: string): void {
    this.edited.set(this.locate(folder, path), text)
  }

  writes(): Write[] {
    return [...this.edited]
      .filter(([path, text]) => text !== this.original(path)?.text)
      .map(([path, text]) => ({
        path,
        bytes: (this.original(path) ?? this.decode(path, Buffer.alloc(0))).encode(text),
      }))
  }

  unedited(path: string): Buffer | undefined {
    return this.standIns.has(path) ? this.standIns.get(path) : this.disk.read(path)
  }

  /** Reads some version of the file at `path`. */
  decode(path: string, bytes: Buffer): Decoded {
    return decode(bytes, {
      path,
      required: () => this.disk.encodingOf(path),
      fallback: () =>
        this.encoding ??
        // Editors are told utf-8 for all files, whatever the old ones are in; only the other code page says much.
        (editorCharset(path, (config) => this.disk.read(config)?.toString()) === 'latin1' ? 'windows-1252' : undefined),
    })
  }

  /** Reads a commit's message, which git leaves as it is where the commit names no encoding. */
  readonly readMessage = (bytes: Buffer, commit: string): string => {
    const decoded = decode(bytes, { fallback: () => this.encoding })
    if (decoded.page) this.legacyMessages.set(commit, decoded)
    return decoded.text
  }

  /**
   * Makes sure that `text`, which is going to be published, and the planned edits do not rest on a doubtful encoding.
   * Throws where one is unknown, and returns a notice for each that is assumed.
   */
  vouchFor(text: string): Problem[] {
    const files = [...this.originals].flatMap(([file, decoded]) => (decoded?.page ? { file, decoded } : []))
    if (files.length + this.legacyMessages.size === 0) return []
    const used = new Set(foreignWords(text))
    const problems = files.flatMap(({ file, decoded }) => {
      const doubts = doubtsAbout(decoded, { file }, used)
      if (doubts.length > 0 || !decoded.isGuess) return doubts
      const known = new Set(foreignWords(decoded.text))
      const added = foreignWords(this.edited.get(file) ?? '').find((word) => !known.has(word))
      return added === undefined ? [] : guessed({ file }, added)
    })
    for (const [commit, decoded] of this.legacyMessages) problems.push(...doubtsAbout(decoded, { commit }, used))
    if (problems.some(isError)) throw new ProblemError(...problems)
    return problems
  }

  /** A folder's files are sorted into all its subfolders at once, so that many packages cost one pass. */
  private trackedIn(folder: string): readonly string[] {
    if (folder === '.') return this.checkout.trackedFiles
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

  private original(path: string): Decoded | undefined {
    if (!this.originals.has(path)) {
      if (this.disk.isTooLarge(path)) {
        const message = `${path} is larger than ${MOST_MEGABYTES} MB, the most that nextcut reads.`
        fail('file-too-large', message, 'Split it, or leave it out of the release.', { file: path })
      }
      const bytes = this.unedited(path)
      this.originals.set(path, bytes && this.decode(path, bytes))
    }
    return this.originals.get(path)
  }
}
