// Which pull requests are listed, under which heading, and what step each calls for.
import type { Bump } from '../../common/bump.ts'
import type { Change } from '../change.ts'
import type { Pull } from './pull.ts'

/** Each part that is set must hold. */
export interface Condition {
  labels?: readonly string[]
  /** Whether it needs any of `labels`, all, no others, or both of the last. */
  mode?: string
  authors?: readonly string[]
  isTyped?: boolean
  types?: readonly string[]
  scopes?: readonly string[]
  isBreaking?: boolean
}

export interface Category {
  title: string
  /** One of these must hold. Absent for the category that takes what is left. */
  when?: readonly Condition[]
  unless?: readonly Condition[]
  /** What it takes is in no later category. */
  isExclusive: boolean
  step?: Bump
}

export interface StepRule {
  step: Bump | 'none'
  when: readonly Condition[]
  /** What it takes is sized by no later rule. */
  isExclusive?: boolean
}

export interface PullRules {
  /** Where there are any, one must hold. */
  included: readonly Condition[]
  excluded: readonly Condition[]
  categories: readonly Category[]
  steps: readonly StepRule[]
  /** For a pull request that no rule sizes. Else its title's type does, and one without is a patch. */
  defaultStep?: Bump
  /** The heading of what fits no category. Without one, that comes first. */
  otherTitle?: string
}

export const NO_RULES: PullRules = { included: [], excluded: [], categories: [], steps: [] }

const isAmong = (names: readonly string[], name = '') => names.some((it) => it.toLowerCase() === name.toLowerCase())
const withoutBot = (login = '') => login.replace(/\[bot\]$/, '')

function holds({ labels, mode, authors, isTyped, types, scopes, isBreaking }: Condition, change: Change): boolean {
  const own = change.pull?.labels ?? []
  const hasAll = labels?.every((label) => isAmong(own, label))
  const hasNoOther = own.length > 0 && own.every((label) => isAmong(labels ?? [], label))
  const modes: Record<string, boolean | undefined> = { all: hasAll, only: hasNoOther, exactly: hasAll && hasNoOther }
  return (
    (!labels || (modes[mode ?? ''] ?? labels.some((label) => isAmong(own, label)))) &&
    (!authors || isAmong(authors.map(withoutBot), withoutBot(change.pull?.author))) &&
    (!isTyped || change.type !== undefined) &&
    (!types || isAmong(types, change.type)) &&
    (!scopes || isAmong(scopes, change.scope)) &&
    (isBreaking === undefined || isBreaking === Boolean(change.breaking))
  )
}

const fits = (change: Change, conditions: readonly Condition[] = []) => conditions.some((it) => holds(it, change))

/** Whether git alone cannot tell if one of these holds. */
export function needForge(conditions: readonly Condition[] = []): boolean {
  return conditions.some(({ labels, authors }) => labels ?? authors)
}

export function isExcluded(change: Change, { included, excluded }: PullRules): boolean {
  return fits(change, excluded) || (included.length > 0 && !fits(change, included))
}

function upToExclusive<Rule extends { isExclusive?: boolean }>(rules: readonly Rule[]): readonly Rule[] {
  return rules.slice(0, rules.findIndex(({ isExclusive }) => isExclusive) + 1 || undefined)
}

export function categoriesOf(change: Change, { categories }: PullRules): readonly Category[] {
  const allowed = categories.filter(({ unless }) => !fits(change, unless))
  const fitting = upToExclusive(allowed.filter(({ when }) => fits(change, when)))
  return fitting.length > 0 ? fitting : allowed.filter(({ when }) => !when).slice(0, 1)
}

/** `behind` brought the change. Where its title does not stand for it, as with a release's, its labels can still ask for more. */
export function sized(change: Change, rules: PullRules, behind?: Pull): Change {
  if (change.pull || !behind) return withStep(change, rules)
  const { number, author, labels } = behind
  const labelled = withStep({ ...change, pull: { number, author, labels, commits: [change.sha] } }, rules)
  const asksMore = labelled.step === 'major' || (labelled.step === 'minor' && change.step !== 'major')
  return labelled.pull?.sizedBy !== undefined && asksMore ? labelled : change
}

/** The highest step that a rule or a category asks for. No label makes less of a breaking change. */
function withStep(change: Change, rules: PullRules): Change {
  const { pull } = change
  if (!pull || change.breaking) return change
  const own = upToExclusive(rules.steps.filter(({ when }) => fits(change, when)))
  const usual = rules.defaultStep ?? (change.type ? undefined : (change.step ?? 'patch'))
  const fallback = own.length === 0 ? [{ step: usual, when: [] }] : []
  const asking = [...own, ...categoriesOf(change, rules), ...fallback]
  const [rule] = ['major', 'none', 'minor', 'patch'].flatMap((step) => asking.filter((it) => it.step === step))
  if (!rule) return change
  const sizedBy = pull.labels?.find((label) => rule.when?.some(({ labels = [] }) => isAmong(labels, label)))
  return { ...change, step: rule.step, pull: { ...pull, sizedBy } }
}

/** Whether a label can change a step. A category that asks for a patch changes none. */
export function stepsNeedForge({ steps, categories }: PullRules): boolean {
  const raising = categories.filter(({ step = 'patch' }) => step !== 'patch')
  return [...steps, ...raising].some(({ when }) => needForge(when))
}

export function notesNeedForge({ included, excluded, categories }: PullRules): boolean {
  return [included, excluded, ...categories.map(({ when }) => when)].some(needForge)
}
