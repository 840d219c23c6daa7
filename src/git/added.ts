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
}

/** By path, the newest commit behind `commit` that added each file in `folders`. */
export async function readAddingCommits(checkout: Checkout, commit: string, folders: readonly string[]) {
  const isShallow = existsSync(checkout.shallowFile)
  async function additions(flags: readonly string[]) {
    const listing = ['--diff-filter=A', '--name-only', '--no-renames', '--no-relative', '--root', '--no-follow']
    const format = ['-z', '--format=%x00%H%n%P%n%ae%n%s', '--encoding=UTF-8', '--no-show-signature', '--no-notes']
    const paths = folders.map((folder) => `:(literal)${folder}`)
    const output = await checkout.git.text(['log', ...format, ...listing, ...flags, commit, '--', ...paths])
    const found = new Map<string, AddingCommit>()
    for (const record of items(`\0${output}\0`, '\0\0').slice(1)) {
      const [head = '', ...files] = record.split('\0')
      const [sha = '', parents, email = '', landedAs = ''] = head.split('\n')
      // Where a shallow clone's history is cut off, a commit seems to add every file.
      if (isShallow && !parents) continue
      for (const file of files.map((it) => it.replace(/^\n/, '')))
        if (!found.has(file)) found.set(file, { sha, email, landedAs })
    }
    return found
  }
  const [added, landed] = await Promise.all([
    additions([]),
    additions(['--first-parent', '--diff-merges=first-parent']),
  ])
  return new Map([...added].map(([path, it]) => [path, { ...it, landedAs: (landed.get(path) ?? it).landedAs }]))
}
