// Files that a command makes at each release, which a new number alone would leave stale.
import { addTo } from '../common/group.ts'
import { whySetAside } from '../ecosystems/shared/set-aside.ts'
import type { Today } from './as-before.ts'
import { movesVersion, type FileEdit, type LearntFile } from './learnt.ts'
import { lessonsIn } from './lessons.ts'
import { mentionsOf } from './mentions.ts'
import type { Tagged } from './track-record.ts'

export const looksBuilt = (path: string): boolean =>
  !whySetAside(path) &&
  /(?:^|\/)(?:dist|bundles?|umd|single_include)\/|^build\/.*\.[cm]?js$|[.-](?:min|bundle|umd)\.[cm]?(?:js|css)$|amalgam/i.test(
    path,
  )

const SAYS_BUILT = /\b(?:auto-?generated|generated (?:by|from|with|file)|do not (?:edit|modify)|amalgamat)/i

/** Whether the last release brought the file up in more than its version, and nothing has since. */
export function isBuiltAtRelease(
  { path, text, edits, tags, isAsTagged, isPage, lineForms }: LearntFile,
  { current, version }: Today,
): boolean {
  if (isPage) {
    const isRight = (tag: Tagged) => mentionsOf(tag.text, tag.version).length > 0
    return tags.length > 1 && tags.slice(0, 2).every(isRight) && mentionsOf(text, version).length === 0
  }
  if (!isAsTagged) return false
  if (looksBuilt(path)) {
    const [last, before] = tags.map((tag) => tag.text.replaceAll(tag.version, ''))
    if (before !== undefined && last !== before) return true
  }
  const rebuilds = (edit: FileEdit) => edit.added.length > lessonsIn(edit, edit.model).length
  const times = current.includes(edits[0]?.model.version ?? '') ? edits.filter(rebuilds).length : 0
  return looksBuilt(path)
    ? times > 0
    : times > 1 && lineForms.some(movesVersion) && SAYS_BUILT.test(text.slice(0, 1500))
}

/** So many releases in a row do not change one file by chance. */
export const EVERY_TIME = 3

/** Whether each of the recent releases changed the file, in whatever way, and nothing has since. */
export function changesAtEachRelease({ edits, isAsTagged }: LearntFile, { stable, isPrerelease }: Today): boolean {
  const changed = stable
    .slice(0, EVERY_TIME)
    .filter((version) => edits.some(({ model }) => model.version === version && !model.isMerge))
  return isAsTagged && !isPrerelease && changed.length === EVERY_TIME
}

/** Nobody writes the version into more pages than this by hand. */
const MOST_PAGES = 20

/** The pages among `paths` of each generated site, by its top folder. */
export function sitesAmong(paths: readonly string[]): string[][] {
  const pages = new Map<string | undefined, string[]>()
  for (const path of new Set(paths)) if (/\.html?$/.test(path)) addTo(pages, /^[^/]*\//.exec(path)?.[0], path)
  return [...pages.values()].filter(({ length }) => length > MOST_PAGES)
}
