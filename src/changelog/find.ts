const FOLDERS = ['', 'docs/', 'doc/', 'docs/source/', 'doc/source/', 'docs/src/', 'doc/en/', '.github/']
const NAMES = ['changelog', 'changes', 'history', 'news', 'releasenotes', 'releases']
const EXTENSIONS = ['.md', '.markdown', '.rst', '', '.txt']

/** The paths that may be the project's changelog, best first. */
export function findChangelogs(paths: readonly string[]): string[] {
  return paths
    .flatMap((path) => {
      const folded = path.toLowerCase()
      const folder = folded.slice(0, folded.lastIndexOf('/') + 1)
      const [, name = '', extension = ''] = /^([a-z_ -]+)(\.[a-z]+)?$/.exec(folded.slice(folder.length)) ?? []
      const ranks = [FOLDERS.indexOf(folder), NAMES.indexOf(name.replace(/[-_ ]/g, '')), EXTENSIONS.indexOf(extension)]
      return ranks.includes(-1) ? [] : { path, order: ranks.reduce((order, rank) => order * 100 + rank) }
    })
    .sort((a, b) => a.order - b.order)
    .map(({ path }) => path)
}
