import type { PastRelease } from '../../api/context.ts'
import { bumpHints, isReleasable } from '../../changes/change.ts'
import { onlyEditsChangelog } from '../../changes/commits/housekeeping.ts'
import { isConventional } from '../../changes/commits/message.ts'
import { highestBump, type Bump } from '../../common/bump.ts'
import { notice, type Problem } from '../../common/problem.ts'
import { count } from '../../common/words.ts'
import { maintenanceLine } from '../../version/line.ts'
import { withoutV } from '../../version/spelling.ts'
import { compareCores } from '../../version/steps.ts'
import type { PackageHistory } from '../survey/history/history.ts'
import { recordOf } from '../survey/refs.ts'
import type { Package, Repository } from '../survey/repository.ts'
import { isLeftAsPrerelease, isLeftWaiting } from './passed-by.ts'
import type { PendingChanges } from './pending.ts'
import { usualStep, type UsualStep } from './usual-step.ts'

/** So many commits without a prefix are no accident. */
const SEVERAL = 3

export const NO_CHANGE_FILE = 'No change file calls for a release, and in this project commits alone do not.'
export const ADD_CHANGE_FILE = 'Add one with nextcut note, or set bump to release anyway.'

/** That there is a release, and how large. */
export interface WantedBump {
  bump: Bump
  isBumpExplicit: boolean
  /** A version that was asked for by name. */
  exact?: string
  reasons: string[]
}

/** Returns the reason, as a notice, where there is nothing to release. */
export async function decideBump(
  repository: Repository,
  each: Package,
  history: PackageHistory,
  pending: PendingChanges,
): Promise<WantedBump | Problem> {
  const { context, description } = each
  const { bump: asked = 'auto', channel, 'release-as': releaseAs } = context.options
  const { last, lastStable, scheme } = history
  const hints = bumpHints([...(pending.ignoresCommits ? [] : history.changes), ...pending.changes])
  const isBumpExplicit = asked !== 'auto'
  const bump = isBumpExplicit ? asked : (highestBump(hints) ?? 'patch')
  const byHand = releaseAs ? undefined : description.version
  const because = (...reasons: string[]): WantedBump =>
    byHand === undefined
      ? { bump, isBumpExplicit, reasons }
      : { bump, isBumpExplicit, reasons: [`The project sets its version to ${byHand}.`], exact: byHand }
  const evidence = isBumpExplicit ? [`A ${bump} bump was asked for.`] : hints.map(sentenceFor)
  async function sized(...reasons: string[]): Promise<WantedBump> {
    const usual = isBumpExplicit ? undefined : await stepAsBefore(each, history, pending, bump)
    return usual ? { ...because(...reasons, usual.reason), bump: usual.bump } : because(...reasons)
  }
  const since = (release = last) => (release ? `since ${release.tag}` : 'so far')

  if (pending.heldBack) return nothing(pending.heldBack, 'To release it, change that setting.')
  if (releaseAs) return { ...because(`release-as asks for ${releaseAs}.`), exact: releaseAs }
  if (byHand !== undefined) {
    if (last && withoutV(byHand) === withoutV(last.version))
      return nothing(`${byHand} is already released.`, "Raise the project's version.")
    if (!last || !description.movesVersionOn) return because()
  }

  if (pending.counted && pending.changes.length > 0) return because(...evidence)
  if (pending.ignoresCommits && pending.changes.length === 0 && !isBumpExplicit) {
    // Only a prerelease that nextcut cut on a channel is nextcut's to promote.
    const mayPromote = last && last !== lastStable && !pending.channel && (await recordOf(repository, last.tag))
    if (!mayPromote || channel === scheme.channelOf(last.version)) return nothing(NO_CHANGE_FILE, ADD_CHANGE_FILE)
  }
  if (last && last !== lastStable) {
    if (!channel && !isBumpExplicit && (await isMerePushAfter(repository, history, last))) {
      const message = `${last.tag} was cut on this branch, and a push alone does not promote it.`
      return nothing(message, 'Run the release by hand to promote it, or set channel for another prerelease.')
    }
    if (!channel && !isBumpExplicit && (await isLeftAsPrerelease(repository, each, history))) {
      const message = `${last.tag} has stayed a prerelease while the others were released.`
      return nothing(message, 'Choose it with the package option to promote it, or set channel for another prerelease.')
    }
    if (!channel) return because(`It promotes ${last.tag} to a stable release.`, ...evidence)
    if (channel !== scheme.channelOf(last.version)) return because(`It moves ${last.tag} to ${channel}.`, ...evidence)
  }
  // The revert brings back the notes that went out with the release.
  if (history.onlyRevertsRelease && !isBumpExplicit) {
    return nothing(`The only change ${since()} is the revert of a release commit.`, 'Set bump to release anyway.')
  }
  // A change file or a changelog may lie outside the package's folder.
  const isOutside = description.changelogs?.some((path) => path.startsWith('../')) ?? false
  const hasNewNotes = pending.changes.some((it) => !it.isInChangelog || isOutside) && history.commitsSinceLast > 0
  if (!history.hasNewCommits && !hasNewNotes) {
    return nothing(`There are no commits ${since()}.`, 'To release the same code again, set release-as.')
  }
  if (isBumpExplicit || pending.changes.length > 0 || history.newChanges.some(isReleasable)) return sized(...evidence)

  const rules = description.commits
  const unsized = history.newChanges.filter(
    ({ step, title }) => step === undefined && !onlyEditsChangelog(title),
  ).length
  if (unsized > 0 && !pending.hasMarker && !(rules?.isConventional ?? (await keepsToConventionalCommits(history)))) {
    const commits = count(unsized, 'change')
    if (await isLeftWaiting(repository, each, history)) {
      const message = `With ${commits} ${since()}, it has only upkeep, or work that the others' releases have gone by.`
      return nothing(message, 'Choose it with the package option to release it.')
    }
    return sized(`${commits} ${since()}, with no changelog marker or conventional commits to size them by.`)
  }
  const what = pending.hasMarker ? ", and there are no notes under the changelog's marker" : ''
  const hasOwnSteps = Object.values(rules?.steps ?? {}).some((patterns) => patterns.length > 0)
  const lacks = hasOwnSteps
    ? "calls for a release by the project's rules"
    : 'is a feat, fix, perf, revert or breaking change'
  return nothing(
    `No commit ${since()} ${lacks}${what}.`,
    pending.hasMarker ? 'Write a note there, or set bump to release anyway.' : 'Set bump to release anyway.',
  )
}

