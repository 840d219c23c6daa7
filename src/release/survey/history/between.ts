// The commits between a package's past releases. They are read once for all the packages that ask together.
import type { PastRelease } from '../../../api/context.ts'
import { batched, perOwner } from '../../../common/batch.ts'
import { Ancestry } from '../../../git/ancestry.ts'
import { isShallow } from '../../../git/deepen.ts'
import { readLog, type LoggedCommit } from '../../../git/log.ts'
import { readObjects } from '../../../git/objects.ts'
import type { Package, Repository } from '../repository.ts'
import { deepenUntil } from './reach.ts'

export interface Span {
  release: PastRelease
  before: PastRelease
}

/** For each span, the commits to the package that its release has, and the one before it lacks. */
export async function commitsBetween(repository: Repository, { member, path }: Package, spans: readonly Span[]) {
  const { commits, ancestry } = await readerOf(repository)(spans)
  const own = commits.filter(({ files }) => !member || path === '.' || files?.some((it) => it.startsWith(`${path}/`)))
  return spans.map(({ release, before }): LoggedCommit[] => {
    const [isIn, wasIn] = [ancestry.reachedFrom(release.commit), ancestry.reachedFrom(before.commit)]
    return own.filter(({ sha }) => isIn(sha) && !wasIn(sha))
  })
}

const readerOf = perOwner((repository: Repository) =>
  batched(async (spans: Span[]) => {
    const { checkout, packages } = repository
    const ends = [...new Set(spans.flatMap(({ release, before }) => [release.commit, before.commit]))]
    if (isShallow(checkout)) await deepenUntil(repository, (graph) => ends.every((sha) => graph.has(sha)))
    const known = await readObjects(checkout.git, ends)
    const tips = ends.filter((sha) => known.has(sha))
    const base = (await checkout.git.attempt(['merge-base', '--octopus', ...tips])).stdout.toString().trim()
    const withFiles = packages.some(({ member }) => member)
    const commits = base ? await readLog(checkout.git, [...tips, `^${base}`], { withFiles }) : []
    return { commits, ancestry: new Ancestry(commits) }
  }),
)
