// A project's own types, steps and sections.
import picomatch from 'picomatch/posix.js'
import { highestBump, type Bump } from '../../common/bump.ts'
import type { Change } from '../change.ts'

export const STYLE_NAMES = [
  'angular',
  'conventionalcommits',
  'release-please',
  'release-plz',
  'commitizen',
  'python-semantic-release',
] as const
export type StyleName = (typeof STYLE_NAMES)[number]

/** Each pattern looks like a commit's first line: `docs`, `fix(deps)`, `*!` or `chore: bump *`. */
export interface CommitRules {
  steps?: Readonly<Partial<Record<Bump | 'none', readonly string[]>>>
  /** In the order of the notes. */
  sections?: readonly { pattern: string; title: string }[]
  hidden?: readonly string[]
  /** Globs from the config's folder. A change to these files counts for nothing. */
  ignoredPaths?: readonly string[]
  /** Footers that mark a break, besides `BREAKING CHANGE`. */
  breakingKeywords?: readonly string[]
  /** Whether a commit needs a type to call for a release. Else the history tells. */
  isConventional?: boolean
  /** The steps that a major and a minor change take below 1.0.0. */
  belowOne?: { major?: Bump; minor?: Bump }
  /** The Liquid file that writes the notes, from the project's folder. */
  template?: string
  /** The tool whose way of writing notes is followed. */
  style?: StyleName
  /** A paragraph that starts as a conventional commit does is a change of its own. */
  readsParagraphs?: boolean
}

type Statement = Pick<Change, 'type' | 'scope' | 'subject' | 'breaking'>

interface Pattern {
  matches(change: Statement): boolean
  namesType(word: string): boolean
  isForBreaking: boolean
  /** Higher for one that names more. */
  narrowness: number
}

const PATTERN = /^([^\s()!:]+)(?:\(([^()]+)\))?(!?)(?:: +(\S.*))?$/
const compiled = new Map<string, Pattern>()

export function isPattern(text: string): boolean {
  return PATTERN.test(text)
}

function patternOf(text: string): Pattern {
  const known = compiled.get(text)
  if (known) return known
  const [, word = text, scope, mark, subject] = PATTERN.exec(text) ?? []
  const isAnyType = word === '*'
  const [isType, isScope, isSubject] = [matcher(isAnyType ? undefined : word), matcher(scope), matcher(subject)]
  const hasType = (type = '') => isType(type) || (type === 'feat' && isType('feature'))
  const pattern = {
    matches: (it: Statement) =>
      hasType(it.type) && isScope(it.scope ?? '') && isSubject(it.subject) && (!mark || Boolean(it.breaking)),
    namesType: (type: string) => !isAnyType && hasType(type),
    isForBreaking: Boolean(mark),
    narrowness: (subject ? 4 : 0) + (scope ? 2 : 0) + (isAnyType ? 0 : 1) + (mark ? 0.5 : 0),
  }
  compiled.set(text, pattern)
  return pattern
}

function matcher(glob: string | undefined): (text: string) => boolean {
  if (glob === undefined) return () => true
  // These are words and not paths, so a slash is no boundary, and brackets stand for themselves.
  const flat = (text: string) => text.replaceAll('/', '\u2215')
  const matches = picomatch(flat(glob).replace(/[()[\]|!]/g, '\\$&'), { nocase: true, dot: true })
  return (text) => matches(flat(text))
}

export function namesType({ steps = {}, sections = [], hidden = [] }: CommitRules, word: string): boolean {
  const patterns = [...Object.values(steps).flat(), ...sections.map(({ pattern }) => pattern), ...hidden]
  return patterns.some((text) => patternOf(text).namesType(word))
}

/** Gives a `step` to the changes that a rule is about, unless they have one. */
export function withSteps(changes: Change[], { steps }: CommitRules = {}): Change[] {
  if (!steps) return changes
  return changes.map((change) => {
    // A rule for `refactor` must not make a patch of `refactor!`.
    const fits = (pattern: Pattern) => pattern.isForBreaking === Boolean(change.breaking) && pattern.matches(change)
    const asks = (step: Bump | 'none') => steps[step]?.some((text) => fits(patternOf(text)))
    const asked = (['major', 'minor', 'patch'] as const).filter(asks).map((bump) => ({ bump, reason: '' }))
    const step = change.step ?? (asks('none') ? 'none' : highestBump(asked))
    return step ? { ...change, step } : change
  })
}

/** What the rules say of a change's place in the notes. The narrowest pattern decides. */
export function placeOf(change: Statement, { sections = [], hidden = [] }: CommitRules) {
  const narrowness = (text: string) => (patternOf(text).matches(change) ? patternOf(text).narrowness : -1)
  const shown = Math.max(-1, ...sections.map(({ pattern }) => narrowness(pattern)))
  return {
    title: shown < 0 ? undefined : sections.find(({ pattern }) => narrowness(pattern) === shown)?.title,
    isHidden: hidden.some((text) => narrowness(text) >= Math.max(0, shown)),
  }
}
