// Compares some writes with what was really committed. It knows nothing of where the writes come from.
import { readObjects } from '../../../git/objects.ts'
import { differingFiles } from '../../../git/replay.ts'
import type { Repository } from '../repository.ts'
import { isSameContent, type Write } from '../tree.ts'

/** A file that was committed otherwise than it was planned. Undefined stands for no file. */
export interface Difference {
  /** From the repository's root. */
  path: string
  before?: Buffer
  planned?: Buffer
  committed?: Buffer
}

/** What is left over where `writes` stand for all that changed from `base` to `end`. With none, that is all of it. */
export async function differencesFrom(
  { checkout: { git } }: Repository,
  { base, end }: { base: string; end: string },
  writes: readonly Write[],
): Promise<Difference[]> {
  const changed = new Map((base === end ? [] : await differingFiles(git, base, end)).map((file) => [file.path, file]))
  const written = new Map(writes.map(({ path, bytes }) => [path, bytes]))
  const paths = [...new Set([...changed.keys(), ...written.keys()])].sort()
  const names = paths.flatMap((path) => [`${base}:${path}`, `${end}:${path}`])
  const objects = await readObjects(git, names)
  const contentAt = (name: string) => (objects.get(name)?.type === 'blob' ? objects.get(name)?.content : undefined)
  return paths.flatMap((path) => {
    const { mode, id = 'none' } = changed.get(path) ?? {}
    const before = contentAt(`${base}:${path}`)
    const committed = mode === '160000' ? Buffer.from(`Subproject commit ${id}\n`) : contentAt(`${end}:${path}`)
    const planned = written.has(path) ? written.get(path) : before
    return isSameContent(planned, committed) ? [] : { path, before, planned, committed }
  })
}
