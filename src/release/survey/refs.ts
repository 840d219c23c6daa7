import { batched, perOwner } from '../../common/batch.ts'
import { asWarning, error, ProblemError, type Problem, type Problems } from '../../common/problem.ts'
import { isShallow } from '../../git/deepen.ts'
import { isAncestor, readLog, type LoggedCommit } from '../../git/log.ts'
import { parseNote, readObjects, type Note } from '../../git/objects.ts'
import { readLocalTags, readSymbolicRef, type Refs, type Tag } from '../../git/refs.ts'
import type { Remote } from '../../git/remote.ts'
import { readRecord, type ReleaseRecord } from '../state/record.ts'
import type { KnownRefs, RepositoryTop } from './repository.ts'

type Unlisted = Omit<RepositoryTop, 'refs'>

/** `mayBeOffline`: the clone's own tags will do, with a warning, if the remote gives no answer. */
export async function readRefs(top: Unlisted, mayBeOffline: boolean, problems: Problems): Promise<KnownRefs> {
  const { checkout, remote, leftovers } = top
  const asked = remote?.refs().catch((thrown: unknown) => {
    if (!(thrown instanceof ProblemError) || !mayBeOffline || isShallow(checkout)) throw thrown
    problems.add(
      ...thrown.problems.map((each) => ({ ...asWarning(each), help: "Only this clone's tags were counted." })),
    )
    return undefined
  })
  const [localTags, onRemote] = await Promise.all([readLocalTags(checkout.git), asked])
  for (const name of leftovers.tags) localTags.delete(name)
  // A tag that is fetched alone is cut off from its parents, which would hide a release just ahead of HEAD.
  if (isShallow(checkout)) await fetchOtherTip(top, onRemote)
  return { tags: new Map([...localTags, ...(onRemote?.tags ?? [])]), localTags, onRemote }
}

/** The tip of the remote's branch, where that is not HEAD. The clone has it afterwards. */
async function fetchOtherTip({ checkout, root, remote, event }: Unlisted, onRemote: Refs | undefined) {
  const tip = onRemote?.branches.get(root.context.branch ?? '')
  if (!remote || !tip || tip === checkout.head || event?.isPreview) return undefined
  if (!(await readObjects(checkout.git, [tip])).has(tip)) await remote.fetch([tip])
  return tip
}

/** The commits that the remote's branch has beyond HEAD, newest first. */
export const commitsAhead = perOwner(async (top: RepositoryTop): Promise<LoggedCommit[]> => {
  const tip = await fetchOtherTip(top, top.refs.onRemote)
  return tip ? readLog(top.checkout.git, [tip, `^${top.checkout.head}`]) : []
})

export const findDefaultBranch = perOwner(async ({ event, remote, checkout, root, refs }: RepositoryTop) => {
  if (event?.defaultBranch !== undefined || !remote) return event?.defaultBranch
  const prefix = `refs/remotes/${remote.name}/`
  const remembered = (await readSymbolicRef(checkout, `${prefix}HEAD`))?.slice(prefix.length)
  // The clone remembers the default as it was when cloned, so it is trusted only to say yes.
  if (remembered === root.context.branch || !refs.onRemote) return remembered
  return (await remote.defaultBranch()) ?? remembered
})

export async function isOnDefaultBranch(top: RepositoryTop): Promise<boolean> {
  const { branch = '' } = top.root.context
  const found = await findDefaultBranch(top)
  return found ? branch === found : ['main', 'master', 'trunk'].includes(branch)
}

/** A problem where the remote's branch has commits that HEAD lacks. */
export async function behindRemote({
  checkout,
  remote,
  refs,
  root,
  event,
}: RepositoryTop): Promise<Problem | undefined> {
  const { branch = '' } = root.context
  const tip = event?.isPreview ? undefined : refs.onRemote?.branches.get(branch)
  return remote && tip && !(await isAncestor(checkout.git, tip, checkout.head))
    ? branchMoved(branch, remote)
    : undefined
}

export function branchMoved(branch: string, remote: Remote): Problem {
  const message = `${branch} on ${remote.name} has commits that this checkout lacks.`
  return error('branch-moved', message, 'Release from its newest commit: pull, or start a new run.')
}

export function overtaken(tag: string, remote: Remote): Problem {
  const message = `Another run has pushed ${tag} to ${remote.name} in the meantime.`
  return error('branch-moved', message, 'If that run failed, run again to finish its release.')
}

/** Undefined for a tag that nextcut did not make. */
export async function recordOf(top: RepositoryTop, name: string): Promise<ReleaseRecord | undefined> {
  const tag = top.refs.tags.get(name)
  return tag && tag.id !== tag.commit ? readRecord((await readTags(top, [tag])).get(name)?.message ?? '') : undefined
}

/** Reads tag objects, or for lightweight tags their commits, and fetches those that the clone lacks. */
export async function readTags(top: Unlisted, tags: readonly Tag[]): Promise<Map<string, Note>> {
  return tags.length > 0 ? readerOf(top)(tags) : new Map()
}

const readerOf = perOwner((top: Unlisted) => batched((tags: Tag[]) => fetchAndRead(top, tags)))

async function fetchAndRead({ checkout, remote }: Unlisted, tags: readonly Tag[]): Promise<Map<string, Note>> {
  const names = tags.flatMap((tag) => [tag.id, tag.commit])
  let objects = await readObjects(checkout.git, names)
  const missing = tags.filter((tag) => !objects.has(tag.id))
  if (missing.length > 0 && remote) {
    // A depth would cut off history that the clone has, so it is given only for commits that it lacks.
    const isApart = (tag: Tag) => isShallow(checkout) && !objects.has(tag.commit)
    const attached = missing.flatMap((tag) => (isApart(tag) ? [] : tag.id))
    const apart = missing.flatMap((tag) => (isApart(tag) ? tag.id : []))
    if (attached.length > 0) await remote.fetch(attached)
    if (apart.length > 0) await remote.fetch(apart, 1)
    objects = await readObjects(checkout.git, names)
  }
  return new Map(
    tags.flatMap((tag) => {
      const object = objects.get(tag.id)
      return object ? [[tag.name, parseNote(object)]] : []
    }),
  )
}
