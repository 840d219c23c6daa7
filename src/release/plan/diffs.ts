import { posix } from 'node:path'
import { decode } from '../../common/encoding.ts'
import { diffTexts } from '../../git/diff.ts'
import type { Git } from '../../git/git.ts'
import type { CommitSpec } from '../../model/plugin.ts'
import type { FileDiff } from '../../model/result.ts'
import type { Project } from '../project.ts'
import type { SourceTree } from '../tree.ts'

/** The uncommitted files that the commit takes in, by their paths from the repository's root. */
export function includedPaths({ context }: Project, commit: CommitSpec | undefined): string[] {
  return context.dirty.filter(({ path }) => commit?.includes?.(path)).map(({ path }) => posix.join(context.path, path))
}

/** What the release commit will change, the user's own uncommitted edits to those files included. */
export function releaseDiffs({ checkout, tree }: Project, included: readonly string[]): Promise<FileDiff[]> {
  const dirty = new Set(checkout.status.dirty.map(({ path }) => path))
  return diffsOf(checkout.git, tree, included, async (path) => {
    if (!dirty.has(path)) return tree.unedited(path)
    const { code, stdout } = await checkout.git.attempt(['cat-file', '--filters', `${checkout.head}:${path}`])
    return code === 0 ? stdout : undefined
  })
}

export async function diffsOf(
  git: Git,
  tree: SourceTree,
  included: readonly string[] = [],
  committed = (path: string) => Promise.resolve(tree.unedited(path)),
): Promise<FileDiff[]> {
  const planned = new Map(tree.writes().map(({ path, bytes }) => [path, bytes]))
  const changes = []
  for (const path of new Set([...planned.keys(), ...included])) {
    changes.push({ path, before: shown(await committed(path)), after: shown(planned.get(path) ?? tree.unedited(path)) })
  }
  return diffTexts(
    git,
    changes.filter(({ before, after }) => before !== after),
  )
}

function shown(bytes: Buffer | undefined): string | undefined {
  const decoded = bytes && decode(bytes)
  return decoded && decoded.mark + decoded.text
}
