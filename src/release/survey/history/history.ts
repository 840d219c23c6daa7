import { posix } from 'node:path'
import type { History, PastRelease } from '../../../api/context.ts'
import type { Retold } from '../../../api/plugin.ts'
import type { Change } from '../../../changes/change.ts'
import { readChanges, type Commit } from '../../../changes/commits/changes.ts'
import type { Telling } from '../../../changes/pulls/changes.ts'
import { perOwner } from '../../../common/batch.ts'
import { Ancestry } from '../../../git/ancestry.ts'
import { descendantsOf, type Graph } from '../../../git/graph.ts'
import { readLog, type LoggedCommit } from '../../../git/log.ts'
import { parseNote, readObjects } from '../../../git/objects.ts'
import { isFollowUp } from '../../state/record.ts'
import { recordOf } from '../refs.ts'
import type { Package, Repository } from '../repository.ts'
import { membersOf } from '../packages/layout.ts'
import { attribute, ignoresPaths } from './attribute.ts'
import { commitsBetween, type Span } from './between.ts'
import { bookkeepingOf } from './bookkeeping.ts'
import { fileHistory } from './file-history.ts'
import { followedPrerelease } from './channels.ts'
import { graphOf, importedAmong } from './imported.ts'
import { movesOf } from './moves.ts'
import type { OffBranch } from './off-branch.ts'
import { changedLinesReader, likelyObjects, likelyQuestions, readCommits, versionFinder } from './past-releases.ts'
import { readReach, sampleBefore } from './reach.ts'
import { retagOf } from './retags.ts'
import { commitsBefore, pastReader } from './released.ts'
import { squashed } from './squash.ts'

export interface PackageHistory extends History, Partial<Pick<Retold, 'layOut' | 'unreadStep'>> {
  /** Some commit since `last` counts for this package. */
  readonly hasNewCommits: boolean
  /** How many commits have come since `last`, for any package. */
  readonly commitsSinceLast: number
  /** All that has happened to it since `last` is that a release commit was reverted. */
  readonly onlyRevertsRelease: boolean
  /** Whether HEAD reaches the commit, and `last` does not. */
  readonly isSinceLast: (sha: string) => boolean
  /** The highest stable release, where HEAD does not reach it. */
  readonly offBranch?: OffBranch
  /** The commit of this history up to which a release has the work. Most often that is the tagged one. */
  readonly placeOf: (release: PastRelease) => string
  /** How often other packages were released since this one's first commit. */
  releasesMissed(): number
  /** Whether a commit was there already when so many of the repository's latest releases were made. */
  readonly isPassedBy: (sha: string, releases: number) => boolean
  /** The commits that the notes of a prerelease, or of a final release, are about. */
  commitsFor(prerelease: boolean): readonly LoggedCommit[]
  /** The same, for a plugin to retell. */
  tellingFor(prerelease: boolean): Telling
  /** Of the commits that were read, those that change a file in a folder, which is given from the repository's root. */
  commitsTouching(folder: string): Promise<ReadonlySet<string>>
  /** Whether `release` was tagged on this branch's own line of commits, rather than merged in. */
  isOnFirstParentLine(release: PastRelease): boolean
  /** A sample of the released commits, which shows how the project words them. */
  earlierChanges(): Promise<Change[]>
  /** What each of some releases brought since the one before it. */
  changesOf(spans: readonly Span[]): Promise<Change[][]>
  /** What is in `release`, but came too late for its notes. */
  lateChangesOf(release: PastRelease | undefined): Promise<Change[]>
  lateTellingOf(release: PastRelease | undefined): Promise<Telling>
}

export interface RepositoryHistory {
  /** The commits since the oldest of the packages' last stable releases, newest first. */
  readonly commits: readonly LoggedCommit[]
  /** Whether a commit that HEAD reaches was made in another repository, and merged in. */
  isImported(sha: string): boolean
  of(each: Package): PackageHistory
}

const OPENING_SIZE = 5

/** The history is read once, however many packages there are and whoever asks. */
export const historyOf = perOwner(readHistory)

