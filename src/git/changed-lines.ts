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
const FLAGS = ['-r', '-z', '--no-renames', '--diff-filter=M']

/** What the commits from `first` to `last` did to the plain files before them. Paths are from the repository's root. */
export async function readChangedLines(git: Git, first: string, last: string): Promise<ChangedLines[]> {
  const both = [`${first}^`, last]
  const output = await askAbout(git, both, ['diff-tree', ...FLAGS, ...both, '--'])
  const files = editedFiles(items(output?.stdout.toString() ?? '', '\0'))
  return linesOf(git, files.length > MOST_FILES ? [] : files)
}

/** What each commit did in a folder, with paths from that folder. Two processes serve them all. */
export async function readChangedLinesIn(
  git: Git,
  places: readonly { commit: string; folder: string }[],
): Promise<ChangedLines[][]> {
  const input = [...new Set(places.map(({ commit }) => `${commit}\n`))].join('')
  const output = await git.text(['diff-tree', '--stdin', '--diff-merges=first-parent', ...FLAGS], { input })
  const edited = editedFiles(items(output, '\0'))
  return Promise.all(
    places.map(({ commit, folder }) => {
      const prefix = folder === '.' ? '' : `${folder}/`
      const files = edited.filter((file) => file.commit === commit && file.path.startsWith(prefix))
      return linesOf(
        git,
        files.length > MOST_FILES ? [] : files.map((file) => ({ ...file, path: file.path.slice(prefix.length) })),
      )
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

/** git gives a record and a path for each file, after the commit's id where it was asked about several. */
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
  const blobs = await readObjects(
    git,
    files.flatMap(({ before, after }) => [before, after]),
  )
  const linesIn = (id: string) => {
    const content = blobs.get(id)?.content
    const text = content ? decode(content).text : ''
    return new Set(text.includes('\0') ? [] : text.split('\n').map((line) => line.trimEnd()))
  }
  return files.map(({ path, before, after }) => {
    const [was, is] = [linesIn(before), linesIn(after)]
    return { path, removed: [...was].filter((line) => !is.has(line)), added: [...is].filter((line) => !was.has(line)) }
  })
}
