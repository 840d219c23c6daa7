// Which changes the notes show, and under which heading.
import { DEFAULT_COMMIT_TYPES } from 'conventional-changelog-conventionalcommits'
import { addTo } from '../../common/group.ts'
import { isReleasable, type Change } from '../change.ts'
import { placeOf, type CommitRules } from './rules.ts'

export interface Sectioning {
  rules?: CommitRules
  /** The groups to show even though their changes release nothing, such as `documentation`. */
  sections?: readonly string[]
  /** The order of the headings that changes bring as their own `section`. */
  order?: readonly string[]
}

export interface Section {
  title: string
  changes: Change[]
}

const OTHER = 'Other Changes'

export function sectionsOf(changes: readonly Change[], sectioning: Sectioning): Section[] {
  const { rules = {}, sections: usual = [], order = [] } = sectioning
  const groups = new Map<string, Change[]>()
  for (const change of changes) {
    const { title: named = change.section, isHidden } = change.section ? {} : placeOf(change, rules)
    const { section, effect } = DEFAULT_COMMIT_TYPES.find(({ type }) => type === change.type) ?? {}
    const isWanted =
      named ?? (effect === 'bump' || isReleasable(change) || usual.includes(section?.toLowerCase() ?? '-'))
    if (change.breaking ?? (isWanted && !isHidden)) addTo(groups, named ?? section ?? OTHER, change)
  }

  const own = [...order, ...(rules.sections ?? []).map(({ title }) => title)]
  const builtIn = (effect: string) =>
    DEFAULT_COMMIT_TYPES.flatMap(({ effect: its, section = '' }) =>
      its === effect && !own.includes(section) ? section : [],
    )
  const unlisted = [...groups.keys()].filter((title) => title !== OTHER)
  const titles = new Set([...builtIn('bump'), ...own, ...builtIn('hidden'), ...unlisted, OTHER])
  return [...titles].flatMap((title) => (groups.has(title) ? { title, changes: groups.get(title) ?? [] } : []))
}

/** Whether a heading was chosen for the change, by a rule or by its source. */
export function hasOwnSection(change: Change, rules: CommitRules = {}): boolean {
  const { title, isHidden } = placeOf(change, rules)
  return change.section !== undefined || (title !== undefined && !isHidden)
}
