// Under a marker, commits without a type release nothing. So those that wait become its first notes.
import { withNote } from '../changelog/add-note.ts'
import { readChangelog } from '../changelog/read.ts'
import { inlineMarkdown } from '../changes/commits/inline.ts'
import { Problems } from '../common/problem.ts'
import { count } from '../common/words.ts'
import { unlessBrokenAsync } from '../formats/source.ts'
import { decide } from '../release/decide/decide.ts'
import type { Package, Repository } from '../release/survey/repository.ts'
import { reopened } from '../release/survey/survey.ts'
import type { Addition } from './additions.ts'

/** `additions` has a place for each of `packages`. */
export async function keepingReleases(
  repository: Repository,
  packages: readonly Package[],
  additions: readonly (Addition | undefined)[],
): Promise<(Addition | undefined)[]> {
  const writes = additions.flatMap((each) => (each?.bytes ? { ...each, bytes: each.bytes, before: undefined } : []))
  if (writes.length === 0) return [...additions]
  const decisionsIn = async (open: () => Repository | Promise<Repository>) =>
    (await unlessBrokenAsync(async () => decide(await open(), true, new Problems()))) ?? []
  const before = await decisionsIn(() => repository)
  if (before.length === 0) return [...additions]
  const after = await decisionsIn(() =>
    reopened(repository, { tree: repository.tree.withWrites(writes) }, new Problems()),
  )
  const lost = before.filter((old) => !after.some((now) => now.package.path === old.package.path))

  return additions.map((addition) => {
    const owners = packages.filter((_, at) => additions[at]?.path === addition?.path)
    const waiting = lost.filter((decision) => owners.includes(decision.package))
    if (!addition?.bytes || waiting.length === 0) return addition
    // In a changelog that packages share, a note names its own.
    const notes = waiting.flatMap(({ package: { name }, context }) =>
      context.history.newChanges.map(({ title }) => (owners.length > 1 ? `${name}: ` : '') + inlineMarkdown(title)),
    )
    const decoded = repository.tree.decode(addition.path, addition.bytes)
    const text = [...new Set(notes)].reverse().reduce((sofar, note) => {
      const changelog = readChangelog(sofar, addition.path)
      return changelog.marker ? withNote(changelog, changelog.marker, note) : sofar
    }, decoded.text)
    const reason = `${addition.reason}, with the ${count(new Set(notes).size, 'change')} not yet released under it,`
    return {
      ...addition,
      bytes: decoded.encode(text),
      reason: addition.action === 'create' ? reason.slice(0, -1) : reason,
    }
  })
}
