import { posix } from 'node:path'
import { showRawBytes } from '../../common/encoding/raw-bytes.ts'
import { asCommitted, readConversions, type FileChange } from '../../git/clean.ts'
import { diffTexts } from '../../git/diff.ts'
import { readObjects } from '../../git/objects.ts'
import { MOST_MEGABYTES } from '../../git/work-files.ts'
import type { CommitSpec } from '../../api/plugin.ts'
import type { FileDiff } from '../../api/result.ts'
import type { Project } from '../project.ts'
import type { SourceTree, Write } from '../tree.ts'

/** The uncommitted files that the commit takes in, by their paths from the repository's root. */
export function includedPaths({ context }: Project, commit: CommitSpec | undefined): string[] {
  return context.dirty.filter(({ path }) => commit?.includes?.(path)).map(({ path }) => posix.join(context.path, path))
}

/** What the release commit will change, the user's own uncommitted edits to those files included. */
export async function releaseDiffs(project: Project, included: readonly string[]): Promise<FileDiff[]> {
  const planned = project.tree.writes()
  const isPlanned = new Set(planned.map(({ path }) => path))
  const own = included.filter((path) => !isPlanned.has(path)).map((path) => unedited(project.tree, path))
  return shown(project, await changesFromHead(project, [...planned, ...own]))
}

/** What a commit of the edits in `released` will change, when it follows the release commit. */
export async function followUpDiffs(project: Project, released: SourceTree): Promise<FileDiff[]> {
  const writes = released.writes()
  const first = await changesFromHead(
    project,
    writes.map(({ path }) => unedited(released, path)),
  )
  const second = writes.map(({ path, bytes }, at) => ({ path, before: first[at]?.after, after: bytes }))
  return shown(project, await asCommitted(project.checkout.git, second))
}

function unedited(tree: SourceTree, path: string): Write {
  return { path, bytes: tree.unedited(path) }
}

/** Blobs are compared, not work-tree files, since git may convert line ends and encodings between the two. */
async function changesFromHead({ checkout, tree }: Project, writes: readonly Write[]): Promise<FileChange[]> {
  const { git, head, status, trackedFiles, overlookedFiles } = checkout
  const conversions = await readConversions(
    git,
    writes.map(({ path }) => path),
  )
  const tracked = new Set(trackedFiles)
  const doubtful = new Set([...status.dirty.map(({ path }) => path), ...overlookedFiles])
  // A clean file that git would not convert is its own blob.
  const asOnDisk = writes.map(({ path }, at) => {
    const isPlain = !conversions[at]?.isFiltered && !doubtful.has(path) && tracked.has(path)
    const bytes = isPlain ? tree.unedited(path) : undefined
    return bytes?.includes('\r') ? undefined : bytes
  })
  const blobs = await readObjects(
    git,
    writes.flatMap(({ path }, at) => (asOnDisk[at] ? [] : `${head}:${path}`)),
  )
  const changes = writes.map(({ path, bytes }, at) => ({
    path,
    before: asOnDisk[at] ?? blobs.get(`${head}:${path}`)?.content,
    after: bytes,
  }))
  return asCommitted(git, changes, conversions)
}

function shown({ checkout, tree }: Project, changes: readonly FileChange[]): Promise<FileDiff[]> {
  const textOf = (path: string, bytes: Buffer | undefined) => {
    if (!bytes) return undefined
    if (bytes.length > MOST_MEGABYTES * 2 ** 20) return null
    const { mark, text } = tree.decode(path, bytes)
    return text.includes('\0') ? null : mark + showRawBytes(text)
  }
  return diffTexts(
    checkout.git,
    changes
      .filter(({ before, after }) => (before && after ? !before.equals(after) : before !== after))
      .map(({ path, before, after }) => ({ path, before: textOf(path, before), after: textOf(path, after) })),
  )
}
