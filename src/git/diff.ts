import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { devNull, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fail } from '../common/problem.ts'
import { complaintOf, Git } from './git.ts'

export interface TextChange {
  path: string
  /** Absent for a new file. */
  before?: string
  /** Absent for a deleted file. */
  after?: string
}

/** Unified diffs, one per change. git makes them, as it stays fast where thousands of lines are added. */
export async function diffTexts(git: Git, changes: readonly TextChange[]): Promise<{ path: string; diff: string }[]> {
  if (changes.length === 0) return []
  const folder = mkdtempSync(join(tmpdir(), 'nextcut-'))
  try {
    for (const side of ['before', 'after'] as const) {
      mkdirSync(join(folder, side))
      changes.forEach((change, index) => writeFileSync(join(folder, side, String(index)), change[side] ?? ''))
    }
    const plain = { GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1', GIT_DIR: devNull }
    const flags = [
      '--no-index',
      '--no-prefix',
      '--no-color',
      '--no-ext-diff',
      '--no-textconv',
      '--no-renames',
      '--text',
    ]
    const output = await new Git(folder, git.env).attempt(['diff', ...flags, 'before', 'after'], { env: plain })
    if (output.code > 1 || (output.code === 1 && output.stdout.length === 0)) {
      fail('git-failed', `git diff failed: ${complaintOf(output)}`, 'Mend what git reports, then run again.')
    }
    const parts = `\n${output.stdout.toString()}`.slice(0, -1).split('\ndiff --git before/').slice(1)
    const hunks = new Map(parts.map((part) => [Number.parseInt(part), `${part.slice(part.indexOf('\n@@') + 1)}\n`]))
    return changes.map(({ path, before, after }, index) => ({
      path,
      diff: `--- ${label('a', path, before)}\n+++ ${label('b', path, after)}\n${hunks.get(index) ?? ''}`,
    }))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

function label(side: string, path: string, text: string | undefined): string {
  if (text === undefined) return '/dev/null'
  return /["\\\t\n\r]/.test(path) ? JSON.stringify(`${side}/${path}`) : `${side}/${path}`
}
