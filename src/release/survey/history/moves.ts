// A package whose folder has moved since its last release keeps the commits that it had in the old one.
import type { PastRelease } from '../../../api/context.ts'
import { descendantsOf } from '../../../git/graph.ts'
import type { LoggedCommit } from '../../../git/log.ts'
import { readObjects } from '../../../git/objects.ts'
import type { Package, Repository } from '../repository.ts'
import { graphOf } from './imported.ts'

export interface Move {
  package: Package
  /** From the repository's root. */
  from: string
  /** The commits in which it is no longer there. */
  since: ReadonlySet<string>
}

export async function movesOf(
  { checkout }: Repository,
  commits: readonly LoggedCommit[],
  each: Package,
  release: PastRelease | undefined,
): Promise<Move[]> {
  const moves: Move[] = []
  for (let folder = each.path; release && each.member && folder !== '.';) {
    const name = `${release.commit}:${folder}`
    if ((await readObjects(checkout.git, [name])).has(name)) break
    const prefix = `${folder}/`
    const arrival = commits.findLast(({ files }) => files?.some((file) => file.startsWith(prefix)))
    const from = arrival && originOf(prefix, arrival.files ?? [])
    if (!arrival || from === undefined || moves.some((move) => move.from === from)) break
    moves.push({ package: each, from, since: descendantsOf(graphOf(commits), arrival.sha) })
    folder = from
  }
  return moves
}

/** A move lists each file under both of its names, so the old folder is the one with most of the same files. */
function originOf(prefix: string, files: readonly string[]): string | undefined {
  const inside = new Set(files.flatMap((file) => (file.startsWith(prefix) ? file.slice(prefix.length) : [])))
  const votes = new Map<string, number>()
  for (const file of files.filter((it) => !it.startsWith(prefix))) {
    const parts = file.split('/')
    for (const at of parts.keys()) {
      const folder = parts.slice(0, at).join('/') || '.'
      if (inside.has(parts.slice(at).join('/'))) votes.set(folder, (votes.get(folder) ?? 0) + 1)
    }
  }
  const keepsName = (folder: string) => Number(`/${prefix}`.endsWith(`/${folder.split('/').at(-1) ?? ''}/`))
  const [best] = [...votes].sort(([a, forA], [b, forB]) => keepsName(b) - keepsName(a) || forB - forA)
  return best && best[1] * 2 >= inside.size ? best[0] : undefined
}
