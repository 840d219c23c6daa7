import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { items, type Git } from './git.ts'

export interface DirtyFile {
  /** Relative to the repository's root. */
  path: string
  state: 'staged' | 'modified' | 'deleted' | 'untracked' | 'conflicted'
  /** Set where HEAD has the file with other permissions than the work tree. */
  committedMode?: number
}

export interface Status {
  /** Absent before the first commit. */
  head?: string
  /** Absent on a detached HEAD. */
  branch?: string
  dirty: DirtyFile[]
  /** A merge, rebase or the like that is under way. */
  operation?: string
}

const OPERATIONS = {
  MERGE_HEAD: 'merge',
  'rebase-merge': 'rebase',
  'rebase-apply': 'rebase',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
}

/** How many fields stand before the path, by the kind of entry. */
const FIELDS_BEFORE_PATH: Record<string, number> = { '1': 8, u: 10, '?': 1 }

export async function readStatus(git: Git, gitDir: string): Promise<Status> {
  const flags = ['--porcelain=v2', '-z', '--branch', '--no-ahead-behind', '--no-renames', '--untracked-files=all']
  const operation = Object.entries(OPERATIONS).find(([file]) => existsSync(join(gitDir, file)))?.[1]
  const status: Status = { dirty: [], operation }
  for (const entry of items(await git.text(['status', ...flags]), '\0')) {
    const fields = entry.split(' ')
    const [kind = '', second = '', third = ''] = fields
    if (kind !== '#') {
      const [, , , inHead = '', , inWorkTree] = fields
      const isRemoded = kind === '1' && inHead.startsWith('100') && inHead !== inWorkTree
      const path = fields.slice(FIELDS_BEFORE_PATH[kind]).join(' ')
      status.dirty.push({
        path,
        state: stateOf(kind, second),
        committedMode: isRemoded ? parseInt(inHead, 8) : undefined,
      })
    } else if (second === 'branch.oid' && third !== '(initial)') status.head = third
    else if (second === 'branch.head' && third !== '(detached)') status.branch = third
  }
  return status
}

/** Those of `paths` that differ from the index, whatever git has been told to assume of them. */
export async function hiddenEdits(git: Git, paths: readonly string[]): Promise<string[]> {
  if (paths.length === 0) return []
  const wanted = new Set(paths)
  const hidden = []
  for (const entry of items(await git.text(['ls-files', '-z', '--stage']), '\0')) {
    const [, id] = entry.split(' ', 2)
    const path = entry.slice(entry.indexOf('\t') + 1)
    if (!wanted.has(path)) continue
    // A file that a sparse checkout leaves out cannot be hashed, and has no edits.
    const { code, stdout } = await git.attempt(['hash-object', '--', path])
    if (code === 0 && stdout.toString().trim() !== id) hidden.push(path)
  }
  return hidden
}

function stateOf(kind: string, [index, workTree]: string): DirtyFile['state'] {
  if (kind === '?') return 'untracked'
  if (kind === 'u') return 'conflicted'
  if (index !== '.') return 'staged'
  return workTree === 'D' ? 'deleted' : 'modified'
}
