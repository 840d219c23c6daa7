import { chmodSync, cpSync, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { dirname, join } from 'node:path'
import { digest, digestOfFile } from '../common/digest.ts'
import { readIfFile } from '../common/paths.ts'
import { fail } from '../common/problem.ts'
import { scratchFolder, type Checkout } from '../git/checkout.ts'
import { items } from '../git/git.ts'
import type { Write } from './tree.ts'

interface TouchedFile {
  path: string
  /** In base64. Absent where there was no file. */
  before?: string
  mode?: number
  /** Digests of what the release has put there. Anything else is the user's work. */
  ours: string[]
}

/** What a release has done to the clone so far. Each thing is noted before it is done. */
interface Entries {
  pid: number
  host: string
  /** HEAD when the run began. */
  head: string
  files: TouchedFile[]
  tags: string[]
  /** The commit that the tags are on. */
  commit?: string
  /** A push has begun: it has landed if the remote has `ref` at `id`. */
  push?: { remote: string; ref: string; id: string }
  /** Where to go back to, after a visit to a tagged commit. */
  returnTo?: string
}

export interface Leftovers {
  /** What each file held before. */
  files: Map<string, Buffer | undefined>
  tags: string[]
}

/** Lets a failed release be undone, by this run or, after a kill, by the next. It also keeps a second run out. */
export class Journal {
  readonly entries: Entries
  private readonly checkout: Checkout
  private readonly byPath = new Map<string, TouchedFile>()
  private readonly own = new Set<string>()

  private constructor(checkout: Checkout, entries: Entries) {
    this.checkout = checkout
    this.entries = entries
  }

  static begin(checkout: Checkout): Journal {
    const entries = { pid: process.pid, host: hostname(), head: checkout.head, files: [], tags: [] }
    mkdirSync(scratchFolder(checkout), { recursive: true })
    try {
      writeFileSync(fileOf(checkout), JSON.stringify(entries), { flag: 'wx' })
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code === 'EEXIST') refuseSecondRun(checkout)
      throw thrown
    }
    return new Journal(checkout, entries)
  }

  static find(checkout: Checkout): Journal | undefined {
    const text = readIfFile(fileOf(checkout))?.toString()
    // Empty where the run was killed as it began.
    const nothingDone = { pid: process.pid, host: hostname(), head: checkout.head, files: [], tags: [] }
    return text === undefined ? undefined : new Journal(checkout, text ? (JSON.parse(text) as Entries) : nothingDone)
  }

  refuseIfLive(): void {
    const { pid, host } = this.entries
    if (host === hostname() && pid !== process.pid && isAlive(pid)) refuseSecondRun(this.checkout)
  }

  note(changes: Partial<Entries>): void {
    Object.assign(this.entries, changes)
    const file = fileOf(this.checkout)
    writeFileSync(`${file}.new`, JSON.stringify(this.entries))
    renameSync(`${file}.new`, file)
  }

  write(writes: readonly Write[]): void {
    this.claim(writes)
    for (const { path, bytes } of writes) this.touched(path, () => this.read(path)).ours.push(digest(bytes))
    this.note({})
    for (const { path, bytes } of writes) this.put(path, bytes)
  }

  /** Marks files as written by nextcut itself, and not by a command. */
  claim(writes: readonly Write[]): void {
    for (const { path } of writes) this.own.add(path)
  }

  /** Keeps copies of uncommitted files, and of the index, before commands run that may change them. */
  backUp(paths: readonly string[]): void {
    for (const path of paths) this.touched(path, () => this.read(path))
    this.note({})
    cpSync(join(this.checkout.gitDir, 'index'), join(scratchFolder(this.checkout), 'index-before'), {
      preserveTimestamps: true,
    })
  }

  has(path: string): boolean {
    return this.byPath.has(path)
  }

  /** Notes a file that a command has changed. `before` is what it held, unless that is noted already. */
  adopt(path: string, before: Buffer | undefined, mode: number | undefined): void {
    const isKnown = this.has(path)
    const file = this.touched(path, () => before)
    if (!isKnown) file.mode = mode
    file.ours.push(digestOfFile(join(this.checkout.root, path)))
  }

  /** The touched files that still hold what the release put there, and that no commit has changed since. */
  async filesStillOurs(): Promise<TouchedFile[]> {
    const { git, head } = this.checkout
    const args = ['diff-tree', '-r', '-z', '--name-only', this.entries.head, head]
    const committed = new Set(head === this.entries.head ? [] : items(await git.text(args), '\0'))
    // A kill between opening a file and writing it leaves it empty.
    const empty = digest(Buffer.alloc(0))
    return this.entries.files.filter(
      ({ path, ours }) =>
        !committed.has(path) && [empty, ...ours].includes(digestOfFile(join(this.checkout.root, path))),
    )
  }

  restore(files: readonly TouchedFile[] = this.entries.files): void {
    for (const { path, before, mode } of files) {
      const bytes = bytesOf(before)
      if (digest(bytes) !== digestOfFile(join(this.checkout.root, path))) this.put(path, bytes)
      if (mode !== undefined && this.modeOf(path) !== mode) chmodSync(join(this.checkout.root, path), mode)
    }
  }

  /** The new files of commands stay, as they may be what was built. */
  restoreTracked(): void {
    this.restore(this.entries.files.filter(({ path, before }) => before !== undefined || this.own.has(path)))
  }

  restoreIndex(): void {
    const copy = join(scratchFolder(this.checkout), 'index-before')
    if (existsSync(copy)) renameSync(copy, join(this.checkout.gitDir, 'index'))
  }

  end(): void {
    rmSync(scratchFolder(this.checkout), { recursive: true, force: true })
  }

  private touched(path: string, before: () => Buffer | undefined): TouchedFile {
    let file = this.byPath.get(path)
    if (!file) {
      file = { path, before: before()?.toString('base64'), mode: this.modeOf(path), ours: [] }
      this.entries.files.push(file)
      this.byPath.set(path, file)
    }
    return file
  }

  private read(path: string): Buffer | undefined {
    return readIfFile(join(this.checkout.root, path))
  }

  private modeOf(path: string): number | undefined {
    return statSync(join(this.checkout.root, path), { throwIfNoEntry: false })?.mode
  }

  private put(path: string, bytes: Buffer | undefined): void {
    const file = join(this.checkout.root, path)
    if (bytes) {
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, bytes)
    } else rmSync(file, { force: true })
  }
}

export async function findLeftovers(checkout: Checkout): Promise<Leftovers> {
  const journal = Journal.find(checkout)
  const files = (await journal?.filesStillOurs()) ?? []
  const isAdopted = journal?.entries.commit === checkout.head && journal.entries.head !== checkout.head
  return {
    files: new Map(files.map(({ path, before }) => [path, bytesOf(before)])),
    tags: journal && !isAdopted ? journal.entries.tags : [],
  }
}

function fileOf(checkout: Checkout): string {
  return join(scratchFolder(checkout), 'journal.json')
}

function bytesOf(base64: string | undefined): Buffer | undefined {
  return base64 === undefined ? undefined : Buffer.from(base64, 'base64')
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function refuseSecondRun(checkout: Checkout): never {
  const help = `Wait for it to end. If there is none, delete ${scratchFolder(checkout)} and check git status.`
  fail('already-running', 'Another release is under way in this clone.', help)
}
