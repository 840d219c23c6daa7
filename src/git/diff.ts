import { mkdirSync, writeFileSync } from 'node:fs'
import { devNull } from 'node:os'
import { join } from 'node:path'
import { fail } from '../common/problem.ts'
import { inScratchFolder } from '../common/scratch.ts'
import { complaintOf, Git } from './git.ts'

interface TextChange {
  path: string
  /** Absent for a new file. On either side, null stands for what is not text. */
  before?: string | null
  /** Absent for a deleted file. */
  after?: string | null
}

/** Unified diffs, one per change. git makes them, as it stays fast where thousands of lines are added. */
export async function diffTexts(git: Git, changes: readonly TextChange[]): Promise<{ path: string; diff: string }[]> {
  if (changes.length === 0) return []
  return inScratchFolder(async (folder) => {
    for (const side of ['before', 'after'] as const) {
      mkdirSync(join(folder, side))
      for (const [index, change] of changes.entries()) {
        if (!isBinary(change)) writeFileSync(join(folder, side, String(index)), change[side] ?? '')
      }
    }
    const plain = { GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1', GIT_DIR: devNull }
    const flags = '--no-index --no-prefix --no-color --no-ext-diff --no-textconv --no-renames --text'.split(' ')
    const output = await new Git(folder, git.env).attempt(['diff', ...flags, 'before', 'after'], { env: plain })
    if (output.code > 1 || (output.code === 1 && output.stdout.length === 0)) {
      fail('git-failed', `git diff failed: ${complaintOf(output)}`, 'Mend what git reports, then run again.')
    }
    const parts = `\n${output.stdout.toString()}`.slice(0, -1).split('\ndiff --git before/').slice(1)
    const hunks = new Map(parts.map((part) => [Number.parseInt(part), `${part.slice(part.indexOf('\n@@') + 1)}\n`]))
    return changes.map((change, index) => {
      const { path, before, after } = change
      const [from, to] = [label('a', path, before), label('b', path, after)]
      if (isBinary(change)) return { path, diff: `Binary files ${from} and ${to} differ\n` }
      return { path, diff: `--- ${from}\n+++ ${to}\n${hunks.get(index) ?? ''}` }
    })
  })
}

function isBinary({ before, after }: TextChange): boolean {
  return before === null || after === null
}

function label(side: string, path: string, text: TextChange['before']): string {
  if (text === undefined) return '/dev/null'
  return /["\\\t\n\r]/.test(path) ? JSON.stringify(`${side}/${path}`) : `${side}/${path}`
}
