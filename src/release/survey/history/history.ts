import type { History, PastRelease } from '../../../api/context.ts'
import type { Change } from '../../../changes/change.ts'
import { readChanges, type Commit } from '../../../changes/commits/changes.ts'
import { announcesRelease, saysOnlyRelease, subjectOf } from '../../../changes/commits/housekeeping.ts'
import { perOwner } from '../../../common/batch.ts'
import { Ancestry } from '../../../git/ancestry.ts'
import type { LoggedCommit } from '../../../git/log.ts'
import { parseNote, readObjects } from '../../../git/objects.ts'
import { mentionsOf } from '../../../stamp/mentions.ts'
import { readProposal } from '../../state/proposal.ts'
import { isFollowUp } from '../../state/record.ts'
import { recordOf } from '../refs.ts'
import type { Package, Repository } from '../repository.ts'
import { membersOf } from '../packages/layout.ts'
import { attribute } from './attribute.ts'
import { fileHistory } from './file-history.ts'
import { changedLinesReader, likelyObjects, likelyQuestions, readCommits } from './past-releases.ts'
import { readReach, sampleBefore } from './reach.ts'
import { squashed } from './squash.ts'

export interface PackageHistory extends History {
  /** Some commit since `last` counts for this package. */
  readonly hasNewCommits: boolean
  /** How many commits have come since `last`, for any package. */
  readonly commitsSinceLast: number
  /** Whether `release` was tagged on this branch's own line of commits, rather than merged in. */
  isOnFirstParentLine(release: PastRelease): boolean
  /** A sample of the released commits, which shows how the project words them. */
  earlierChanges(): Promise<Change[]>
  /** What is in `release`, but came too late for its notes. */
  lateChangesOf(release: PastRelease | undefined): Promise<Change[]>
}

export interface RepositoryHistory {
  /** The commits since the oldest of the packages' last stable releases, newest first. */
  readonly commits: readonly LoggedCommit[]
  of(each: Package): PackageHistory
}

const OPENING_SIZE = 5

/** The history is read once, however many packages there are and whoever asks. */
export const historyOf = perOwner(readHistory)

async function readHistory(repository: Repository): Promise<RepositoryHistory> {
  const { checkout, packages, tree, event } = repository
  const isAttributed = packages.some(({ member }) => member)
  const { commits, base, reached } = await readReach(repository, isAttributed)
  const lasts = packages.map((each, at) => {
    const { prereleases = [], stable } = reached[at] ?? {}
    return { each, prereleases, last: prereleases[0] ?? stable, lastStable: stable }
  })
  const likely = lasts.flatMap(({ each, last }) => (last ? likelyObjects(repository, last, each.releases) : []))
  const objects = await readObjects(checkout.git, likely)

  const ancestry = new Ancestry(commits)
  const counted = squashed(commits, event?.pullRequest).filter(({ message }) => !isFollowUp(message))
  const commitsOf = attribute(counted, repository)
  const isChange = notMadeForARelease(packages)
  const changesIn = (some: readonly Commit[]) => readChanges(some, isChange)
  const countSince = ancestry.counterOf(counted)
  const linesChangedBy = changedLinesReader(repository, lasts.flatMap(likelyQuestions))
  let sample: Promise<Change[]> | undefined

  function historyFor({ each, last, lastStable, prereleases }: (typeof lasts)[number]): PackageHistory {
    const isStable = ancestry.reachedFrom(lastStable?.commit)
    const isReleased = last === lastStable ? isStable : ancestry.reachedFrom(last?.commit)
    const sinceStable = (some: readonly LoggedCommit[]) => some.filter(({ sha }) => !isStable(sha))
    const newCommits = commitsOf(each).filter(({ sha }) => !isReleased(sha))
    const newChanges = changesIn(newCommits)
    const lastObject = last && objects.get(last.commit)
    const commitsIn = (ids: readonly string[]) => readCommits(repository, ids)
    return {
      ...{ last, lastStable, prereleases, newChanges, scheme: each.scheme, releases: each.releases },
      lastCommit: lastObject && {
        ...parseNote(lastObject, (bytes) => tree.readMessage(bytes, last.commit)),
        sha: last.commit,
      },
      openingMessages: sinceStable(commits.slice(-OPENING_SIZE))
        .map(({ message }) => message)
        .reverse(),
      changes: last === lastStable ? newChanges : changesIn(sinceStable(commitsOf(each))),
      // The release of one package may touch the ranges in another.
      hasNewCommits: newCommits.some((commit) => !each.member || isChange(commit)),
      commitsSinceLast: countSince(last?.commit),
      ...fileHistory(repository, each),
      ofMember: ({ path }) => byMember.get(path),
      async usedAtLastRelease() {
        const record = last && (await recordOf(repository, last.tag))
        return record && (record.uses ?? [])
      },
      commitsOf: (releases) => commitsIn(releases.map(({ commit }) => commit)),
      linesChangedBy: (release) => linesChangedBy({ folder: each.path, release }),
      isOnFirstParentLine: ({ commit }) => ancestry.reachedFrom(repository.commit, { firstParentsOnly: true })(commit),
      earlierChanges: () =>
        (sample ??= sampleBefore(repository, isAttributed ? repository.commit : base).then(changesIn)),
      async lateChangesOf(release) {
        const { late = [] } = (release && (await recordOf(repository, release.tag))) ?? {}
        return readChanges((await commitsIn(late)).flatMap((commit) => commit ?? []))
      },
      async readAtLastRelease(path, release = last) {
        const real = tree.locate(each.path, path)
        const name = release && `${release.commit}:${real}`
        const blob = name && (await readObjects(checkout.git, [name])).get(name)
        return blob ? tree.decode(real, blob.content).text : undefined
      },
    }
  }

  const histories = new Map(lasts.map((found) => [found.each, historyFor(found)]))
  const byMember = new Map<string, History>(
    [...histories].flatMap(([each, history]) =>
      each.isDormant ? [] : membersOf(each).map((it) => [it.path, history]),
    ),
  )
  return { commits, of: (each) => histories.get(each) as PackageHistory }
}

/** A commit that was made for a release is not one of the changes. */
function notMadeForARelease(packages: readonly Package[]): (commit: Commit) => boolean {
  const versions = new Map<string, string[]>()
  for (const { commit, version } of packages.flatMap(({ releases }) => releases))
    versions.set(commit, [...(versions.get(commit) ?? []), version])
  return ({ sha, message }) => {
    const tagged = versions.get(sha)
    if (readProposal(message)) return false
    if (!tagged) return true
    const subject = subjectOf(message)
    return !(
      tagged.some((version) => mentionsOf(subject, version).length > 0) ||
      /^(chore\(release\)|version packages|publish$)/i.test(subject) ||
      (announcesRelease(subject) && saysOnlyRelease(subject, ''))
    )
  }
}
