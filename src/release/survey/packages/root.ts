import { posix } from 'node:path'
import { fail, Problems } from '../../../common/problem.ts'
import { suggest } from '../../../common/words.ts'
import { hasOwnConfig } from '../../../config/readers.ts'
import { unlessBrokenAsync } from '../../../formats/source.ts'
import { findMembers } from '../../../workspace/find.ts'
import type { Member } from '../../../workspace/member.ts'
import { openRoot } from '../project.ts'
import type { Clone, RepositoryTop } from '../repository.ts'
import { membersByTags } from './by-tags.ts'

export type WithRefs = (opened: Omit<RepositoryTop, 'refs'>) => Promise<RepositoryTop>

interface Found extends RepositoryTop {
  /** Empty where there is no workspace. */
  members: Member[]
  /** The member in whose folder the run began. */
  startedIn?: Member
}

/** The project in the run's folder, or the monorepo above it, where the folder is one of its packages. */
export async function findRoot(clone: Clone, withRefs: WithRefs, problems: Problems): Promise<Found> {
  const { request, checkout, tree } = clone
  const here = tree.view(checkout.path)
  const isOwnProject = Boolean(request.options.config) || hasOwnConfig(here)
  for (let folder = checkout.path; !isOwnProject && folder !== '.';) {
    folder = posix.dirname(folder)
    const isListed = hasOwnConfig(tree.view(folder), 'packages') || (await findMembers(tree.view(folder))).length > 0
    // The tags may show that the repository is a monorepo. If it is none, its faults are not this project's.
    if (!isListed && folder !== '.') continue
    const found = new Problems()
    const opening = () => openRoot(clone, folder, found)
    const opened = await (isListed ? opening() : unlessBrokenAsync(opening))
    if (!opened) continue
    const above = await withRefs(opened)
    const members = await membersIn(above)
    const startedIn = members
      .filter(({ path }) => path !== '.' && `${checkout.path}/`.startsWith(`${posix.join(folder, path)}/`))
      .sort((a, b) => b.path.length - a.path.length)[0]
    if (!startedIn) continue
    problems.add(...found.all)
    return { ...above, members, startedIn }
  }
  const top = await withRefs(await openRoot(clone, checkout.path, problems))
  return { ...top, members: await membersIn(top) }
}

/** The workspace's packages, as the config's [Package / name] sections add to them and take from them. */
async function membersIn(top: RepositoryTop): Promise<Member[]> {
  const { root, tree } = top
  const { config, context } = root
  let members = (config.root.workspaces ?? config.root.auto) ? await detectedMembers(top) : []
  for (const { name, path: given, skip, place } of config.packages) {
    const path = given && (posix.relative(`/${context.path}`, `/${tree.locate(context.path, given)}`) || '.')
    const known = members.find((member) => (path ? member.path === path : member.name === name))
    if (!known && !path) {
      const names = members.map((member) => member.name)
      const help = names.length > 0 ? suggest(name, names) : 'Add "path = …".'
      fail('config-missing-key', `[Package / ${name}] has no path, and no workspace has such a package.`, help, place)
    }
    if (path && path !== '.' && !context.files.list().some((file) => file.startsWith(`${path}/`))) {
      const help = "Give the package's path from the config's folder."
      fail('config-bad-value', `The folder ${path} has no tracked files.`, help, place)
    }
    members = members.filter((member) => member !== known)
    if (!skip) members.push({ needs: [], path: path ?? '.', ...known, name })
  }
  return members
}

async function detectedMembers(top: RepositoryTop): Promise<Member[]> {
  const { config, context, description } = top.root
  const found = await findMembers(context.files)
  // A config that says where the packages are, or what the one form of tag is, leaves nothing to find.
  const isSettled =
    config.packages.some(({ path }) => path) ||
    description.tagPattern !== undefined ||
    description.tagFormat?.includes('%N') === false
  if (isSettled) return found
  const { listed, tagged } = await membersByTags(top, found)
  if (tagged.length < 2) return [...listed, ...tagged]
  const { withNeeds } = await import('../../../workspace/loose.ts')
  return [...listed, ...withNeeds(tagged, context.files)]
}
