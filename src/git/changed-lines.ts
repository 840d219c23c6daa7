import { decode } from '../common/encoding.ts'
import { items, type Git } from './git.ts'
import { askAbout, readObjects } from './objects.ts'

/** The lines that only one side of a change to a file has, without trailing spaces. */
export interface ChangedLines {
  path: string
  removed: string[]
  added: string[]
}

/** A commit that edits more files than this is real work, and too much to read for a hint. */
const MOST_FILES = 200

/** What the commits from `first` to `last` did to the plain files before them. Paths are from the repository's root. */
export async function readChangedLines(git: Git, first: string, last: string): Promise<ChangedLines[]> {
  const flags = ['-r', '-z', '--no-renames', '--diff-filter=M']
  const both = [`${first}^`, last]
  const output = await askAbout(git, both, ['diff-tree', ...flags, ...both, '--'])
  const parts = items(output?.stdout.toString() ?? '', '\0')
  const files = parts.flatMap((record, at) => {
    const [, mode = '', before = '', after = ''] = record.split(' ')
    return at % 2 === 0 && mode.startsWith('100') ? { path: parts[at + 1] ?? '', before, after } : []
  })
  if (files.length > MOST_FILES) return []
  const blobs = await readObjects(
    git,
    files.flatMap(({ before, after }) => [before, after]),
  )
  const linesOf = (id: string) => {
    const content = blobs.get(id)?.content
    const text = content ? decode(content).text : ''
    return new Set(text.includes('\0') ? [] : text.split('\n').map((line) => line.trimEnd()))
  }
  return files.map(({ path, before, after }) => {
    const [was, is] = [linesOf(before), linesOf(after)]
    return { path, removed: [...was].filter((line) => !is.has(line)), added: [...is].filter((line) => !was.has(line)) }
  })
}
