// Finds the releases that earlier runs have pushed.
import type { PastRelease } from '../../api/context.ts'
import { fail } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import { isFollowUp, type ReleaseRecord } from '../state/record.ts'
import { historyOf, type PackageHistory } from './history/history.ts'
import { commitsAhead, recordOf } from './refs.ts'
import type { Package, Repository } from './repository.ts'

/** A release that nextcut tagged. */
export interface RecordedRelease extends PastRelease {
  /** The package's folder, from the repository's root. */
  path: string
  record: ReleaseRecord
}

/** The releases of one push, in publishing order. */
export interface Push {
  releases: [RecordedRelease, ...RecordedRelease[]]
  /** The commit that was pushed after theirs, where this checkout should move on to that. */
  followUp?: string
}

/** The releases on a commit, without those of other tools and those that were never pushed. */
export async function pushAt(
  repository: Repository,
  commit: string,
  packages: readonly Package[] = repository.packages,
): Promise<Push | undefined> {
  const found = packages.map(async ({ path, releases, inherited }) => {
    const release = releases.find((each) => each.commit === commit && each !== inherited)
    const record =
      release && repository.refs.onRemote?.tags.has(release.tag) && (await recordOf(repository, release.tag))
    return record ? [{ ...release, path, record }] : []
  })
  const [first, ...rest] = (await Promise.all(found)).flat()
  return first && { releases: [first, ...rest] }
}

/** What an earlier run released from this very commit, as "Re-run jobs" finds it: just ahead of HEAD. */
export async function pushFromHead(repository: Repository): Promise<Push | undefined> {
  const { head } = repository.checkout
  const ahead = await commitsAhead(repository)
  for (const child of ahead.filter(({ parents }) => parents[0] === head)) {
    const push = await pushAt(repository, child.sha)
    if (push?.releases[0].record.base !== head) continue
    const followUp = ahead.find((commit) => commit.parents[0] === child.sha && isFollowUp(commit))
    return { ...push, followUp: followUp?.sha }
  }
  return undefined
}

/** The history of the package that was released last. */
export async function latestHistory(repository: Repository): Promise<PackageHistory | undefined> {
  const history = await historyOf(repository)
  const released = repository.packages.map((each) => history.of(each)).filter(({ last }) => last)
  return released.toSorted((a, b) => a.commitsSinceLast - b.commitsSinceLast)[0]
}

/** The release of this tag or version, with the picked others of its push. Without a name, the one at or just after HEAD. */
export async function pushNamed(repository: Repository, given: string | undefined): Promise<Push> {
  const { remote, refs, packages } = repository
  const name =
    given ?? (await pushFromHead(repository))?.releases[0].tag ?? (await latestHistory(repository))?.last?.tag
  if (name === undefined) fail('unknown-tag', 'There is no release to resume.', 'Make one with nextcut release.')
  const releases = packages.flatMap((each) => each.releases)
  const release =
    releases.find(({ tag }) => tag === name) ??
    (packages.length > 1 ? undefined : releases.find(({ version }) => version === name))
  if (!release || !refs.onRemote?.tags.has(release.tag)) {
    const recent = packages.flatMap((each) => each.releases.slice(0, 10).map(({ tag }) => tag))
    const help = recent.length > 0 ? suggest(name, recent) : 'Make a release first.'
    const message = `${remote?.name ?? 'The remote'} has no release tag ${name}.`
    fail('unknown-tag', message, release ? 'Push the tag first.' : help)
  }
  const wanted = packages.flatMap((each) =>
    each.releases.includes(release) ? { ...each, releases: [release] } : each.isPicked ? each : [],
  )
  const push = await pushAt(repository, release.commit, wanted)
  if (push?.releases.some(({ tag }) => tag === release.tag)) return push
  const message = `nextcut did not make ${release.tag}, so it does not know what is left to do.`
  fail('foreign-tag', message, 'Finish it by hand, or make a new release.')
}
