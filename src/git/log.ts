import { items, type Git } from './git.ts'

export interface LoggedCommit {
  sha: string
  parents: string[]
  message: string
}

/** The commits of a revision range, newest first. */
export async function readLog(git: Git, revisions: readonly string[], most?: number): Promise<LoggedCommit[]> {
  const flags = ['-z', '--format=%H %P%n%B', '--encoding=UTF-8', '--no-show-signature', '--no-notes']
  const limit = most === undefined ? [] : [`--max-count=${most}`]
  const output = await git.text(['log', ...flags, ...limit, ...revisions, '--'])
  return items(output, '\0').map((record) => {
    const lineEnd = record.indexOf('\n')
    const [sha = '', ...parents] = record.slice(0, lineEnd).trimEnd().split(' ')
    return { sha, parents, message: record.slice(lineEnd + 1).trimEnd() }
  })
}

export async function isAncestor(git: Git, ancestor: string, descendant: string): Promise<boolean> {
  return (
    ancestor === descendant || (await git.attempt(['merge-base', '--is-ancestor', ancestor, descendant])).code === 0
  )
}
