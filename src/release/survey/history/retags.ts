import type { PastRelease } from '../../../api/context.ts'
import type { Ancestry } from '../../../git/ancestry.ts'
import { compareCores, namesARetag } from '../../../version/steps.ts'
import type { Package } from '../repository.ts'

/** The commit at which a release was last tagged again, as `1.13.0-1` or `1.13.0+2`. `since` lists what came after it. */
export function retagOf({ releases }: Package, release: PastRelease, since: Ancestry): string | undefined {
  const again = releases.filter(({ version }) => compareCores(version, release.version) === 0 && namesARetag(version))
  let newest: string | undefined
  for (const { commit } of again) {
    const reaches = since.reachedFrom(commit)
    const isLater = reaches(newest ?? commit) && !since.reachedFrom(release.commit)(commit)
    if (isLater) newest = commit
  }
  return newest
}
