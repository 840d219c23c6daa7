import { hostname } from 'node:os'
import { join } from 'node:path'
import { digest, digestOfFile } from '../../common/digest.ts'
import { readIfFile } from '../../common/paths.ts'
import { scratchFolder, type Checkout } from '../../git/checkout.ts'
import { differingFiles } from '../../git/replay.ts'

export interface TouchedFile {
  path: string
  /** In base64. Absent where there was no file. */
  before?: string
  mode?: number
  /** Digests of what it has held while the release ran. Anything else is later work. */
  ours: string[]
  /** Those of `ours` that nextcut wrote itself. */
  written?: string[]
  isUntracked?: boolean
}

/** What a release has done to the clone so far. Each thing is noted before it is done. */
export interface JournalFile {
  pid: number
  host: string
  /** The commit that the work tree is at. */
  head: string
  /** HEAD when the run began, where the work tree has left it. */
  base?: string
  files: TouchedFile[]
  tags: string[]
  /** The commit that the tags are on. */
  commit?: string
  /** A push has begun: it has landed if the remote has `ref` at `id`. */
  push?: { remote: string; ref: string; id: string }
  /** Where to go back to, after a visit to another commit. */
  returnTo?: string
}

/** What a killed run left in the clone. */
export interface Leftovers {
  /** What each file held before. */
  files: ReadonlyMap<string, Buffer | undefined>
  tags: readonly string[]
}

export function journalPath(checkout: Checkout): string {
  return join(scratchFolder(checkout), 'journal.json')
}

export function emptyJournal({ head }: Checkout): JournalFile {
  return { pid: process.pid, host: hostname(), head, files: [], tags: [] }
}

export function readJournal(checkout: Checkout): JournalFile | undefined {
  const text = readIfFile(journalPath(checkout))?.toString()
  // Empty where the run was killed as it began.
  return text === undefined ? undefined : text ? (JSON.parse(text) as JournalFile) : emptyJournal(checkout)
}

export function bytesBefore({ before }: TouchedFile): Buffer | undefined {
  return before === undefined ? undefined : Buffer.from(before, 'base64')
}

/** The touched files that still hold what the killed run left there, and that no commit has changed since. */
export async function filesLeft({ git, head, root }: Checkout, journal: JournalFile): Promise<TouchedFile[]> {
  const committed = head === journal.head ? [] : await differingFiles(git, journal.head, head)
  const isCommitted = new Set(committed.map(({ path }) => path))
  // A kill between opening a file and writing it leaves it empty.
  const empty = digest(Buffer.alloc(0))
  return journal.files.filter(
    ({ path, ours }) => !isCommitted.has(path) && [empty, ...ours].includes(digestOfFile(join(root, path))),
  )
}

export async function findLeftovers(checkout: Checkout): Promise<Leftovers> {
  const journal = readJournal(checkout)
  const files = journal ? await filesLeft(checkout, journal) : []
  const isAdopted = journal?.commit === checkout.head && journal.head !== checkout.head
  return {
    files: new Map(files.map((file) => [file.path, bytesBefore(file)])),
    tags: journal && !isAdopted ? journal.tags : [],
  }
}
