import { items, refuseFailure, type Git } from './git.ts'

const MOST_FOLDERS = 50
const UNWRITTEN = ['*.lock', '*-lock.*', '*.sum', '*.svg', '*.map', '*.csv', '*.ipynb', '*node_modules/*']

/**
 * The text files in some folders that match `pattern`, short of those that nobody writes by hand. Without `commit`, they
 * are the work tree's. The pattern must mean the same to Perl and to POSIX.
 */
export async function filesMatching(
  git: Git,
  pattern: string,
  { folders, commit }: { folders: readonly string[]; commit?: string },
): Promise<string[]> {
  const paths = (folders.length > MOST_FOLDERS ? ['.'] : folders).map((folder) => `:(literal)${folder}`)
  const args = (syntax: string) => [
    ...['grep', '-l', '-z', '-I', '--no-color', '--no-recurse-submodules', syntax, '-f', '-'],
    ...[commit ?? [], '--', paths, UNWRITTEN.map((glob) => `:(exclude)${glob}`)].flat(),
  ]
  // Perl's is many times quicker, but git may be built without it. In C's locale no byte is invalid.
  const options = { input: `${pattern}\n`, env: { LC_ALL: 'C' } }
  let output = await git.attempt(args('-P'), options)
  if (output.code > 1 && /pcre|perl/i.test(output.stderr)) output = await git.attempt(args('-E'), options)
  if (output.code > 1) refuseFailure(['grep'], output)
  return items(output.stdout.toString(), '\0').map((name) => name.slice(commit ? commit.length + 1 : 0))
}