/** The step that past releases call for in place of `bump`, unless someone has chosen the step or the version. */
async function stepAsBefore(
  { context, description }: Package,
  history: PackageHistory,
  pending: PendingChanges,
  bump: Bump,
): Promise<UsualStep | undefined> {
  const { scheme, last, lastStable, offBranch, changes } = history
  if (scheme.name !== 'semver' || !last || last !== lastStable || maintenanceLine(context.branch ?? ''))
    return undefined
  const chosen = pending.floor ?? context.declaredVersion
  if (bump === 'patch' && chosen !== undefined && compareCores(chosen, last.version) > 0) return undefined
  if (offBranch?.isPatchedApart) {
    const reason = `Patches are released from other branches, so this one follows ${last.tag} with a minor.`
    return bump === 'patch' ? { bump: 'minor', reason } : undefined
  }
  const isSaid = pending.changes.some((it) => !it.isInChangelog) || changes.some(({ step }) => step)
  if (isSaid || pending.ignoresCommits || description.commits) return undefined
  const isTyped = async () => changes.every(isConventional) || keepsToConventionalCommits(history)
  const notes = pending.changes.filter((it) => it.notes)
  return usualStep(history, notes.length > 0 ? notes : changes, bump, isTyped)
}

function nothing(message: string, help: string): Problem {
  return notice('nothing-to-release', message, help)
}

function sentenceFor({ bump, reason }: { bump: Bump; reason: string }): string {
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1).replace(/\.$/, '')} (${bump}).`
}

async function keepsToConventionalCommits(history: PackageHistory): Promise<boolean> {
  // A bot's `chore(deps):` now and then does not make it the project's rule.
  const sample = [...history.changes, ...(await history.earlierChanges())]
  const plain = sample.filter((change) => !isConventional(change)).length
  // Nor does writing `ci:` and `chore:`, where the real work never has a prefix.
  const prefixesOnlyChores = plain >= SEVERAL && !sample.some(isReleasable)
  return plain * 2 <= sample.length && !(prefixesOnlyChores && !history.newChanges.every(isConventional))
}

/** A preview stands for the push that merging would make. */
async function isMerePushAfter(repository: Repository, history: PackageHistory, prerelease: PastRelease) {
  const { event, root } = repository
  if (event?.name !== 'push' && !event?.isPreview) return false
  const cutOn = (await recordOf(repository, prerelease.tag))?.branch
  return cutOn === undefined ? history.isOnFirstParentLine(prerelease) : cutOn === root.context.branch
}
