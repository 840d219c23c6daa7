// Files that a command makes at each release, which a new number alone would leave stale.
import type { Today } from './as-before.ts'
import type { FileEdit, LearntFile } from './learnt.ts'
import { lessonsIn } from './lessons.ts'

export const looksBuilt = (path: string): boolean =>
  /(?:^|\/)(?:dist|bundles?|umd|single_include)\/|^build\/.*\.[cm]?js$|[.-](?:min|bundle|umd)\.[cm]?(?:js|css)$|amalgam/i.test(
    path,
  )

const SAYS_BUILT = /\b(?:auto-?generated|generated (?:by|from|with|file)|do not (?:edit|modify)|amalgamat)/i

/** Whether releases alone change the file, and in more than its version. */
export function isBuiltAtRelease({ path, text, edits, isAsTagged }: LearntFile, { current }: Today): boolean {
  const rebuilds = (edit: FileEdit) => edit.added.length > lessonsIn(edit, edit.model).length
  if (!isAsTagged || !current.includes(edits[0]?.model.version ?? '')) return false
  const times = edits.filter(rebuilds).length
  return looksBuilt(path) ? times > 0 : times > 1 && SAYS_BUILT.test(text.slice(0, 1500))
}
