import { isUtf8 } from 'node:buffer'
import { availableParallelism } from 'node:os'
import { decode } from '../common/encoding.ts'
import { WESTERN } from '../common/encoding/code-pages.ts'
import { items, type Git } from './git.ts'
import { askAbout } from './objects.ts'

export interface LoggedCommit {
  sha: string
  parents: string[]
  message: string
  author?: { name: string; email: string }
  /** What it changed from its first parent, where that was asked for. */
  files?: string[]
}

const MOST_PARTS = 4
const SMALLEST_PART = 1000

interface LogOptions {
  withFiles?: boolean
  /** Only the commits that change one of these. */
  paths?: readonly string[]
  read?: (message: Buffer, sha: string) => string
}

/** The commits of a revision range, newest first. `read` decodes a message that git could not give as UTF-8. */
export async function readLog(
  git: Git,
  revisions: readonly string[],
  { withFiles = false, paths = [], read = (message) => decode(message).text }: LogOptions = {},
): Promise<LoggedCommit[]> {
  // No path or message holds a NUL, so an empty item starts each commit.
  const flags = ['-z', '--format=%x00%H %P<%ae<%an%n%B', '--encoding=UTF-8', '--no-show-signature', '--no-notes']
  const listing = withFiles
    ? ['--name-only', '--no-renames', '--no-relative', '--root', '--diff-merges=first-parent']
    : []
  const output = await git.bytes([
    'log',
    ...flags,
    ...listing,
    ...revisions,
    '--',
    ...paths.map((path) => `:(literal)${path}`),
  ])
  const isSound = isUtf8(output)
  return items(`\0${output.toString(isSound ? 'utf8' : 'latin1')}\0`, '\0\0')
    .slice(1)
    .map((record) => {
      const [text = '', ...files] = record.split('\0')
      const lineEnd = text.indexOf('\n')
      // git allows no angle bracket in a name or an address.
      const [ids = '', email = '', name = ''] = text.slice(0, lineEnd).split('<')
      const [sha = '', ...parents] = ids.trimEnd().split(' ')
      if (files[0] !== undefined) files[0] = files[0].slice(1)
      const body = text.slice(lineEnd + 1)
      const message = withoutControls(isSound ? body : read(Buffer.from(body, 'latin1'), sha)).trimEnd()
      return {
        sha,
        parents,
        message,
        author: { name: isSound ? name : decode(Buffer.from(name, 'latin1')).text, email },
        files: isSound ? files : files.map((path) => Buffer.from(path, 'latin1').toString()),
      }
    })
}

/** Listing the files is most of the work, so about `size` commits are shared among the cores. */
export async function readLogWithFiles(
  git: Git,
  revisions: readonly string[],
  size: number,
  read: LogOptions['read'],
): Promise<LoggedCommit[]> {
  const parts = Math.max(1, Math.min(availableParallelism(), MOST_PARTS, Math.floor(size / SMALLEST_PART)))
  const share = Math.ceil(size / parts)
  const slices = Array.from({ length: parts }, (_, at) => [
    `--skip=${at * share}`,
    ...(at < parts - 1 ? [`--max-count=${share}`] : []),
  ])
  return (
    await Promise.all(slices.map((slice) => readLog(git, [...slice, ...revisions], { withFiles: true, read })))
  ).flat()
}

/** git commit stores stray bytes as if they were Latin-1, which turns Windows' quotes and dashes into control codes. */
function withoutControls(message: string): string {
  return message.replace(/[\x80-\x9f]/g, (control) => WESTERN.characterOf(control) ?? control)
}

export async function isAncestor(git: Git, ancestor: string, descendant: string): Promise<boolean> {
  if (ancestor === descendant) return true
  const both = [ancestor, descendant]
  return (await askAbout(git, both, ['merge-base', '--is-ancestor', ...both], [0, 1]))?.code === 0
}
