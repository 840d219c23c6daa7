import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inScratchFolder } from '../common/scratch.ts'
import type { Checkout } from './checkout.ts'
import { items, refuseFailure, type Git } from './git.ts'
import { readObjects } from './objects.ts'
import { commitTree, withIndexOf } from './write.ts'

/** The tree that the same change gives on top of `onto`. Undefined where it conflicts. */
export async function replayTree(checkout: Checkout, sha: string, onto: string): Promise<string | undefined> {
  const { git } = checkout
  const input = await git.bytes(['diff-tree', '-p', '--binary', '--full-index', `${sha}^`, sha])
  return withIndexOf(checkout, onto, async (env) => {
    const args = ['apply', '--cached', '--3way', '--whitespace=nowarn']
    const applied = input.length === 0 || (await git.attempt(args, { env, input })).code === 0
    return applied ? git.line(['write-tree'], { env }) : undefined
  })
}

/** The same as a commit, by the same author. */
export async function replayCommit(checkout: Checkout, sha: string, onto: string): Promise<string | undefined> {
  const { git } = checkout
  const tree = await replayTree(checkout, sha, onto)
  if (!tree) return undefined
  const format = '--format=%an%x00%ae%x00%aI%x00%B'
  const about = await git.text(['log', '-1', '--no-show-signature', '--encoding=UTF-8', format, sha, '--'])
  const [name, email, date, message = ''] = about.split('\0')
  const author = { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email, GIT_AUTHOR_DATE: date }
  return commitTree(checkout, { tree, parent: onto, message: message.trimEnd() }, author)
}

/** Makes the change from `from` to `to` in another version of that file. Undefined where it conflicts. */
export function replayText(git: Git, from: Buffer, to: Buffer, onto: Buffer): Promise<Buffer | undefined> {
  return inScratchFolder(async (folder) => {
    const versions = Object.entries({ onto, from, to }).map(([name, bytes]) => ({ file: join(folder, name), bytes }))
    for (const { file, bytes } of versions) writeFileSync(file, bytes)
    const args = ['merge-file', '--stdout', ...versions.map(({ file }) => file)]
    const output = await git.attempt(args)
    // It exits with the number of conflicts, or 255 for a binary file.
    if (output.code === 128) refuseFailure(args, output)
    return output.code === 0 ? output.stdout : undefined
  })
}

/** What differs between two trees. `id` is the blob that `to` has, and is absent for a deleted file. */
export async function differingFiles(git: Git, from: string, to: string) {
  const fields = items(await git.text(['diff-tree', '-r', '-z', '--no-renames', from, to]), '\0')
  return fields.flatMap((field, index) => {
    if (index % 2 === 1) return []
    const [oldMode = '', newMode = '', , id = '', status] = field.slice(1).split(' ')
    return { path: fields[index + 1] ?? '', ...(status === 'D' ? { mode: oldMode } : { mode: newMode, id }) }
  }) as { path: string; mode: string; id?: string }[]
}

/** The same, with each file's `content`. */
export async function changedFiles(git: Git, from: string, to: string) {
  const files = await differingFiles(git, from, to)
  const ids = files.flatMap(({ id }) => id ?? [])
  const blobs = await readObjects(git, ids)
  return files.map(({ path, mode, id = '' }) => ({ path, mode, content: blobs.get(id)?.content }))
}
