import { decode } from '../common/encoding.ts'
import { items, type Git } from './git.ts'
import { readObjects } from './objects.ts'

/** The lines that only one side of a change to a file has, without trailing spaces. */
export interface ChangedLines {
  path: string
  removed: string[]
  added: string[]
}

/** A commit that edits more files than this is real work, and too much to read for a hint. */
const MOST_FILES = 200
const FLAGS = ['-r', '-z', '--no-renames', '--diff-filter=M']

/** What changed from `parent` to `commit` in a folder's plain files, with paths from that folder. Two processes serve all. */
export async function readChangedLines(
  git: Git,
  places: readonly { commit: string; parent?: string; folder: string }[],
): Promise<ChangedLines[][]> {
  if (places.length === 0) return []
  // git names only the commit in its answer, so each is asked about once.
  const asked = new Map(places.map(({ commit, parent }) => [commit, parent ? `${commit} ${parent}\n` : '']))
  const input = [...asked.values()].join('')
  const output = await git.text(['diff-tree', '--stdin', ...FLAGS], { input })
  const edited = editedFiles(items(output, '\0'))
  return Promise.all(
    places.map(({ commit, folder }) => {
      const prefix = folder === '.' ? '' : `${folder}/`
      const files = edited.filter((file) => file.commit === commit && file.path.startsWith(prefix))
      const few =
        files.length > MOST_FILES ? [] : files.map((file) => ({ ...file, path: file.path.slice(prefix.length) }))
      return linesOf(git, few)
    }),
  )
}

interface EditedFile {
  commit: string
  path: string
  /** The ids of its blobs. */
  before: string
  after: string
}

/** git gives a commit's id, and then a record and a path for each of its files. */
function editedFiles(parts: readonly string[]): EditedFile[] {
  const files = []
  for (let at = 0, commit = ''; at < parts.length; at++) {
    const [first = '', mode, before = '', after = ''] = (parts[at] ?? '').split(' ')
    if (!first.startsWith(':')) commit = first
    else {
      const path = parts[++at] ?? ''
      if (mode?.startsWith('100')) files.push({ commit, path, before, after })
    }
  }
  return files
}

async function linesOf(git: Git, files: readonly EditedFile[]): Promise<ChangedLines[]> {
  const ids = files.flatMap(({ before, after }) => [before, after])
  const blobs = await readObjects(git, ids)
  const linesIn = (id: string) => {
    const content = blobs.get(id)?.content
    const text = content ? decode(content).text : ''
    return new Set(text.includes('\0') ? [] : text.split('\n').map((line) => line.trimEnd()))
  }
  return files.map(({ path, before, after }) => {
    // Most of the bytes are in lock files, about which nobody asks.
    let sides: [string[], string[]] | undefined
    const compare = (): [string[], string[]] => {
      const [was, is] = [linesIn(before), linesIn(after)]
      return [[...was].filter((line) => !is.has(line)), [...is].filter((line) => !was.has(line))]
    }
    return {
      path,
      get removed() {
        return (sides ??= compare())[0]
      },
      get added() {
        return (sides ??= compare())[1]
      },
    }
  })
}
