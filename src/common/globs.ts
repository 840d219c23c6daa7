import picomatch from 'picomatch/posix.js'

/** Tells whether a path is named by `globs`. A glob that starts with `!` takes paths out again. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const isExclusion = (glob: string) => glob.startsWith('!')
  const included = matcher(globs.filter((glob) => !isExclusion(glob)))
  const excluded = matcher(globs.filter(isExclusion).map((glob) => glob.slice(1)))
  return (path) => included(path) && !excluded(path)
}

function matcher(globs: readonly string[]): (path: string) => boolean {
  const plain = globs.map((glob) => glob.replace(/^\.\//, '')).filter(Boolean)
  if (plain.length === 0) return () => false
  const matches = picomatch(plain, { dot: true })
  return (path) => matches(path)
}
