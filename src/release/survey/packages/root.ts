import { posix } from 'node:path'
import { fail, Problems } from '../../../common/problem.ts'
import { suggest } from '../../../common/words.ts'
import { hasOwnConfig } from '../../../config/readers.ts'
import { findMembers } from '../../../workspace/find.ts'
import type { Member } from '../../../workspace/member.ts'
import { openRoot } from '../project.ts'
import type { Clone, RepositoryTop } from '../repository.ts'

interface Found extends Omit<RepositoryTop, 'refs'> {
  /** Empty where there is no workspace. */
  members: Member[]
  /** The member in whose folder the run began. */
  startedIn?: Member
}

/** The project in the run's folder, or the monorepo above it, where the folder is one of its packages. */
export async function findRoot(clone: Clone, problems: Problems): Promise<Found> {
  const { request, checkout, tree } = clone
  const here = tree.view(checkout.path)
  const isOwnProject = Boolean(request.options.config) || hasOwnConfig(here)
  for (let folder = checkout.path; !isOwnProject && folder !== '.';) {
    folder = posix.dirname(folder)
    if (!hasOwnConfig(tree.view(folder), 'packages') && (await findMembers(tree.view(folder))).length === 0) continue
    const found = new Problems()
    const above = await openRoot(clone, folder, found)
    const members = await membersIn(above)
    const startedIn = members
      .filter(({ path }) => path !== '.' && `${checkout.path}/`.startsWith(`${posix.join(folder, path)}/`))
      .sort((a, b) => b.path.length - a.path.length)[0]
    if (!startedIn) continue
    problems.add(...found.all)
    return { ...above, members, startedIn }
  }
  const top = await openRoot(clone, checkout.path, problems)
  return { ...top, members: await membersIn(top) }
}

/** The workspace's packages, as the config's [Package / name] sections add to them and take from them. */
async function membersIn({ root: { config, context }, tree }: Omit<RepositoryTop, 'refs'>): Promise<Member[]> {
  let members = (config.root.workspaces ?? config.root.auto) ? await findMembers(context.files) : []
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
