/** The names of folders, by the reason that they give. */
const KINDS = Object.entries({
  vendored:
    /^(?:_?vendor(?:ed|s)?|node_modules|bower_components|(?:third|3rd)[-_]?party|extern(?:als?)?|_?deps|pods|\.?venv|site-packages|\.yarn|inc)$/i,
  'test data':
    /^(?:_{0,2}(?:tests?|fixtures?|mocks|snapshots)_{0,2}|test[-_]?(?:data|cases|fixtures|projects)|(?:integration|e2e)[-_]tests?|specs?|e2e|x?t|it|corpus|bench(?:es|marks?)?|.+\.tests?)$/i,
  example: /^(?:_?examples?|samples?|demos?|templates?|playgrounds?|eg)$/i,
})

/** Why a file's version is not the project's, to judge by its folders. */
export function whySetAside(path: string): string | undefined {
  const folders = path.split('/').slice(0, -1)
  // Below lib/, a module's folders are its name: lib/Test/Widget.pm.
  const lib = /\.(?:pm|rb)$/.test(path) ? folders.indexOf('lib') : -1
  const isName = (folder: string, at: number) => lib !== -1 && at > lib && folder !== 'vendor'
  return KINDS.find(([, kind]) => folders.some((folder, at) => kind.test(folder) && !isName(folder, at)))?.[0]
}
