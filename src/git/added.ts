import { existsSync } from 'node:fs'
import type { Checkout } from './checkout.ts'
import { items } from './git.ts'

/** The commit that added a file. */
export interface AddingCommit {
  sha: string
  /** Its author's address. */
  email: string
  /** The subject of the commit that brought the file to this branch: its own, or a merge's. */
  landedAs: string
  /** All of its author's commits that added a file in the same folders, newest first. */
  byAuthor(): { sha: string; email: string }[]
}

/** By path, the newest commit behind `commit` that added each file in `folders`. */
export async function readAddingCommits(checkout: Checkout, commit: string, folders: readonly string[]) {
  const isShallow = existsSync(checkout.shallowFile)
  async function additions(flags: readonly string[]) {
    const listing = ['--diff-filter=A', '--name-only', '--no-renames', '--no-relative', '--root', '--no-follow']
    const format = ['-z', '--format=%x00%H%n%P%n%ae%n%an%n%s', '--encoding=UTF-8', '--no-show-signature', '--no-notes']
    const paths = folders.map((folder) => `:(literal)${folder}`)
    const output = await checkout.git.text(['log', ...format, ...listing, ...flags, commit, '--', ...paths])
    const found = new Map<string, AddingCommit>()
    const all: { sha: string; email: string; name: string }[] = []
    for (const record of items(`\0${output}\0`, '\0\0').slice(1)) {
      const [head = '', ...files] = record.split('\0')
      const [sha = '', parents, email = '', name = '', landedAs = ''] = head.split('\n')
      // Where a shallow clone's history is cut off, a commit seems to add every file.
      if (isShallow && !parents) continue
      all.push({ sha, email, name })
      // One word is too little to know a person by.
      const byAuthor = () => all.filter((it) => it.email === email || (it.name === name && name.includes(' ')))
      for (const file of files.map((it) => it.replace(/^\n/, '')))
        if (!found.has(file)) found.set(file, { sha, email, landedAs, byAuthor })
    }
    return found
  }
  const [added, landed] = await Promise.all([
    additions([]),
    additions(['--first-parent', '--diff-merges=first-parent']),
  ])
  return new Map([...added].map(([path, it]) => [path, { ...it, landedAs: (landed.get(path) ?? it).landedAs }]))
}
