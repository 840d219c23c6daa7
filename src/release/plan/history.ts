import { readChanges, type Change, type Commit } from '../../commits/changes.ts'
import { decode } from '../../common/encoding.ts'
import { deepen, isShallow, type Deepening } from '../../git/deepen.ts'
import { closure, readGraph, showsAllSince, type Graph } from '../../git/graph.ts'
import { readLog } from '../../git/log.ts'
import { readObjects } from '../../git/objects.ts'
import type { History, PastRelease } from '../../model/context.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import { isFollowUp } from '../record.ts'
import type { Numbering } from './numbering.ts'
import type { Project } from '../project.ts'
import { squashed } from './squash.ts'

export interface FullHistory extends History {
  /** What the commits after `release` say. It is `lastStable`, or one of `prereleases`. */
  changesSince(release: PastRelease | undefined): readonly Change[]
  hasNewCommits: boolean
  /** Whether `release` was tagged on HEAD's own line of commits, rather than merged in. */
  isOnFirstParentLine(release: PastRelease): boolean
  /** A sample of the released commits, which shows the project's habits. */
  earlierChanges(): Promise<Change[]>
}

const SAMPLE_SIZE = 20

export async function readHistory(project: Project, { scheme, releases }: Numbering): Promise<FullHistory> {
  const { git, head } = project.checkout
  const isStable = (release: PastRelease) => !scheme.isPrerelease(release.version)
  const graph = await graphDownTo(project, releases.slice(0, releases.findIndex(isStable) + 1))
  const reached = releases.filter((release) => graph.has(release.commit))
  const [last] = reached
  const lastStable = reached.find(isStable)
  const prereleases = lastStable ? reached.slice(0, reached.indexOf(lastStable)) : reached

  const [logged, [lastCommit]] = await Promise.all([
    readLog(git, lastStable ? [head, `^${lastStable.commit}`] : [head]),
    last ? readLog(git, [last.commit], 1) : [],
  ])
  const parents = new Map(logged.map((commit) => [commit.sha, commit.parents]))
  const commits = squashed(logged, project.event?.pullRequest).filter(({ message }) => !isFollowUp(message))
  const commitsSince = (release: PastRelease | undefined) => {
    const released = closure(release ? [release.commit] : [], (sha) => parents.get(sha))
    return commits.filter((commit) => !released.has(commit.sha))
  }
  const changesIn = (some: readonly Commit[]) => readChanges(withoutReleaseCommits(some, releases))
  const changes = changesIn(commits)
  const changesSince = (release?: PastRelease) => (release === lastStable ? changes : changesIn(commitsSince(release)))

  return {
    scheme,
    releases,
    last,
    lastStable,
    prereleases,
    lastCommit,
    changes,
    changesSince,
    newChanges: changesSince(last),
    hasNewCommits: commitsSince(last).length > 0,
    isOnFirstParentLine: ({ commit }) => closure([head], (sha) => parents.get(sha)?.slice(0, 1)).has(commit),
    async readAtLastRelease(path) {
      const name = last && `${last.commit}:${project.tree.locate(project.context.path, path)}`
      const blob = name && (await readObjects(git, [name])).get(name)
      return blob ? decode(blob.content).text : undefined
    },
    async earlierChanges() {
      if (!lastStable) return []
      const lineIn = (deeper: Graph) => closure([lastStable.commit], (sha) => deeper.get(sha)?.parents.slice(0, 1))
      if (isShallow(project.checkout)) await deepenUntil(project, (deeper) => lineIn(deeper).size > SAMPLE_SIZE)
      return changesIn(await readLog(git, ['--first-parent', lastStable.commit], SAMPLE_SIZE))
    },
  }
}

/** Enough of HEAD's ancestry to tell which releases it reaches. `highest` runs down to the highest stable release. */
async function graphDownTo(project: Project, highest: readonly PastRelease[]): Promise<Graph> {
  const { checkout } = project
  const wanted = highest.map((release) => release.commit)
  const base = wanted.at(-1)
  if (!isShallow(checkout)) return readGraph(checkout.git, checkout.head, base ? wanted : undefined)
  if (!base) return deepenUntil(project, undefined)
  return deepenUntil(
    project,
    (graph, edges) => wanted.every((sha) => graph.has(sha)) && showsAllSince(graph, edges, base),
  )
}

function deepenUntil({ checkout, remote, request }: Project, isEnough: Deepening['isEnough']): Promise<Graph> {
  return deepen(checkout, { remote, isEnough, progress: (text) => request.reporter.progress(text) })
}

/** A commit that was made for a release is not one of its changes. */
function withoutReleaseCommits(commits: readonly Commit[], releases: readonly PastRelease[]): Commit[] {
  const versions = new Map(releases.map((release) => [release.commit, release.version]))
  return commits.filter(({ sha, message }) => {
    const version = versions.get(sha)
    return version === undefined || mentionsOf(message.split('\n', 1)[0] ?? '', version).length === 0
  })
}
