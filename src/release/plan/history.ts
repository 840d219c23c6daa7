import { readChanges, type Change, type Commit } from '../../changes/commits/changes.ts'
import { announcesRelease, saysOnlyRelease, subjectOf } from '../../changes/commits/housekeeping.ts'
import { Ancestry } from '../../git/ancestry.ts'
import { readLog, readLogWithFiles, type LoggedCommit } from '../../git/log.ts'
import { parseNote, readObjects } from '../../git/objects.ts'
import type { History, PastRelease } from '../../api/context.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import { attribute } from '../monorepo/attribute.ts'
import { pastChanges } from '../monorepo/past-changes.ts'
import { readProposal } from '../proposal/trailers.ts'
import { isFollowUp } from '../record.ts'
import type { Package, Scope } from '../scope.ts'
import { commitsWithHabits, habitsOf } from './habits.ts'
import { commonBase, graphDownTo, logSinceHighest, sampleBefore, type Highest } from './reach.ts'
import { squashed } from './squash.ts'

export interface FullHistory extends History {
  /** Some commit since `last` counts for this package. */
  hasNewCommits: boolean
  /** Every commit that was read, for any package. */
  recentCommits: readonly LoggedCommit[]
  /** How many commits have come since `last`, for any package. */
  commitsSinceLast: number
  /** Whether `release` was tagged on HEAD's own line of commits, rather than merged in. */
  isOnFirstParentLine(release: PastRelease): boolean
  /** A sample of the released commits, which shows the project's habits. */
  earlierChanges(): Promise<Change[]>
}

const OPENING_SIZE = 5

export interface Surveyed {
  package: Package
  history: FullHistory
}

/** Reads the history once, however many packages there are. */
export async function readHistories({ root, packages, monorepo }: Scope): Promise<Surveyed[]> {
  const { git, head } = root.checkout
  const highest = packages.map(({ numbering }) => highestOf(numbering, numbering.releases))
  const direct = !monorepo && highest[0] ? await logSinceHighest(root, highest[0]) : undefined
  const graph = direct ? new Map([[direct.base, { parents: [], time: 0 }]]) : await graphDownTo(root, highest)
  const reached = packages.map((each) => {
    const { prereleases, stable } = highestOf(
      each.numbering,
      each.numbering.releases.filter(({ commit }) => graph.has(commit)),
    )
    return { each, last: prereleases[0] ?? stable, lastStable: stable, prereleases }
  })
  const base = await commonBase(
    git,
    graph,
    reached.map(({ lastStable }) => lastStable?.commit),
  )
  const range = base ? [head, `^${base}`] : [head]
  const read = root.tree.readMessage
  const [logged, lastCommits] = await Promise.all([
    direct?.logged ?? (monorepo ? readLogWithFiles(git, range, graph.size, read) : readLog(git, range, { read })),
    readObjects(
      git,
      reached.flatMap(({ each, last }) => (last ? commitsWithHabits(last, each.numbering.releases) : [])),
    ),
  ])

  const ancestry = new Ancestry(logged)
  const counted = squashed(logged, root.event?.pullRequest).filter(({ message }) => !isFollowUp(message))
  const commitsOf = monorepo ? attribute(counted, root, packages) : () => counted
  const isChange = notMadeForARelease(packages)
  const changesIn = (some: readonly Commit[]) => readChanges(some.filter(isChange))
  const countSince = ancestry.counterOf(counted)
  const changedIn = pastChanges(
    root,
    reached.flatMap(({ each, last, lastStable }) =>
      [...new Set([last, lastStable])].flatMap((it) =>
        it ? { folder: each.project.context.path, commit: it.commit } : [],
      ),
    ),
  )
  let sample: Promise<Change[]> | undefined

  return reached.map(({ each, last, lastStable, prereleases }) => {
    const isStable = ancestry.reachedFrom(lastStable?.commit)
    const isReleased = last === lastStable ? isStable : ancestry.reachedFrom(last?.commit)
    const sinceStable = (commits: readonly LoggedCommit[]) => commits.filter(({ sha }) => !isStable(sha))
    const newCommits = commitsOf(each).filter(({ sha }) => !isReleased(sha))
    const newChanges = changesIn(newCommits)
    const lastObject = last && lastCommits.get(last.commit)
    const history: FullHistory = {
      ...{ last, lastStable, prereleases, newChanges },
      scheme: each.numbering.scheme,
      releases: each.numbering.releases,
      lastCommit: lastObject && {
        ...parseNote(lastObject, (bytes) => root.tree.readMessage(bytes, last.commit)),
        sha: last.commit,
      },
      openingMessages: sinceStable(logged.slice(-OPENING_SIZE))
        .map(({ message }) => message)
        .reverse(),
      ...habitsOf(each.project),
      ...(monorepo && { linesChangedBy: (release: PastRelease) => changedIn(each.project.context.path, release) }),
      changes: last === lastStable ? newChanges : changesIn(sinceStable(commitsOf(each))),
      // In a monorepo, the release of one package may touch the ranges in another.
      hasNewCommits: newCommits.some((commit) => !monorepo || isChange(commit)),
      recentCommits: logged,
      commitsSinceLast: countSince(last?.commit),
      isOnFirstParentLine: ({ commit }) => ancestry.reachedFrom(head, { firstParentsOnly: true })(commit),
      earlierChanges: () => (sample ??= sampleBefore(root, monorepo ? head : base).then(changesIn)),
      async readAtLastRelease(path, release = last) {
        const real = root.tree.locate(each.project.context.path, path)
        const name = release && `${release.commit}:${real}`
        const blob = name && (await readObjects(git, [name])).get(name)
        return blob ? root.tree.decode(real, blob.content).text : undefined
      },
    }
    return { package: each, history }
  })
}

function highestOf({ scheme }: Package['numbering'], releases: readonly PastRelease[]): Highest {
  const at = releases.findIndex(({ version }) => !scheme.isPrerelease(version))
  return { prereleases: releases.slice(0, at === -1 ? undefined : at), stable: releases[at] }
}

/** A commit that was made for a release is not one of the changes. */
function notMadeForARelease(packages: readonly Package[]): (commit: Commit) => boolean {
  const versions = new Map<string, string[]>()
  for (const { commit, version } of packages.flatMap(({ numbering }) => numbering.releases))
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
