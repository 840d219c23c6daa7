import { batched, perOwner } from '../common/batch.ts'
import { ProblemError } from '../common/problem.ts'
import { isShallow } from '../git/deepen.ts'
import { parseNote, readObjects, type Note } from '../git/objects.ts'
import { readLocalTags, type Refs, type Tag } from '../git/refs.ts'
import type { Project } from './project.ts'

export interface KnownRefs {
  /** The remote's tags over the clone's own, so that none has to be fetched to be counted. */
  tags: ReadonlyMap<string, Tag>
  /** Absent where there is no remote, or it gave no answer. */
  onRemote?: Refs
}

/** `mayBeOffline`: the clone's own tags will do, with a warning, if the remote gives no answer. */
export async function readRefs(project: Project, mayBeOffline: boolean): Promise<KnownRefs> {
  const { checkout, remote, problems } = project
  const asked = remote?.refs().catch((thrown: unknown) => {
    if (!(thrown instanceof ProblemError) || !mayBeOffline || isShallow(checkout)) throw thrown
    const help = "Only this clone's tags were counted."
    problems.push(...thrown.problems.map((problem) => ({ ...problem, level: 'warning' as const, help })))
    return undefined
  })
  const [local, onRemote] = await Promise.all([readLocalTags(checkout.git), asked])
  for (const name of project.leftovers.tags) local.delete(name)
  // A tag that is fetched alone is cut off from its parents, which would hide a release just ahead of HEAD.
  if (isShallow(checkout)) await fetchOtherTip(project, onRemote)
  return { tags: new Map([...local, ...(onRemote?.tags ?? [])]), onRemote }
}

/** The tip of the remote's branch, where that is not HEAD. The clone has it afterwards. */
export async function fetchOtherTip(
  { checkout, context, remote, event }: Project,
  onRemote: Refs | undefined,
): Promise<string | undefined> {
  const tip = onRemote?.branches.get(context.branch ?? '')
  if (!remote || !tip || tip === checkout.head || event?.isPreview) return undefined
  if (!(await readObjects(checkout.git, [tip])).has(tip)) await remote.fetch([tip])
  return tip
}

/** Reads tag objects, or for lightweight tags their commits, and fetches those that the clone lacks. */
export async function readTagNotes(project: Project, tags: readonly Tag[]): Promise<Map<string, Note>> {
  return tags.length > 0 ? readerOf(project.checkout)(tags.map((tag) => ({ project, tag }))) : new Map()
}

const readerOf = perOwner(() =>
  batched(async (asked: { project: Project; tag: Tag }[]) =>
    asked[0]
      ? fetchAndRead(
          asked[0].project,
          asked.map(({ tag }) => tag),
        )
      : new Map<string, Note>(),
  ),
)

async function fetchAndRead({ checkout, remote }: Project, tags: readonly Tag[]): Promise<Map<string, Note>> {
  const read = () =>
    readObjects(
      checkout.git,
      tags.flatMap((tag) => [tag.id, tag.commit]),
    )
  let objects = await read()
  const missing = tags.filter((tag) => !objects.has(tag.id))
  if (missing.length > 0 && remote) {
    // A depth would cut off history that the clone has, so it is given only for commits that it lacks.
    const apart = isShallow(checkout) ? missing.filter((tag) => !objects.has(tag.commit)) : []
    const attached = missing.filter((tag) => !apart.includes(tag))
    if (attached.length > 0) await remote.fetch(attached.map((tag) => tag.id))
    if (apart.length > 0)
      await remote.fetch(
        apart.map((tag) => tag.id),
        1,
      )
    objects = await read()
  }
  return new Map(
    tags.flatMap((tag) => {
      const object = objects.get(tag.id)
      return object ? [[tag.name, parseNote(object)]] : []
    }),
  )
}
