import type { FinderContext } from '../../api/context.ts'

type Finder = (context: FinderContext) => readonly string[] | Promise<readonly string[]>

const matching =
  (pattern: RegExp) =>
  ({ files }: FinderContext) =>
    files.list().filter((path) => pattern.test(path))

/** ExecDir and ShareDir answer for :ExecFiles and :ShareFiles, which are empty without them. */
export const FINDERS: Record<string, Finder> = {
  ':AllFiles': ({ files }) => files.list(),
  ':NoFiles': () => [],
  ':MainModule': (context) => [mainModule(context) ?? []].flat(),
  ':InstallModules': matching(/^lib\/.*\.(pm|pod)$/),
  ':IncModules': matching(/^inc\/.*\.pm$/),
  ':TestFiles': (context) => {
    const perl = matching(/^t\//)(context)
    return perl.length > 0 ? perl : matching(/^(tests?|__tests__|spec)\//)(context)
  },
  ':ExtraTestFiles': matching(/^xt\//),
  ':ExecFiles': () => [],
  ':PerlExecFiles': async (context) =>
    (await context.find([':ExecFiles'])).filter(
      (path) => path.endsWith('.pl') || /^#!.*\bperl/.test(context.files.read(path) ?? ''),
    ),
  ':ShareFiles': () => [],
}

function mainModule({ files, metadata, name }: FinderContext): string | undefined {
  const paths = files.list()
  if (metadata.mainModule !== undefined) return paths.find((path) => path === metadata.mainModule)
  const modules = paths.filter((path) => /^lib\/.*\.pm$/.test(path))
  const perl = [`lib/${name.replaceAll('-', '/')}.pm`, ...modules.toSorted((a, b) => a.length - b.length)]
  const javaScript = ['src/index.ts', 'src/index.js', 'index.js']
  const python = `${name.replaceAll('-', '_')}/__init__.py`
  const others = ['src/lib.rs', 'src/main.rs', `src/${python}`, python, `lib/${name}.rb`, 'main.go']
  return [...perl, ...javaScript, ...others].find((path) => paths.includes(path))
}
