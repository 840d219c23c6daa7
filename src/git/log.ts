import { items, type Git } from './git.ts'

export interface LoggedCommit {
  sha: string
  parents: string[]
  message: string
  /** What it changed from its first parent, where that was asked for. */
  files?: string[]
}

/** The commits of a revision range, newest first. */
export async function readLog(
  git: Git,
  revisions: readonly string[],
  { withFiles = false } = {},
): Promise<LoggedCommit[]> {
  // No path or message holds a NUL, so an empty item starts each commit.
  const flags = ['-z', '--format=%x00%H %P%n%B', '--encoding=UTF-8', '--no-show-signature', '--no-notes']
  const listing = withFiles
    ? ['--name-only', '--no-renames', '--no-relative', '--root', '--diff-merges=first-parent']
    : []
  const output = await git.text(['log', ...flags, ...listing, ...revisions, '--'])
  return items(`\0${output}\0`, '\0\0')
    .slice(1)
    .map((record) => {
      const [text = '', ...files] = record.split('\0')
      const lineEnd = text.indexOf('\n')
      const [sha = '', ...parents] = text.slice(0, lineEnd).trimEnd().split(' ')
      if (files[0] !== undefined) files[0] = files[0].slice(1)
      return { sha, parents, message: text.slice(lineEnd + 1).trimEnd(), files }
    })
}

export async function isAncestor(git: Git, ancestor: string, descendant: string): Promise<boolean> {
  return (
    ancestor === descendant || (await git.attempt(['merge-base', '--is-ancestor', ancestor, descendant])).code === 0
  )
}
