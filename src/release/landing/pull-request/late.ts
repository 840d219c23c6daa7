// Commits that land between a release pull request's last update and its merge are in the release, but not in its notes.
import { lineOf } from '../../../api/line.ts'
import { bumpHints, isReleasable, type Change } from '../../../changes/change.ts'
import { usesConventionalCommits } from '../../../changes/commits/changes.ts'
import { readiesRelease, subjectOf } from '../../../changes/commits/housekeeping.ts'
import { highestBump, type Bump } from '../../../common/bump.ts'
import type { Problem } from '../../../common/problem.ts'
import { Ancestry } from '../../../git/ancestry.ts'
import type { LoggedCommit } from '../../../git/log.ts'
import type { Decision } from '../../decide/candidate.ts'
import type { Merged } from './find-merged.ts'

/** `commits` are the history of the merged commit. */
export function lateChanges({ context }: Decision, merged: Merged, commits: readonly LoggedCommit[]): Change[] {
  const { commit, proposal, added } = merged
  const { changes, newChanges } = context.history
  const isPlanned = new Ancestry(commits).reachedFrom(proposal.base ?? proposal.parents[0])
  const isConventional = usesConventionalCommits(changes.filter(({ sha }) => sha !== commit.sha))
  const ownTitles = new Set(added.map(({ message }) => subjectOf(message)))
  const isWork = ({ sha, title }: Change) =>
    sha !== commit.sha && !ownTitles.has(subjectOf(title)) && !readiesRelease(subjectOf(title))
  // A label or a default may give the release pull request itself a step.
  const isItself = ({ sha, pull }: Change) => sha === commit.sha && pull !== undefined
  return newChanges.filter(
    (change) =>
      !isPlanned(change.sha) && !isItself(change) && (isReleasable(change) || (!isConventional && isWork(change))),
  )
}

/** Where the base had moved on before the merge, and the step of what came then could not be read. */
export function unreadLateStep({ context }: Decision, merged: Merged, commits: readonly LoggedCommit[]): Problem[] {
  const { commit, proposal } = merged
  const { unreadStep, newChanges } = context.history
  if (!unreadStep) return []
  const isPlanned = new Ancestry(commits).reachedFrom(proposal.base ?? proposal.parents[0])
  const isLate = newChanges.some(({ sha }) => sha !== commit.sha && !isPlanned(sha))
  return isLate ? [{ ...unreadStep, help: 'Run again with a token that may read pull requests.' }] : []
}

/** The version that the late changes call for, where it is above the one that was merged. */
export function higherVersion(
  { package: each, context, version }: Decision,
  late: readonly Change[],
): string | undefined {
  const { scheme, last, lastStable } = context.history
  const bump = highestBump(bumpHints(late))
  if (!bump || !last) return undefined
  const known = {
    last: last.version,
    lastStable: lastStable?.version,
    taken: [],
    explicit: false,
    belowOne: each.description.commits?.belowOne,
    moment: context.moment,
  }
  const after = (size: Bump) =>
    scheme.next({ ...known, bump: size, channel: scheme.channelOf(version), line: lineOf(context) }).version
  const needed = after(bump)
  // A date moves a version on too, whatever the commits say.
  return scheme.compare(needed, version) > 0 && needed !== after('patch') ? needed : undefined
}
