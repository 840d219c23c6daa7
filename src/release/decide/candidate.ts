import type { HistoryContext } from '../../api/context.ts'
import { bumpHints, type Change } from '../../changes/change.ts'
import { highestBump } from '../../common/bump.ts'
import type { Problem, Problems } from '../../common/problem.ts'
import { historyOf, type PackageHistory } from '../survey/history/history.ts'
import type { Package, Repository } from '../survey/repository.ts'
import { decideBump, type WantedBump } from './bump.ts'
import { readPending, type PendingChanges } from './pending.ts'
import { asAsked } from './release-as.ts'
import { retold } from './retell.ts'

/** A package, with all that decides whether it is released. */
export interface Candidate {
  readonly package: Package
  readonly context: HistoryContext & { readonly history: PackageHistory }
  readonly pending: PendingChanges
  /** What its own commits and notes call for, or why they call for nothing. */
  readonly verdict: WantedBump | Problem
}

/** A package that will be released, and as what. */
export interface Decision extends Pick<Candidate, 'package' | 'context'> {
  readonly version: string
  readonly tag: string
  readonly prerelease: boolean
  readonly reasons: readonly string[]
  /** The changes that do not come from its commits. */
  readonly pending: readonly Change[]
  /** The changelog plugins whose place another has taken. */
  readonly replaced?: PendingChanges['replaced']
}

export async function historyContext(repository: Repository, each: Package, keepsEdits: boolean, problems: Problems) {
  const context = { ...each.context, keepsEdits, history: (await historyOf(repository)).of(each) }
  return { ...context, history: await retold(each, context, problems) }
}

export async function consider(
  repository: Repository,
  each: Package,
  keepsEdits: boolean,
  problems: Problems,
): Promise<Candidate> {
  const given = await historyContext(repository, each, keepsEdits, problems)
  const pending = await readPending(each, given, problems)
  const { channel = pending.channel } = given.options
  const context = channel ? { ...given, options: { ...given.options, channel } } : given
  const verdict = await decideBump(repository, { ...each, context }, context.history, pending)
  const wanted = 'bump' in verdict ? asAsked(verdict, pending.asked) : undefined
  const { unreadStep, last } = context.history
  const isSettled =
    !last || pending.ignoresCommits === true || wanted?.isBumpExplicit === true || wanted?.exact !== undefined
  // It may also be why there seems to be nothing to release.
  if (unreadStep && each.isPicked && !isSettled) problems.add(unreadStep)
  return { package: each, context, pending, verdict: wanted ?? verdict }
}

/** For a package that is released whatever its own verdict. */
export function atLeastAPatch({ context, pending }: Candidate): WantedBump {
  const bump =
    highestBump(bumpHints([...(pending.ignoresCommits ? [] : context.history.changes), ...pending.changes])) ?? 'patch'
  return { bump, isBumpExplicit: false, reasons: [] }
}
