import type { Checkout } from './checkout.ts'
import { items, type Git } from './git.ts'
import { readObjects } from './objects.ts'
import { commitTree, withIndexOf } from './write.ts'

/** Makes the same change on top of `onto`, by the same author. Undefined where it conflicts. */
export async function replayCommit(checkout: Checkout, sha: string, onto: string): Promise<string | undefined> {
  const { git } = checkout
  const patch = await git.bytes(['diff-tree', '-p', '--binary', '--full-index', `${sha}^`, sha])
  const tree = await withIndexOf(checkout, onto, async (env) => {
    const applied =
      patch.length === 0 ||
      (await git.attempt(['apply', '--cached', '--3way', '--whitespace=nowarn'], { env, input: patch })).code === 0
    return applied ? git.line(['write-tree'], { env }) : undefined
  })
  if (!tree) return undefined
  const about = await git.text([
    'log',
    '-1',
    '--no-show-signature',
    '--encoding=UTF-8',
    '--format=%an%x00%ae%x00%aI%x00%B',
    sha,
    '--',
  ])
  const [name, email, date, message = ''] = about.split('\0')
  const author = { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email, GIT_AUTHOR_DATE: date }
  return commitTree(checkout, { tree, parent: onto, message: message.trimEnd() }, author)
}

/** What differs between two trees, with each file as `to` has it. A deleted file has no `content`. */
export async function changedFiles(
  git: Git,
  from: string,
  to: string,
): Promise<{ path: string; mode: string; content?: Buffer }[]> {
  const fields = items(await git.text(['diff-tree', '-r', '-z', '--no-renames', from, to]), '\0')
  const changes = fields.flatMap((field, index) => {
    const [oldMode = '', newMode = '', , id = '', status] = field.slice(1).split(' ')
    return index % 2 === 0 ? [{ path: fields[index + 1] ?? '', mode: status === 'D' ? oldMode : newMode, id }] : []
  })
  const blobs = await readObjects(
    git,
    changes.map(({ id }) => id),
  )
  return changes.map(({ path, mode, id }) => ({ path, mode, content: blobs.get(id)?.content }))
}
