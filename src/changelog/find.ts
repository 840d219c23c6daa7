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

const FOREIGN =
  /(?:^|\/)(?:node_modules|vendor(?:ed)?|third[_-]?party|extern(?:al)?|deps|_*(?:tests?|fixtures?)_*|testdata|examples?)\//i
const NOT_A_LOG =
  /(?:^|\/)(?:readme|licen[cs]e|copying|contributing|code.of.conduct|security|authors|cmakelists|requirements|makefile|dockerfile|version\.)[^/]*$/i

/** Whether a file is one of the project's own documents, and could hold its releases' notes. */
export function isProse(path: string): boolean {
  const isText = /\.(?:mdx?|markdown|re?st|txt|adoc|asciidoc|rdoc)$/i.test(path) || mayBeChangelog(path)
  return isText && !FOREIGN.test(path) && !NOT_A_LOG.test(path)
}

/** By its name alone, in any folder. */
export function mayBeChangelog(path: string): boolean {
  return (
    /(?:^|\/)(?:change[-_ ]?log|changes|(?:(?:version|release)[-_ ]?)?history|news|what-?s[-_]?new|release[-_ ]?notes|releases)(?:\.(?:mdx?|markdown|re?st|txt|adoc|asciidoc|rdoc))?$/i.test(
      path,
    ) && !/(?:^|\/)debian\//.test(path)
  )
}
