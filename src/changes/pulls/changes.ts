// One change for each pull request, in place of its commits'.
import { perOwner } from '../../common/batch.ts'
import { highestBump } from '../../common/bump.ts'
import { addTo } from '../../common/group.ts'
import { bumpHints, isReleasable, type Change } from '../change.ts'
import type { Commit } from '../commits/changes.ts'
import { readiesRelease, subjectOf } from '../commits/housekeeping.ts'
import { leadOf, mergesOf, namedIn } from './in-git.ts'
import { overridesIn } from './overrides.ts'
import type { Pull, PullFinder } from './pull.ts'

/** A package's commits, and how its project reads them. */
export interface Telling {
  /** Newest first. */
  readonly commits: readonly Commit[]
  /** With those of the other packages, which show what each merge has brought in. */
  readonly allCommits: readonly Commit[]
  /** What some commits say, under the project's rules. */
  changesIn(commits: readonly Commit[]): Change[]
  /** False for a commit that only makes a release, or takes one back. */
  isChange(commit: Commit): boolean
}

const mergesIn = perOwner(mergesOf)

/** By commit, the pull request that brought it. Without a `finder`, the messages must name it. */
export async function pullsBehind({ commits, allCommits }: Telling, finder?: PullFinder): Promise<Map<string, Pull>> {
  const merges = mergesIn(allCommits)
  const landed = [...new Set(commits.map((commit) => merges.get(commit.sha) ?? commit))]
  const found = await finder?.pullsOf(landed.map(leadOf))
  const pulls = new Map(landed.map((commit, at) => [commit, found ? found[at] : inGit(commit)]))
  return new Map(
    commits.flatMap((commit) => {
      const pull = pulls.get(merges.get(commit.sha) ?? commit)
      return pull ? [[commit.sha, pull] as const] : []
    }),
  )
}

function inGit({ message }: Commit): Pull | undefined {
  const named = namedIn(message)
  return named?.title ? named : undefined
}

interface Landed {
  pull: Pull
  /** The newest of its commits, which its changes are told under. */
  sha: string
  commits: Commit[]
  /** What those commits say. */
  said: Change[]
}

/** A commit that came by no pull request speaks for itself. */
export function pullChanges(telling: Telling, pulls: ReadonlyMap<string, Pull>): Change[] {
  const { commits } = telling
  const said = bySha(telling.changesIn(commits))
  const landings = new Map<number, Landed>()
  for (const commit of commits) {
    const pull = pulls.get(commit.sha)
    if (!pull) continue
    const landed = landings.get(pull.number) ?? { pull, sha: commit.sha, commits: [], said: [] }
    landings.set(pull.number, landed)
    landed.commits.push(commit)
    landed.said.push(...(said.get(commit.sha) ?? []))
  }

  // Where a pull request makes a release, its title tells nothing of the work in it.
  const makesRelease = (it: Landed) =>
    readiesRelease(subjectOf(it.pull.title)) || !it.commits.every((commit) => telling.isChange(commit))
  // One whose commits say nothing was reverted, skipped or released before.
  const titled = [...landings.values()].filter((it) => it.said.length > 0 && !makesRelease(it))
  const read = (messagesOf: (pull: Pull) => string[]) =>
    bySha(
      telling.changesIn(
        titled.flatMap(({ pull, sha }) => messagesOf(pull).map((message) => ({ sha, parents: [], message }))),
      ),
    )
  const titles = read(({ title, number }) => [numbered(title.replace(/\s+/g, ' '), number)])
  const overrides = read(({ body = '', number, isBodyUnreviewed }) =>
    isBodyUnreviewed ? [] : overridesIn(body).map((message) => numbered(message, number)),
  )
  for (const landed of titled) {
    const { pull, sha } = landed
    const { number, author, labels } = pull
    const title = titles.get(sha)?.[0]
    const changes = title ? (overrides.get(sha) ?? [standingFor(title, landed.said)]) : []
    const shas = landed.commits.map((commit) => commit.sha)
    for (const each of shas) said.delete(each)
    said.set(
      sha,
      changes.map((change) => ({ ...change, pull: { number, commits: shas, author, labels } })),
    )
  }
  return commits.flatMap(({ sha }) => said.get(sha) ?? [])
}

function numbered(message: string, number: number): string {
  return message.replace(new RegExp(`(?: \\(#${number}\\))?[ \\t]*$`, 'm'), ` (#${number})`)
}

/** A title hides no break and no footer of the commits. One without a type takes their step. */
function standingFor(title: Change, said: readonly Change[]): Change {
  const broken = said.filter(({ breaking }) => breaking)
  const explained = broken.find(({ breaking, subject }) => breaking !== subject)
  const breaking =
    explained?.breaking ??
    title.breaking ??
    (broken[0] && (broken[0].sha === title.sha ? title.subject : broken[0].breaking))
  const closes = [...new Set(said.flatMap((change) => change.closes ?? []))]
  const takesStep = title.breaking === undefined && (broken.length > 0 || (!title.type && !isReleasable(title)))
  return {
    ...title,
    breaking,
    closes: closes.length > 0 ? closes : undefined,
    releaseAs: said.find(({ releaseAs }) => releaseAs)?.releaseAs,
    step: (takesStep ? highestBump(bumpHints(said)) : undefined) ?? title.step,
  }
}

function bySha(changes: readonly Change[]): Map<string, Change[]> {
  const groups = new Map<string, Change[]>()
  for (const change of changes) addTo(groups, change.sha, change)
  return groups
}
