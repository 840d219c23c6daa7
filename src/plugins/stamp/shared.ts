import { imitateStart } from '../../changes/commits/housekeeping.ts'
import { globMatcher } from '../../common/globs.ts'
import { wallClock } from '../../common/moment.ts'
import type { PlanContext } from '../../api/context.ts'
import type { Schema } from '../../api/settings.ts'
import type { NewVersion } from '../../formats/field.ts'
import { parseKey } from '../../stamp/key.ts'
import { isQuery, parseQuery } from '../../stamp/query.ts'
import { checkPattern, groupsIn } from '../shared-settings.ts'

const ONE_GROUP = 'Give it exactly one group, around the version. Write any other as (?:…).'

/** The settings that say where in a file the version is. */
export const PLACE_SETTINGS = {
  key: {
    type: 'list',
    default: [],
    description: 'Where the version is in a JSON, YAML, TOML or XML file, such as image.tag, or a JSONPath or XPath',
    check: (key) =>
      (isQuery(key) ? parseQuery(key) : parseKey(key))
        ? undefined
        : 'Write it like image.tag, items[0].version, "a.b".c or widget.@version, or as a JSONPath or XPath with no tests but for equality.',
  },
  pattern: {
    type: 'list',
    default: [],
    verbatim: true,
    description: 'A regular expression whose one group is the version',
    check: (pattern) => checkPattern(pattern) ?? (groupsIn(pattern) === 1 ? undefined : ONE_GROUP),
  },
} as const satisfies Schema

export function releaseOf({ moment }: PlanContext, version: string): NewVersion {
  const { year, month, day } = wallClock(moment)
  return { version, date: [year, month, day].map((part) => String(part).padStart(2, '0')).join('-') }
}

/** A glob that starts with `!` also takes manifests out of detection. */
export function excludedBy(globs: readonly string[]): (path: string) => boolean {
  return globMatcher(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)))
}

export function followUpMessage({ history }: PlanContext, next: string): string {
  return imitateStart(history.openingMessages, next) ?? `chore: start work on ${next}`
}
