import { showRawBytes } from '../../common/encoding/raw-bytes.ts'
import { asCommitted, readConversions, type FileChange } from '../../git/clean.ts'
import { diffTexts } from '../../git/diff.ts'
import { readObjects } from '../../git/objects.ts'
import { MOST_MEGABYTES } from '../../git/work-files.ts'
import type { FileDiff } from '../../api/result.ts'
import type { Repository } from '../survey/repository.ts'
import { isSameContent, type Write } from '../survey/tree.ts'

/** What the release commit will change. `included` are the user's uncommitted files that it takes in. */
export async function releaseDiffs(repository: Repository, planned: readonly Write[], included: readonly string[]) {
  const isPlanned = new Set(planned.map(({ path }) => path))
  const asItIs = (path: string, bytes = repository.tree.bytesOf(path)) => ({ path, bytes, before: bytes })
  const own = included.flatMap((path) => (isPlanned.has(path) ? [] : asItIs(path)))
  return shown(repository, await changesFromHead(repository, [...planned, ...own]))
}

/** What a commit of `writes` will change, when it follows the release commit. */
export async function followUpDiffs(repository: Repository, writes: readonly Write[]): Promise<FileDiff[]> {
  const { checkout, tree } = repository
  const released = writes.map(({ path, before }) => ({ path, bytes: before, before: tree.bytesOf(path) }))
  const first = await changesFromHead(repository, released)
  const second = writes.map(({ path, bytes }, at) => ({ path, before: first[at]?.after, after: bytes }))
  return shown(repository, await asCommitted(checkout.git, second))
}

/** Blobs are compared, not work-tree files, since git may convert line ends and encodings between the two. */
async function changesFromHead({ checkout }: Repository, writes: readonly Write[]): Promise<FileChange[]> {
  const { git, head, status, trackedFiles, overlookedFiles } = checkout
  const conversions = await readConversions(git, writes)
  const tracked = new Set(trackedFiles)
  const unsure = new Set([...status.dirty.map(({ path }) => path), ...overlookedFiles])
  // A clean file that git would not convert is its own blob.
  const asOnDisk = writes.map(({ path, before }, at) => {
    const isPlain = !conversions[at]?.isFiltered && !unsure.has(path) && tracked.has(path)
    return isPlain && !before?.includes('\r') ? before : undefined
  })
  const names = writes.flatMap(({ path }, at) => (asOnDisk[at] ? [] : `${head}:${path}`))
  const blobs = await readObjects(git, names)
  const changes = writes.map(({ path, bytes }, at) => ({
    path,
    before: asOnDisk[at] ?? blobs.get(`${head}:${path}`)?.content,
    after: bytes,
  }))
  return asCommitted(git, changes, conversions)
}

function shown({ checkout, tree }: Repository, changes: readonly FileChange[]): Promise<FileDiff[]> {
  const textOf = (path: string, bytes: Buffer | undefined) => {
    if (!bytes) return undefined
    if (bytes.length > MOST_MEGABYTES * 2 ** 20) return null
    const { mark, text } = tree.decode(path, bytes)
    return text.includes('\0') ? null : mark + showRawBytes(text)
  }
  const texts = changes
    .filter(({ before, after }) => !isSameContent(before, after))
    .map(({ path, before, after }) => ({ path, before: textOf(path, before), after: textOf(path, after) }))
  return diffTexts(checkout.git, texts)
}
