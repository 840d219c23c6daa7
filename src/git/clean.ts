import { inScratchFolder } from '../common/scratch.ts'
import { items, type Git } from './git.ts'

export interface FileChange {
  path: string
  /** The blob that the file has now. */
  before?: Buffer
  after?: Buffer
}

const ATTRIBUTES = ['text', 'eol', 'filter', 'ident', 'working-tree-encoding']

/** How git converts a file on its way into a commit. */
interface Conversion {
  text?: string
  eol?: string
  /** More than its line ends may change. */
  isFiltered: boolean
}

export async function readConversions(git: Git, files: readonly { path: string }[]): Promise<Conversion[]> {
  if (files.length === 0) return []
  const input = files.map(({ path }) => `${path}\0`).join('')
  const fields = items(await git.text(['check-attr', '-z', '--stdin', ...ATTRIBUTES], { input }), '\0')
  const values = fields.filter((_, at) => at % 3 === 2).map((value) => (value === 'unspecified' ? undefined : value))
  return files.map((_, at) => {
    const [text, eol, ...filters] = values.slice(at * ATTRIBUTES.length, (at + 1) * ATTRIBUTES.length)
    return { text, eol, isFiltered: filters.some((filter) => filter && filter !== 'unset') }
  })
}

/** Turns each `after` from the work tree's bytes into the blob that `git add` would make, and stores nothing. */
export async function asCommitted(git: Git, changes: readonly FileChange[], known?: readonly Conversion[]) {
  const conversions = known ?? (await readConversions(git, changes))
  const cleaned: FileChange[] = []
  for (const [at, { path, before, after }] of changes.entries()) {
    const { text, eol, isFiltered } = conversions[at] ?? {}
    // Unless a file is declared to be text, git keeps the CRLFs of one that was committed with them.
    const keepsEnds = !after?.includes('\r\n') || (before?.includes('\r\n') && (text ? text !== 'set' : !eol))
    const isKept = !after || (keepsEnds && !isFiltered)
    cleaned.push({ path, before, after: isKept ? after : await clean(git, path, after) })
  }
  return cleaned
}

function clean(git: Git, path: string, input: Buffer): Promise<Buffer> {
  return inScratchFolder(async (folder) => {
    const env = { GIT_OBJECT_DIRECTORY: folder }
    const id = await git.line(['hash-object', '-w', '--stdin', `--path=${path}`], { env, input })
    return git.bytes(['cat-file', 'blob', id], { env })
  })
}