async function readHistory(repository: Repository): Promise<RepositoryHistory> {
  const { checkout, packages, tree, event } = repository
  const isAttributed = packages.some(({ member }) => member)
  const { commits, base, reached } = await readReach(repository, isAttributed || packages.some(ignoresPaths))
  const ancestry = new Ancestry(commits)
  const isOnFirstParentLine = ({ commit }: PastRelease) =>
    ancestry.reachedFrom(repository.commit, { firstParentsOnly: true })(commit)
  const lasts = await Promise.all(
    packages.map(async (each, at) => {
      const { prereleases = [], stable, offBranch } = reached[at] ?? {}
      const followed = await followedPrerelease(repository, each, prereleases, isOnFirstParentLine)
      const place = stable && (offBranch?.place ?? retagOf(each, stable, ancestry))
      const placeOf = (release: PastRelease) => (release === stable && place) || release.commit
      return { each, prereleases, offBranch, placeOf, last: followed ?? stable, lastStable: stable }
    }),
  )
  const likely = lasts.flatMap(({ each, last }) => (last ? likelyObjects(repository, last, each.releases) : []))
  const [objects, ...moves] = await Promise.all([
    readObjects(checkout.git, likely),
    ...lasts.map(({ each, lastStable }) => movesOf(repository, commits, each, lastStable)),
  ])

  const isImported = await importedAmong(repository, commits, base)
  const isListed = ancestry.reachedFrom(repository.commit)
  const counted = squashed(commits, event?.pullRequest).filter((commit) => !isFollowUp(commit, repository.refs.tags))
  const commitsOf = attribute(counted, repository, moves.flat())
  const lastCommits = [...new Set(lasts.flatMap(({ last, placeOf }) => (last ? placeOf(last) : [])))]
  let graph: Graph | undefined
  let reachedByLasts: ((sha: string) => boolean)[] | undefined
  const { isChange, revertsRelease } = bookkeepingOf(packages, (sha) =>
    (reachedByLasts ??= lastCommits.map((commit) => ancestry.reachedFrom(commit))).some((reaches) => reaches(sha)),
  )
  const tagged = new Set(packages.flatMap(({ releases }) => releases.map(({ commit }) => commit)))
  const latest = commits.filter(({ sha }) => tagged.has(sha) || lastCommits.includes(sha))
  const reachedBy = perOwner((commit: LoggedCommit) => ancestry.reachedFrom(commit.sha))
  const isPassedBy = (sha: string, releases: number) => {
    const commit = latest[releases - 1]
    return commit !== undefined && (sha === base || reachedBy(commit)(sha))
  }
  const pastOf = await pastReader(repository, counted, base)
  const countSince = ancestry.counterOf(counted)
  const linesChangedBy = changedLinesReader(repository, lasts.flatMap(likelyQuestions))
  const filesNearLastVersion = versionFinder(repository, lasts)
  let withFiles: Promise<LoggedCommit[]> | undefined
  let sample: Promise<readonly Commit[]> | undefined

  function historyFor(found: (typeof lasts)[number]): PackageHistory {
    const { each, last, lastStable, prereleases, offBranch, placeOf } = found
    const rules = each.description.commits
    const isStable = ancestry.reachedFrom(lastStable && placeOf(lastStable))
    const isReleased = last === lastStable ? isStable : ancestry.reachedFrom(last?.commit)
    const sinceStable = (some: readonly LoggedCommit[]) => some.filter(({ sha }) => !isStable(sha))
    // What another repository did is no change to this one, unless the package's releases come from there too.
    const own =
      lastStable && !isImported(placeOf(lastStable))
        ? commitsOf(each).filter(({ sha }) => !isImported(sha))
        : commitsOf(each)
    const newCommits = own.filter(({ sha }) => !isReleased(sha))
    const changesSince = (some: readonly Commit[], isOld: (sha: string) => boolean) =>
      some.length > 0 ? readChanges(some, isChange, pastOf(each, own, isOld), rules) : []
    const newChanges = changesSince(newCommits, isReleased)
    const releasedByAmount = new Map<number, ReturnType<History['released']>>()
    async function readReleased(most: number) {
      const older = base ? await commitsBefore(repository)(base, most) : []
      const mine = attribute(older, repository, moves.flat())(each)
      const all = [...own.filter(({ sha }) => isReleased(sha)), ...mine].slice(0, most)
      return { commits: all, changes: readChanges(all, isChange, undefined, rules) }
    }
    const lastObject = last && objects.get(last.commit)
    const commitsIn = (ids: readonly string[]) => readCommits(repository, ids)
    const commitsFor = (prerelease: boolean) => (prerelease || last === lastStable ? newCommits : sinceStable(own))
    async function lateTellingOf(release: PastRelease | undefined): Promise<Telling> {
      const { late = [] } = (release && (await recordOf(repository, release.tag))) ?? {}
      const found = (await commitsIn(late)).flatMap((commit) => commit ?? [])
      const changesIn = (some: readonly Commit[]) => readChanges(some, undefined, undefined, rules)
      return { commits: found, allCommits: found, isChange, changesIn }
    }
    const opening = sinceStable(commits.slice(-OPENING_SIZE)).reverse()
    async function readAt(commit: string, path: string) {
      const real = tree.locate(each.path, path)
      const name = `${commit}:${real}`
      const blob = (await readObjects(checkout.git, [name])).get(name)
      return blob && tree.decode(real, blob.content).text
    }
    return {
      ...{ last, lastStable, prereleases, newChanges, scheme: each.scheme, releases: each.releases },
      lastCommit: lastObject && {
        ...parseNote(lastObject, (bytes) => tree.readMessage(bytes, last.commit)),
        sha: last.commit,
      },
      isLastElsewhere: last !== undefined && last === offBranch?.release,
      openingMessages: opening.map(({ message }) => message),
      changes: last === lastStable ? newChanges : changesSince(sinceStable(own), isStable),
      commitsFor,
      tellingFor: (prerelease) => ({
        ...{ commits: commitsFor(prerelease), allCommits: counted, isChange },
        changesIn: (some) => changesSince(some, prerelease ? isReleased : isStable),
      }),
      // The release of one package may touch the ranges in another.
      hasNewCommits: newCommits.some((commit) => !each.member || isChange(commit)),
      commitsSinceLast: countSince(last && placeOf(last)),
      ...fileHistory(repository, each),
      ofMember: ({ path }) => byMember.get(path),
      async usedAtLastRelease() {
        const record = last && (await recordOf(repository, last.tag))
        return record && (record.uses ?? [])
      },
      commitsOf: (releases) => commitsIn(releases.map(({ commit }) => commit)),
      linesChangedBy: (release) => linesChangedBy({ folder: each.path, release }),
      filesNearLastVersion: () => filesNearLastVersion(each.path),
      async readAfterLastRelease(path) {
        const texts = opening.map(({ sha }) => readAt(sha, path))
        return (await Promise.all(texts)).flatMap((text) => text ?? [])
      },
      onlyRevertsRelease:
        newCommits.some(revertsRelease) && newCommits.every((it) => it.parents.length > 1 || revertsRelease(it)),
      isSinceLast: (sha) => isListed(sha) && !isReleased(sha),
      releasesMissed() {
        if (lastCommits.length === 0) return 0
        const since = descendantsOf((graph ??= graphOf(commits)), own.findLast(({ sha }) => sha)?.sha ?? '')
        return [...tagged].filter((commit) => since.has(commit)).length
      },
      ...{ isOnFirstParentLine, offBranch, placeOf, isPassedBy },
      async earlierChanges() {
        sample ??= sampleBefore(repository, isAttributed ? repository.commit : base)
        return readChanges(await sample, isChange, undefined, rules)
      },
      changesOf: async (spans) =>
        (await commitsBetween(repository, each, spans)).map((some) => readChanges(some, isChange, undefined, rules)),
      released(most) {
        const known = releasedByAmount.get(most) ?? readReleased(most)
        releasedByAmount.set(most, known)
        return known
      },
      async filesChangedWith(path, text) {
        const real = tree.locate(each.path, path)
        const range = [repository.commit, ...(last ? [`^${placeOf(last)}`] : [])]
        const asked = ['--first-parent', '--full-diff', '--pickaxe-all', `-S${text}`, ...range]
        const adding = (await readLog(checkout.git, asked, { withFiles: true, paths: [real] })).at(-1)
        const own = adding?.files?.map((file) => posix.relative(`/${each.path}`, `/${file}`))
        return own?.filter((file) => file !== path && !file.startsWith('../'))
      },
      async commitsTouching(folder) {
        withFiles ??= readLog(checkout.git, [repository.commit, ...(base ? [`^${base}`] : [])], { withFiles: true })
        const touching = (await withFiles).filter(({ files }) => files?.some((file) => file.startsWith(`${folder}/`)))
        return new Set(touching.map(({ sha }) => sha))
      },
      lateTellingOf,
      lateChangesOf: (release) => lateTellingOf(release).then((late) => late.changesIn(late.commits)),
      readAtLastRelease: async (path, release = last) => release && readAt(release.commit, path),
    }
  }

  const histories = new Map(lasts.map((found) => [found.each, historyFor(found)]))
  const byMember = new Map<string, History>(
    [...histories].flatMap(([each, history]) =>
      each.isDormant ? [] : membersOf(each).map((it) => [it.path, history]),
    ),
  )
  return { commits, isImported, of: (each) => histories.get(each) as PackageHistory }
}
