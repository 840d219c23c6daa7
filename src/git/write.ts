import { chmodSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { devNull } from 'node:os'
import { dirname, join } from 'node:path'
import type { Env } from '../common/env.ts'
import { error, type Problem } from '../common/problem.ts'
import { inScratchFolder } from '../common/scratch.ts'
import { isEnabled, scratchFolder, type Checkout } from './checkout.ts'
import { complaintOf, Git } from './git.ts'

const BOT = { NAME: 'github-actions[bot]', EMAIL: '41898282+github-actions[bot]@users.noreply.github.com' }

interface NewCommit {
  parent: string
  tree: string
  message: string
  signoff?: boolean
}

interface NewTag {
  name: string
  commit: string
  message: string
  date: Date
  signed?: boolean
}

/** The tree of `parent`, with these files as the work tree has them. */
export function writeTree(checkout: Checkout, parent: string, paths: readonly string[]): Promise<string> {
  const { git } = checkout
  return withIndexOf(checkout, parent, async (env) => {
    await git.bytes(['update-index', '--add', '--remove', '-z', '--stdin'], { env, input: nulEnded(paths) })
    return git.line(['write-tree'], { env })
  })
}

/** The same for files that are not in the work tree. One without `bytes` is deleted. */
export function writeTreeWith(
  checkout: Checkout,
  parent: string,
  files: readonly { path: string; bytes?: Buffer }[],
): Promise<string> {
  return inScratchFolder((folder) => {
    for (const { path, bytes } of files) {
      if (!bytes) continue
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), bytes)
      chmodSync(join(folder, path), statSync(join(checkout.root, path), { throwIfNoEntry: false })?.mode ?? 0o644)
    }
    const git = new Git(folder, { ...checkout.git.env, GIT_DIR: checkout.gitDir, GIT_WORK_TREE: folder })
    const paths = files.map(({ path }) => path)
    return writeTree({ ...checkout, git }, parent, paths)
  })
}

/** Runs `work` on a scratch index that holds `commit`. */
export async function withIndexOf<T>(checkout: Checkout, commit: string, work: (env: Env) => Promise<T>): Promise<T> {
  const env = { GIT_INDEX_FILE: join(scratchFolder(checkout), 'index') }
  try {
    await checkout.git.bytes(['read-tree', commit], { env })
    return await work(env)
  } finally {
    rmSync(env.GIT_INDEX_FILE, { force: true })
  }
}

/**
 * Makes a commit without moving a branch or touching the index, so that a failure has nothing to undo.
 * No hook runs, so the commit is the one that the plan showed.
 */
export async function commitTree(checkout: Checkout, commit: NewCommit, author?: Env): Promise<string> {
  const { git } = checkout
  const env = { ...identity(checkout), ...author }
  const trailer = commit.signoff ? `\n\nSigned-off-by: ${await committer(git, env)}` : ''
  const sign = isEnabled(checkout, 'commit.gpgsign') ? ['-S'] : []
  return git.line(['commit-tree', ...sign, '-p', commit.parent, commit.tree], {
    env,
    config: [['i18n.commitEncoding', 'UTF-8']],
    input: `${commit.message}${trailer}\n`,
  })
}

/** Makes an annotated tag, and returns its id. */
export async function makeTag(checkout: Checkout, { name, commit, message, date, signed }: NewTag): Promise<string> {
  const env = { ...identity(checkout), GIT_COMMITTER_DATE: `@${Math.floor(date.getTime() / 1000)} +0000` }
  const kind = signed || isEnabled(checkout, 'tag.forcesignannotated') ? '--sign' : '--annotate'
  // From a pipe, a git that outlives this process would take whatever part of the message had arrived.
  const file = join(scratchFolder(checkout), 'tag-message')
  writeFileSync(file, message)
  await checkout.git.bytes(['tag', kind, '--cleanup=verbatim', `--file=${file}`, '--', name, commit], { env })
  return checkout.git.line(['rev-parse', `refs/tags/${name}`])
}

/** Fails where git is set to sign and cannot. It leaves only an object that nothing refers to. */
export async function checkSigning(
  checkout: Checkout,
  signs: { commit: boolean; tag?: { signed?: boolean } },
): Promise<Problem[]> {
  const signsTag =
    signs.tag && (signs.tag.signed || ['tag.gpgsign', 'tag.forcesignannotated'].some((key) => isEnabled(checkout, key)))
  if (!signsTag && !(signs.commit && isEnabled(checkout, 'commit.gpgsign'))) return []
  const args = ['commit-tree', '-S', `${checkout.head}^{tree}`]
  const output = await checkout.git.attempt(args, { env: identity(checkout), input: 'probe\n' })
  const help = "Make the key available, and name it in git's user.signingkey (with gpg.format = ssh for an SSH key)."
  return output.code === 0 ? [] : [error('signing-failed', `git cannot sign: ${complaintOf(output)}`, help)]
}

/** Moves HEAD to a commit that was made from the work tree, and brings the index along. */
export async function adoptCommit(git: Git, from: string, to: string): Promise<void> {
  if (from === to) return
  await git.bytes(['update-ref', '-m', 'nextcut: release', 'HEAD', to])
  const changed = await git.text(['diff-tree', '-r', '-z', '--name-only', '--no-renames', from, to])
  await git.bytes(['reset', '--quiet', to, '--pathspec-from-file=-', '--pathspec-file-nul'], {
    input: changed,
    env: { GIT_LITERAL_PATHSPECS: '1' },
  })
}

/** Moves HEAD and the work tree on. It refuses to overwrite an uncommitted change. */
export async function fastForward(git: Git, to: string): Promise<void> {
  const flags = ['--quiet', '--ff-only', '--no-autostash', '--no-verify-signatures', '--no-overwrite-ignore']
  await git.bytes(['merge', ...flags, to], QUIETLY)
}

/** `target` is a branch's name, or a commit to detach at. */
export async function switchTo(git: Git, target: string): Promise<void> {
  await git.bytes(['checkout', '--quiet', '--no-overwrite-ignore', target, '--'], QUIETLY)
}

const QUIETLY = {
  config: [
    ['core.hooksPath', devNull],
    ['maintenance.auto', 'false'],
  ],
} as const

function nulEnded(paths: readonly string[]): string {
  return paths.map((path) => `${path}\0`).join('')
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
