import { closure } from '../../git/graph.ts'
import type { LoggedCommit } from '../../git/log.ts'
import type { Pull } from '../../github/pulls.ts'
import { tagReader } from '../../version/tag-format.ts'
import type { Surveyed } from '../plan/history.ts'
import type { Package, Scope } from '../scope.ts'
import { pullsOf, readBranch } from './branch.ts'
import { readProposal } from './trailers.ts'

/** A release pull request that is merged, and not yet tagged. */
export interface Merged {
  /** The commit that the merge left on the base branch. */
  commit: string
  /** Our own commit in it. */
  proposal: LoggedCommit
  releases: { package: Package; version: string }[]
  pull?: Pull
}

/**
 * The proposing commit says what to release. GitHub is asked only where the merge ended, since a squash may drop the
 * commit's message and a rebase does not show which commits came with it.
 */
export async function findMerged(scope: Scope, surveyed: readonly Surveyed[]): Promise<Merged | undefined> {
  const { root, refs } = scope
  const recent = surveyed[0]?.history.recentCommits ?? []
  const tagged = new Set([...refs.tags.values()].map(({ commit }) => commit))
  const merges = (await (await pullsOf(root))?.merged()) ?? []

  for (const pull of merges) {
    const commit = pull.merge_commit_sha ?? ''
    if (tagged.has(commit) || !recent.some(({ sha }) => sha === commit)) continue
    const { proposal } = await readBranch(root, pull.head.sha)
    const releases = proposal ? unreleased(proposal.tags, surveyed) : []
    if (proposal && releases.length > 0) return { commit, proposal, releases, pull }
  }
  for (const proposal of recent) {
    const releases = unreleased(readProposal(proposal.message)?.tags ?? [], surveyed)
    const commit = releases.length > 0 ? landingOf(proposal, recent) : undefined
    if (commit && (await writesVersions(scope, commit, releases))) return { commit, proposal, releases }
  }
  return undefined
}

function unreleased(tags: readonly string[], surveyed: readonly Surveyed[]): Merged['releases'] {
  return (tags.length > 0 ? surveyed : []).flatMap(({ package: each, history: { scheme, last, releases } }) => {
    const version = tags
      .map(tagReader(each.numbering.tagFormat, each.project.context.name))
      .find((text) => text && scheme.isVersion(text))
    if (!version || releases.some((past) => past.version === version)) return []
    return !last || scheme.compare(version, last.version) > 0 ? [{ package: each, version }] : []
  })
}

/** The oldest commit on HEAD's own line that has `proposal`. */
function landingOf(proposal: LoggedCommit, recent: readonly LoggedCommit[]): string | undefined {
  const parents = new Map(recent.map((commit) => [commit.sha, commit.parents]))
  const line = closure(
    recent.slice(0, 1).map(({ sha }) => sha),
    (sha) => parents.get(sha)?.slice(0, 1),
  )
  return [...line].findLast((sha) => closure([sha], (each) => parents.get(each)).has(proposal.sha))
}

/** Anyone can type the trailer, so without GitHub's word the commit must show that it is the release. */
async function writesVersions({ root }: Scope, commit: string, releases: Merged['releases']): Promise<boolean> {
  const patch = await root.checkout.git.text(['diff-tree', '-p', '-U0', `${commit}^`, commit])
  const added = patch.split('\n').filter((line) => line.startsWith('+'))
  return releases.every(({ version }) => added.some((line) => line.includes(version)))
}
