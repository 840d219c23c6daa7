import { globMatcher } from '../../common/globs.ts'
import type { Source } from '../../formats/source.ts'

/** The manifests, named as `root` is, in the folders that its `globs` match. They may lie above the project. */
export function membersOf(root: string, globs: readonly string[], source: Source): string[] {
  if (globs.length === 0) return []
  const name = root.slice(root.lastIndexOf('/') + 1)
  const isMember = globMatcher(globs.map((glob) => glob.replace(/\/$/, '')))
  return source
    .list(root.startsWith('../') ? 'repository' : undefined)
    .filter((path) => (path === name || path.endsWith(`/${name}`)) && path !== root)
    .filter((path) => isMember(source.between(root, path)))
}
