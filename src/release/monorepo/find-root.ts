import { posix } from 'node:path'
import { fail, type Problem } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import { hasDistIni } from '../../config/dist-ini/detect.ts'
import { hasConfig } from '../../config/load.ts'
import type { Checkout } from '../../git/checkout.ts'
import type { Request } from '../../api/request.ts'
import { findMembers } from '../../workspace/find.ts'
import type { Member } from '../../workspace/member.ts'
import { openProject, type Project } from '../project.ts'
import { SourceTree } from '../tree.ts'

interface Root {
  root: Project
  /** Empty for a single project. */
  members: Member[]
  /** The member in whose folder the run began. */
  startedIn?: Member
}

/** The project in the run's folder, or the monorepo above it, where the folder is one of its packages. */
export async function findRoot(request: Request, checkout: Checkout, problems: Problem[]): Promise<Root> {
  const tree = new SourceTree(checkout)
  const here = tree.view(checkout.path)
  const isOwnProject = Boolean(request.options.config) || hasConfig(here) || hasDistIni(here)
  for (let folder = checkout.path; !isOwnProject && folder !== '.';) {
    folder = posix.dirname(folder)
    if (!hasConfig(tree.view(folder)) && (await findMembers(tree.view(folder))).length === 0) continue
    const found: Problem[] = []
    const root = await openProject(request, { ...checkout, path: folder }, found)
    const members = await membersOf(root)
    const startedIn = members
      .filter(({ path }) => path !== '.' && `${checkout.path}/`.startsWith(`${posix.join(folder, path)}/`))
      .sort((a, b) => b.path.length - a.path.length)[0]
    if (!startedIn) continue
    problems.push(...found)
    return { root: { ...root, problems, plugins: root.plugins.reportingTo(problems) }, members, startedIn }
  }
  const root = await openProject(request, checkout, problems)
  return { root, members: await membersOf(root) }
}

/** The workspace's packages, as the config's [Package / name] sections add to them and take from them. */
async function membersOf({ config, context, tree }: Project): Promise<Member[]> {
  let members = (config.root.workspaces ?? config.root.auto) ? await findMembers(context.files) : []
  for (const { name, path: given, skip, place } of config.packages) {
    const path = given && (posix.relative(`/${context.path}`, `/${tree.locate(context.path, given)}`) || '.')
    const known = members.find((member) => (path ? member.path === path : member.name === name))
    if (!known && !path) {
      const help =
        members.length > 0
          ? suggest(
              name,
              members.map((member) => member.name),
            )
          : 'Add "path = …".'
      fail('config-missing-key', `[Package / ${name}] has no path, and no workspace has such a package.`, help, place)
    }
    if (path && path !== '.' && !context.files.list().some((file) => file.startsWith(`${path}/`))) {
      fail(
        'config-bad-value',
        `The folder ${path} has no tracked files.`,
        "Give the package's path from the config's folder.",
        place,
      )
    }
    members = members.filter((member) => member !== known)
    if (!skip) members.push({ needs: [], path: path ?? '.', ...known, name })
  }
  return members
}
