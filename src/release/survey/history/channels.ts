import type { PastRelease } from '../../../api/context.ts'
import { longName } from '../../../version/spelling.ts'
import { recordOf } from '../refs.ts'
import type { Package, Repository } from '../repository.ts'

/** The highest prerelease that this run follows. A later channel's, merged back from another branch, is not one. */
export async function followedPrerelease(
  repository: Repository,
  { scheme, context: { options, branch } }: Package,
  prereleases: readonly PastRelease[],
  isOnOwnLine: (release: PastRelease) => boolean,
): Promise<PastRelease | undefined> {
  const own = options.channel && longName(options.channel)
  for (const release of prereleases) {
    const channel = scheme.channelOf(release.version)
    if (!own || !channel || channel <= own) return release
    const cutOn = (await recordOf(repository, release.tag))?.branch
    const hasOwnBranch = options.channels?.some((item) => longName(item.split(':').at(-1) ?? '') === channel)
    if (cutOn === undefined ? isOnOwnLine(release) && !hasOwnBranch : cutOn === branch) return release
  }
  return undefined
}
