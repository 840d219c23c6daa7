import { bumpHints } from '../../changes/commits/changes.ts'
import { isConventional } from '../../changes/commits/message.ts'
import { highestBump, type Bump } from '../../common/bump.ts'
import { notice, type Problem } from '../../common/problem.ts'
import { count } from '../../common/words.ts'
import type { PastRelease } from '../../api/context.ts'
import type { Pending } from '../../api/plugin.ts'
import type { FullHistory } from './history.ts'
import type { Project } from '../project.ts'
import { readRecord } from '../record.ts'
import { readTagNotes, type KnownRefs } from '../tags.ts'

/** So many commits that agree make a habit. */
const HABIT = 3

/** That there is a release, and how large. */
export interface Intent {
  bump: Bump
  isBumpExplicit: boolean
  /** A version that was asked for by name. */
  exact?: string
  reasons: string[]
}

/** Returns the reason, as a notice, where there is nothing to release. */
export async function decide(
  project: Project,
  { history, pending, refs }: { history: FullHistory; pending: Pending; refs: KnownRefs },
): Promise<Intent | Problem> {
  const { bump: asked = 'auto', channel, 'release-as': releaseAs } = project.context.options
  const { last, lastStable, scheme } = history
  const hints = [...bumpHints(history.changes), ...pending.hints]
  const isBumpExplicit = asked !== 'auto'
  const bump = isBumpExplicit ? asked : (highestBump(hints) ?? 'patch')
  const byHand = releaseAs ? undefined : project.description.version
  const because = (...reasons: string[]): Intent =>
    byHand === undefined
      ? { bump, isBumpExplicit, reasons }
      : { bump, isBumpExplicit, reasons: [`The project sets its version to ${byHand}.`], exact: byHand }
  const evidence = isBumpExplicit ? [`A ${bump} bump was asked for.`] : hints.map(sentenceFor)
  const since = (release = last) => (release ? `since ${release.tag}` : 'so far')

  if (releaseAs) return { ...because(`release-as asks for ${releaseAs}.`), exact: releaseAs }
  if (byHand !== undefined) {
    if (byHand.replace(/^v/, '') === last?.version.replace(/^v/, ''))
      return nothing(`${byHand} is already released.`, "Raise the project's version.")
    // A version that each release moves on by itself is always ahead, so it is no sign that one is wanted.
    if (!last || project.context.sectionsOf('BumpVersionAfterRelease').length === 0) return because()
  }

  if (last && last !== lastStable) {
    if (!channel && !isBumpExplicit && (await isMerePushAfter(project, history, refs, last))) {
      const message = `${last.tag} was cut on this branch, and a push alone does not promote it.`
      return nothing(message, 'Run the release by hand to promote it, or set channel for another prerelease.')
    }
    if (!channel) return because(`It promotes ${last.tag} to a stable release.`, ...evidence)
    if (channel !== scheme.channelOf(last.version)) return because(`It moves ${last.tag} to ${channel}.`, ...evidence)
  }
  if (!history.hasNewCommits) {
    return nothing(`There are no commits ${since()}.`, 'To release the same code again, set release-as.')
  }
  if (isBumpExplicit || pending.notes || bumpHints(history.newChanges).length > 0) return because(...evidence)

  const commits = count(history.newChanges.length, 'change')
  if (history.newChanges.length > 0 && !pending.hasMarker && !(await keepsToConventionalCommits(history))) {
    return because(`${commits} ${since()}, with no changelog marker or conventional commits to size them by.`)
  }
  const what = pending.hasMarker ? ", and there are no notes under the changelog's marker" : ''
  return nothing(
    `No commit ${since()} is a feat, fix, perf, revert or breaking change${what}.`,
    pending.hasMarker ? 'Write a note there, or set bump to release anyway.' : 'Set bump to release anyway.',
  )
}

function nothing(message: string, help: string): Problem {
  return notice('nothing-to-release', message, help)
}

function sentenceFor({ bump, reason }: { bump: Bump; reason: string }): string {
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1).replace(/\.$/, '')} (${bump}).`
}

async function keepsToConventionalCommits(history: FullHistory): Promise<boolean> {
  // A bot's `chore(deps):` now and then does not make it the project's habit.
  const sample = [...history.changes, ...(await history.earlierChanges())]
  const plain = sample.filter((change) => !isConventional(change)).length
  // Nor does writing `ci:` and `chore:`, where the real work never has a prefix.
  const prefixesOnlyChores = plain >= HABIT && bumpHints(sample).length === 0
  return plain * 2 <= sample.length && !(prefixesOnlyChores && !history.newChanges.every(isConventional))
}

/** A preview stands for the push that merging would make. */
async function isMerePushAfter(project: Project, history: FullHistory, refs: KnownRefs, prerelease: PastRelease) {
  const { event, context } = project
  if (event?.name !== 'push' && !event?.isPreview) return false
  const notes = await readTagNotes(project, [refs.tags.get(prerelease.tag) ?? []].flat())
  const cutOn = readRecord(notes.get(prerelease.tag)?.message ?? '')?.branch
  return cutOn === undefined ? history.isOnFirstParentLine(prerelease) : cutOn === context.branch
}
