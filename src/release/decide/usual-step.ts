// Projects differ in what makes a minor. Their past releases tell, where the changes leave it open.
import type { PastRelease } from '../../api/context.ts'
import type { Change } from '../../changes/change.ts'
import type { Bump } from '../../common/bump.ts'
import { readVersion } from '../../version/spelling.ts'
import type { PackageHistory } from '../survey/history/history.ts'

export interface UsualStep {
  bump: Bump
  reason: string
}

/** How many releases are asked. */
const RECENT = 8
/** So many in a row make a step the usual one. */
const IN_A_ROW = 4

const ADDS =
  /^(?:[*+-] +)?(?:[\w./-]+: |\[[^\]]*\]:? )?(?:add(?:s|ed)?|support|implement(?:s|ed)?|introduce[sd]?|new|allow)\b/im
const FOR_DEVELOPERS =
  /\b(?:tests?|testing|docs?|documentation|readme|changelog|ci|workflows?|badges?|examples?|comments?|links?|notes?|missing|benchmarks?|lint\w*|actions?|dependabot)\b/i

const isAddition = (line: string) => ADDS.test(line) && !FOR_DEVELOPERS.test(line)
const additionsIn = ({ type, title, notes = title }: Change) =>
  type ? Number(type === 'feat') : notes.split('\n').filter(isAddition).length
const numbersOf = ({ version }: PastRelease) => readVersion(version)?.core ?? []

/** `changes` call for `bump` by the usual rules. `isConventional`: their authors have said what each is. */
export async function usualStep(
  history: PackageHistory,
  changes: readonly Change[],
  bump: Bump,
  isConventional: () => Promise<boolean>,
): Promise<UsualStep | undefined> {
  const { scheme, releases, last } = history
  // Of four numbers, the second most often stands for a break.
  if (!last || bump === 'major' || numbersOf(last).length > 3) return undefined
  const stable = releases.slice(releases.indexOf(last)).filter(({ version }) => !scheme.isPrerelease(version))
  const steps = stable.slice(0, RECENT).flatMap((release, at) => {
    const before = stable[at + 1]
    return before ? { release, before, bump: stepBetween(numbersOf(before), numbersOf(release)) } : []
  })
  const patchesInARow = steps.slice(0, IN_A_ROW).filter((step) => step.bump === 'patch').length

  /** The steps of the releases that added something, and broke nothing. */
  async function withAdditions(): Promise<Bump[]> {
    const brought = await history.changesOf(steps)
    const isTelling = (some: readonly Change[] = []) => some.some(additionsIn) && !some.some(({ breaking }) => breaking)
    return steps.flatMap((step, at) => (step.bump !== 'major' && isTelling(brought[at]) ? step.bump : []))
  }
  async function mostly(wanted: Bump, share: number): Promise<UsualStep | undefined> {
    if (steps.filter((step) => step.bump === wanted).length < 2) return undefined
    const all = await withAdditions()
    const alike = all.filter((it) => it === wanted).length
    const reason = `Of the last ${all.length} releases that added something, ${alike} took a ${wanted} step, and so does this.`
    return alike >= 2 && alike >= all.length * share ? { bump: wanted, reason } : undefined
  }

  if (bump === 'minor') {
    const isEarly = numbersOf(last)[0] === 0
    return isEarly || patchesInARow === IN_A_ROW ? mostly('patch', isEarly ? 0.6 : 0.75) : undefined
  }
  const additions = changes.reduce((sum, change) => sum + additionsIn(change), 0)
  if (additions === 0 || steps.filter((step) => step.bump === 'minor').length < 2 || (await isConventional()))
    return undefined
  if (steps.length >= IN_A_ROW && patchesInARow === 0)
    return {
      bump: 'minor',
      reason: `It adds something, and none of the last ${IN_A_ROW} releases was a patch, so this is a minor.`,
    }
  // Below 1.0.0 a minor tells many package managers that something breaks.
  return additions > 1 ? mostly('minor', numbersOf(last)[0] === 0 ? 0.75 : 0.55) : undefined
}

function stepBetween(before: readonly number[], after: readonly number[]): Bump {
  return before[0] === after[0] ? (before[1] === after[1] ? 'patch' : 'minor') : 'major'
}
