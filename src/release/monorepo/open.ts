import { posix } from 'node:path'
import { globMatcher } from '../../common/globs.ts'
import { fail } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import { configFor } from '../../config/packages.ts'
import { readOptions } from '../../model/options.ts'
import { formatTag } from '../../version/tag-format.ts'
import type { Member } from '../../workspace/member.ts'
import { readNumbering } from '../plan/numbering.ts'
import { openPackage, type Project } from '../project.ts'
import type { Package, Scope } from '../scope.ts'
import type { KnownRefs } from '../tags.ts'
import { hasVersion, inDependencyOrder, sharingMembers } from './layout.ts'
import { newPrefixer, pastPrefixes, TagIndex } from './tag-formats.ts'

/** `startedIn` is the member in whose folder the run began. */
export async function openMonorepo(
  root: Project,
  found: readonly Member[],
  refs: KnownRefs,
  startedIn?: Member,
): Promise<Scope> {
  const { context, config, description } = root
  const members = inDependencyOrder(found)
  const index = new TagIndex(refs.tags.values())
  const past = pastPrefixes(members, index, context.path)
  const picked = context.options.package?.flatMap((name) => named(name, members, root)) ?? (startedIn && [startedIn])
  const isConfigured = (member: Member) => config.packages.some(({ name }) => name === member.name)

  const sharing = sharingMembers({
    members,
    versioning: members.length > 0 ? config.root.versioning : 'shared',
    hasNamedTags:
      description.tagFormat?.includes('%N') ??
      [...past].some(([{ path }, prefix]) => path !== '.' && prefix.length > 1),
    plainVersion: index.highestPlain()?.version,
    isSingledOut: picked !== undefined || config.packages.length > 0 || config.root.group.length > 0,
  })
  if (sharing) {
    const project = { ...root, context: { ...context, workspace: { path: '.', members, released: sharing } } }
    return { root: project, refs, packages: [{ project, numbering: await readNumbering(project, refs.tags) }] }
  }

  // An example or a docs site is private and has never had a tag.
  const isReleased = (member: Member) =>
    !member.isPrivate ||
    past.has(member) ||
    isConfigured(member) ||
    picked?.includes(member) ||
    (past.size === 0 && member.path !== '.' && hasVersion(member))
  const given = readOptions(root.request.options)
  const prefixFor = newPrefixer(past, context.path)
  const packages = await Promise.all(
    members.filter(isReleased).map(async (member): Promise<Package> => {
      const prefix = past.get(member) ?? prefixFor(member)
      const workspace = { path: posix.relative(`/${member.path}`, '/') || '.', members, released: [member] }
      const own = await configFor(config, member.name, given)
      const project = await openPackage(root, own, member, `${prefix.replaceAll('%', '%%')}%v`, workspace)
      const [start = ''] = formatTag(project.description.tagFormat ?? '', '\0', member.name).split('\0')
      const indexed = project.description.tagPattern ? undefined : index.tagsUnder(start)
      return {
        project,
        member,
        numbering: await readNumbering(project, indexed?.size ? indexed : startingWith(start, project, refs)),
      }
    }),
  )
  refuseSharedTags(packages)
  const isPicked = ({ member }: Package) => !picked || (member !== undefined && picked.includes(member))
  return {
    root,
    refs,
    packages,
    monorepo: { picked: new Set(packages.filter(isPicked)), groups: groupsOf(packages, members, root) },
  }
}

/** For tags that the index does not know, such as dates without a dot. */
function startingWith(start: string, { description }: Project, { tags }: KnownRefs): KnownRefs['tags'] {
  return description.tagPattern ? tags : new Map([...tags].filter(([name]) => name.startsWith(start)))
}

/** By name, by folder, or by a glob of either. */
function named(name: string, members: readonly Member[], { context }: Project): Member[] {
  const matches = globMatcher([name.replace(/\/$/, '')])
  const found = members.filter((member) => member.name === name || matches(member.name) || matches(member.path))
  if (found.length > 0 || name === context.name) return found
  const names = members.length > 0 ? members.map((member) => member.name) : [context.name]
  fail('bad-option', `There is no package ${name}.`, suggest(name, names))
}

/** Groups that overlap become one. */
function groupsOf(packages: readonly Package[], members: readonly Member[], root: Project): Package[][] {
  const { versioning, group } = root.config.root
  const wanted = [
    versioning === 'shared' ? members : [],
    members.filter((member) => member.inheritsVersion),
    ...group.map((names) => names.split(/[\s,]+/).flatMap((name) => named(name, members, root))),
  ].map((some) => packages.filter(({ member }) => member && some.includes(member)))

  let groups: Package[][] = []
  for (const next of wanted.filter((some) => some.length > 1)) {
    const overlapping = groups.filter((each) => each.some((one) => next.includes(one)))
    groups = [...groups.filter((each) => !overlapping.includes(each)), [...new Set([...next, ...overlapping.flat()])]]
  }
  return groups
}

function refuseSharedTags(packages: readonly Package[]): void {
  const owners = new Map<string, string>()
  for (const { project, numbering } of packages) {
    const { name } = project.context
    const tag = formatTag(numbering.tagFormat, '1.0.0', name)
    const rival = owners.get(tag)
    if (rival !== undefined) {
      const help =
        'Put %N in tag-format, give one of them its own tag_format under [Package / name], or set versioning = shared.'
      fail('config-conflict', `${rival} and ${name} would both have tags such as ${tag}.`, help)
    }
    owners.set(tag, name)
  }
}
