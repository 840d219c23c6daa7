import { items, refuseFailure, type Git } from './git.ts'

/** git looks for each text in a pass of its own, so beyond this many it is quicker to look for any version. */
const MOST_TEXTS = 9
const MOST_FOLDERS = 50
const UNWRITTEN = ['*.lock', '*-lock.*', '*.sum', '*.svg', '*.map', '*.csv', '*.ipynb', '*node_modules/*']

/** The text files in some folders that may hold one of `versions`. Without `commit`, those of the work tree. */
export async function filesWithVersions(
  git: Git,
  versions: readonly string[],
  { folders, commit }: { folders: readonly string[]; commit?: string },
): Promise<string[]> {
  const patterns =
    versions.length > MOST_TEXTS ? ['-E', '-e', '[0-9][.][0-9]'] : ['-F', ...versions.flatMap((it) => ['-e', it])]
  const paths = (folders.length > MOST_FOLDERS ? ['.'] : folders).map((folder) => `:(literal)${folder}`)
  const args = ['grep', '-l', '-z', '-I', '--no-color', '--no-recurse-submodules', ...patterns]
  args.push(...(commit ? [commit] : []), '--', ...paths, ...UNWRITTEN.map((glob) => `:(exclude)${glob}`))
  const output = await git.attempt(args)
  if (output.code > 1) refuseFailure(args, output)
  return items(output.stdout.toString(), '\0').map((name) => name.slice(commit ? commit.length + 1 : 0))
}
