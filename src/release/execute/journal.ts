import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { digest, digestOfFile } from '../../common/digest.ts'
import { isLink, readIfFile } from '../../common/paths.ts'
import { fail, notice, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { scratchFolder, type Checkout } from '../../git/checkout.ts'
import type { DirtyFile } from '../../git/status.ts'
import { bytesBefore, emptyJournal, journalPath, type JournalFile, type TouchedFile } from '../state/journal-file.ts'

/**
 * Every change to the work tree's files goes through here, so that this run, or after a kill the next, can undo it.
 * Bytes that nextcut did not write are copied aside before they are replaced. It also keeps a second run out.
 */
export class Journal {
  readonly entries: JournalFile
  private readonly checkout: Checkout
  private readonly byPath: Map<string, TouchedFile>
  private copies?: { folder: string; paths: Set<string> }

  constructor(checkout: Checkout, entries: JournalFile) {
    this.checkout = checkout
    this.entries = entries
    this.byPath = new Map(entries.files.map((file) => [file.path, file]))
  }

  static begin(checkout: Checkout): Journal {
    const entries = emptyJournal(checkout)
    mkdirSync(scratchFolder(checkout), { recursive: true })
    try {
      writeFileSync(journalPath(checkout), JSON.stringify(entries), { flag: 'wx' })
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code === 'EEXIST') refuseSecondRun(checkout)
      throw thrown
    }
    return new Journal(checkout, entries)
  }

  readonly note = (changes: Partial<JournalFile> = {}): void => {
    Object.assign(this.entries, changes)
    const file = journalPath(this.checkout)
    writeFileSync(`${file}.new`, JSON.stringify(this.entries))
    renameSync(`${file}.new`, file)
  }

  /** `isInGit` tells the files whose present content git can give back. */
  write(writes: readonly { path: string; bytes?: Buffer }[], isInGit: (path: string) => boolean): void {
    for (const { path, bytes } of writes) {
      const file = this.touched(path)
      const now = this.read(path)
      const safe = [...(isInGit(path) ? [digest(bytesBefore(file))] : []), ...(file.written ?? [])]
      if (now && !safe.includes(digest(now)) && losesLines(now, bytes)) this.keepCopy(path)
      file.ours.push(digest(bytes))
      file.written = [...(file.written ?? []), digest(bytes)]
    }
    this.note()
    for (const { path, bytes } of writes) this.put(path, bytes)
  }

  /** Remembers uncommitted files, and the index, before commands run that may change them. */
  backUp(files: readonly DirtyFile[]): void {
    for (const { path, state } of files) this.touched(path).isUntracked = state === 'untracked'
    this.note()
    cpSync(join(this.checkout.gitDir, 'index'), this.indexCopy, { preserveTimestamps: true })
  }

  has(path: string): boolean {
    return this.byPath.has(path)
  }

  /** Notes a file that changed while a command ran. `was` is how it began, unless that is noted already. */
  noteChange(path: string, was: { bytes?: Buffer; mode?: number }): void {
    this.touched(path, was).ours.push(this.digestOf(path))
  }

  /** Whether a file holds something that the journal has not seen. */
  isUnseen(path: string): boolean {
    const file = this.byPath.get(path)
    return file !== undefined && ![digest(bytesBefore(file)), ...file.ours].includes(this.digestOf(path))
  }

  restore(files: readonly TouchedFile[] = this.entries.files): void {
    for (const file of files) {
      const { path, mode, written = [] } = file
      const [bytes, now] = [bytesBefore(file), this.digestOf(path)]
      if (digest(bytes) !== now) {
        if (![digest(undefined), digest(Buffer.alloc(0)), ...written].includes(now)) this.keepCopy(path)
        this.put(path, bytes)
      }
      if (mode !== undefined && this.modeOf(path) !== mode) chmodSync(join(this.checkout.root, path), mode)
    }
  }

  /** Untracked files stay as the commands left them, as they may be what was built. */
  restoreTracked(): void {
    this.restore(this.entries.files.filter((file) => file.written ?? (file.before !== undefined && !file.isUntracked)))
  }

  restoreIndex(): void {
    if (existsSync(this.indexCopy)) renameSync(this.indexCopy, join(this.checkout.gitDir, 'index'))
  }

  readonly keepCopy = (path: string): void => {
    const { root, gitDir } = this.checkout
    mkdirSync(join(gitDir, 'nextcut-kept'), { recursive: true })
    this.copies ??= { folder: mkdtempSync(join(gitDir, 'nextcut-kept', 'run-')), paths: new Set() }
    let copy = join(this.copies.folder, path)
    while (existsSync(copy)) copy += '.later'
    cpSync(join(root, path), copy, { preserveTimestamps: true })
    this.copies.paths.add(path)
  }

  /** Says where the copies are. After a release that went well, they are nearly always a command's output. */
  copiesKept(hasFailed: boolean): Problem[] {
    if (!this.copies) return []
    const message = `${listed([...this.copies.paths], 'and', 5)} held work that is not nextcut's. It was replaced, and a copy is in ${this.copies.folder}.`
    return [
      (hasFailed ? warning : notice)('work-kept', message, 'Copy back what is yours, and then delete that folder.'),
    ]
  }

  end(): void {
    rmSync(scratchFolder(this.checkout), { recursive: true, force: true })
  }

  private get indexCopy(): string {
    return join(scratchFolder(this.checkout), 'index-before')
  }

  private touched(path: string, was?: { bytes?: Buffer; mode?: number }): TouchedFile {
    let file = this.byPath.get(path)
    if (!file) {
      const { bytes, mode } = was ?? { bytes: this.read(path), mode: this.modeOf(path) }
      file = { path, before: bytes?.toString('base64'), mode, ours: [] }
      this.entries.files.push(file)
      this.byPath.set(path, file)
    }
    return file
  }

  private read(path: string): Buffer | undefined {
    return readIfFile(join(this.checkout.root, path))
  }

  private digestOf(path: string): string {
    return digestOfFile(join(this.checkout.root, path))
  }

  private modeOf(path: string): number | undefined {
    return statSync(join(this.checkout.root, path), { throwIfNoEntry: false })?.mode
  }

  private put(path: string, bytes: Buffer | undefined): void {
    const file = join(this.checkout.root, path)
    // A link that a command has put in its place may lead anywhere.
    if (!bytes || isLink(file)) rmSync(file, { force: true })
    if (!bytes) return
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, bytes)
  }
}

/** A changelog that only gains an entry needs no copy. */
function losesLines(before: Buffer, after: Buffer | undefined): boolean {
  const kept = new Set(after?.toString('latin1').split('\n'))
  return before
    .toString('latin1')
    .split('\n')
    .some((line) => !kept.has(line))
}

export function refuseSecondRun(checkout: Checkout): never {
  const help = `Wait for it to end. If there is none, delete ${scratchFolder(checkout)} and check git status.`
  fail('already-running', 'Another release is under way in this clone.', help)
}
