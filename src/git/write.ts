import { copyFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Env } from '../common/env.ts'
import { isEnabled, type Checkout } from './checkout.ts'
import type { Git } from './git.ts'

const BOT = { NAME: 'github-actions[bot]', EMAIL: '41898282+github-actions[bot]@users.noreply.github.com' }

export interface NewCommit {
  parent: string
  /** Taken from the work tree. */
  paths: readonly string[]
  message: string
  signoff?: boolean
}

export interface NewTag {
  name: string
  commit: string
  message: string
  date: Date
  signed?: boolean
}

/**
 * Makes a commit without moving a branch or touching the index, so that a failure has nothing to undo.
 * No hook runs, so the commit is the one that the plan showed. Returns `parent` where the files are unchanged.
 */
export async function makeCommit(checkout: Checkout, { parent, paths, message, signoff }: NewCommit): Promise<string> {
  const { git, gitDir } = checkout
  const index = join(gitDir, `nextcut-index-${process.pid}`)
  const env = { ...identity(checkout), GIT_INDEX_FILE: index }
  try {
    copyFileSync(join(gitDir, 'index'), index)
    await git.bytes(['read-tree', '--reset', parent], { env })
    await stage(git, paths, env)
    const [tree, parentTree] = await Promise.all([
      git.line(['write-tree'], { env }),
      git.line(['rev-parse', `${parent}^{tree}`]),
    ])
    if (tree === parentTree) return parent
    const trailer = signoff ? `\n\nSigned-off-by: ${await committer(git, env)}` : ''
    const sign = isEnabled(checkout, 'commit.gpgsign') ? ['-S'] : []
    return await git.line(['commit-tree', ...sign, '-p', parent, tree], {
      env,
      config: [['i18n.commitEncoding', 'UTF-8']],
      input: `${message}${trailer}\n`,
    })
  } finally {
    rmSync(index, { force: true })
  }
}

/** Makes an annotated tag, and returns its id. */
export async function makeTag(checkout: Checkout, { name, commit, message, date, signed }: NewTag): Promise<string> {
  const env = { ...identity(checkout), GIT_COMMITTER_DATE: `@${Math.floor(date.getTime() / 1000)} +0000` }
  const kind = signed || isEnabled(checkout, 'tag.forcesignannotated') ? '--sign' : '--annotate'
  await checkout.git.bytes(['tag', kind, '--cleanup=verbatim', '--file=-', '--', name, commit], { env, input: message })
  return checkout.git.line(['rev-parse', `refs/tags/${name}`])
}

export async function stage(git: Git, paths: readonly string[], env?: Env): Promise<void> {
  const input = paths.map((path) => `${path}\0`).join('')
  await git.bytes(['update-index', '--add', '--remove', '-z', '--stdin'], { env, input })
}

async function committer(git: Git, env: Env): Promise<string> {
  const ident = await git.line(['var', 'GIT_COMMITTER_IDENT'], { env })
  return ident.slice(0, ident.lastIndexOf('>') + 1)
}

/** The Actions bot, for whatever git has not been told. */
function identity({ git, config }: Checkout): Env {
  const missing = ['AUTHOR', 'COMMITTER'].flatMap((role) =>
    Object.entries(BOT).flatMap(([field, value]) => {
      const variable = `GIT_${role}_${field}`
      const configured = [role, 'user'].some((section) => config.get(`${section}.${field}`.toLowerCase()))
      return configured || git.env[variable] || git.env[field === 'EMAIL' ? field : variable] ? [] : [[variable, value]]
    }),
  )
  return Object.fromEntries(missing) as Env
}
