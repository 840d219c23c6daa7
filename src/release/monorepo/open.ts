import { posix } from 'node:path'
import { globMatcher } from '../../common/globs.ts'
import { fail, warning, type Problem } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import { amendmentsIn, configFor } from '../../config/packages.ts'
import type { PastRelease } from '../../api/context.ts'
import { readOptions } from '../../api/options.ts'
import { compareVersions } from '../../version/spelling.ts'
import { formatTag } from '../../version/tag-format.ts'
import type { Member } from '../../workspace/member.ts'
import { readNumbering, type Numbering } from '../plan/numbering.ts'
import { openPackage, type Project } from '../project.ts'
import type { Package, Scope } from '../scope.ts'
import type { KnownRefs } from '../tags.ts'
import { groupsOf } from './groups.ts'
import { hasOutgrownItsTags, hasVersion, inDependencyOrder, membersOf, sharingMembers } from './layout.ts'
import { readPlainTags } from './plain-tags.ts'
import { newPrefixer, ownTags, TagIndex } from './tag-formats.ts'

/** `startedIn` is the member in whose folder the run began. */
export async function openMonorepo(
  root: Project,
  found: readonly Member[],
  refs: KnownRefs,
  startedIn?: Member,
): Promise<Scope> {
  const { context, config, description } = root
  const { versioning, group } = config.root
  const members = inDependencyOrder(found.map((member) => [member])).flat()
  const picked = context.options.package?.flatMap((name) => named(name, members, root)) ?? (startedIn && [startedIn])
  const isConfigured = (member: Member) => config.packages.some(({ name }) => name === member.name)

  const index = new TagIndex(refs.tags.values())
  const own = ownTags(members, index, context.path)
  const namesTags = description.tagFormat?.includes('%N')
  const wantsOwnTags = (member: Member) => versioning === 'independent' || isConfigured(member)
  const { carried, inherited } = await readPlainTags(root, {
    members,
    index,
    own,
    wantsOwnTags,
    namesAllTags: namesTags === true,
  })
  for (const member of carried) own.delete(member)

  const sharing = sharingMembers({
    members,
    versioning: members.length > 0 ? versioning : 'shared',
    hasNamedTags: namesTags ?? [...own.keys()].some(({ path }) => path !== '.'),
    plainVersion: index.highestPlain()?.version,
    isSingledOut: picked !== undefined || config.packages.length > 0 || group.length > 0,
  })
  if (sharing) {
    const released = members.filter((each) => sharing.includes(each) || (carried.includes(each) && !each.isPrivate))
    const project = { ...root, context: { ...context, workspace: { path: '.', members, released } } }
    root.problems.push(...idleSections(root))
    return { root: project, refs, packages: [{ project, numbering: await readNumbering(project, refs.tags) }] }
  }

  const isAskedFor = (member: Member) => isConfigured(member) || picked?.includes(member) === true
  // An example or a docs site is private and has never had a tag.
  const isReleased = (member: Member) =>
    !member.isPrivate ||
    own.has(member) ||
    isAskedFor(member) ||
    (own.size + carried.length + inherited.size === 0 && member.path !== '.' && hasVersion(member))
  // A top that holds several members' release cannot also have one of its own.
  const apart = members.filter(
    (member) => isReleased(member) && !carried.includes(member) && !(carried.length > 1 && member.path === '.'),
  )
  const given = readOptions(root.request.options)
  const prefixFor = newPrefixer(own, context.path)
  const packages = await Promise.all(
    inDependencyOrder([...apart.map((member) => [member]), carried], members).map(
      async (released): Promise<Package> => {
        const member = speakerFor(released, members, root)
        const prefix = (released === carried ? index.highestPlain() : own.get(member))?.prefix ?? prefixFor(member)
        const workspace = { path: posix.relative(`/${member.path}`, '/') || '.', members, released }
        const settings = await configFor(config, member.name, given)
        const project = await openPackage(root, settings, member, `${prefix.replaceAll('%', '%%')}%v`, workspace)
        const numbering = await readNumbering(project, tagsFor(project, index, refs))
        return { project, member, numbering: goingOnFrom(inherited.get(member), numbering) }
      },
    ),
  )
  refuseSharedTags(packages)

  const together = [
    versioning === 'shared' ? members : [],
    members.filter((member) => member.inheritsVersion),
    ...group.map((names) => names.split(/[\s,]+/).flatMap((name) => named(name, members, root))),
  ]
  const isPicked = (each: Package) =>
    !picked || [each.member, ...membersOf(each)].some((it) => it && picked.includes(it))
  const monorepo = {
    picked: new Set(packages.filter(isPicked)),
    dormant: new Set(packages.filter((each) => hasOutgrownItsTags(each) && !membersOf(each).some(isAskedFor))),
    groups: groupsOf(packages, together, versioning === 'auto'),
  }
  return { root, refs, packages, monorepo }
}

/** Several members under one tag are released as the repository's top, with its changelog. */
function speakerFor(released: readonly Member[], members: readonly Member[], { context }: Project): Member {
  const [only, second] = released
  if (only && !second) return only
  const top = members.find(({ path }) => path === '.')
  if (top && released.includes(top) && hasVersion(top)) return top
  const versions = released.flatMap(({ version }) => version ?? []).sort(compareVersions)
  return { name: top?.name ?? context.name, path: '.', needs: [], version: versions.at(-1) }
}

/** The tags that may be a package's. The index does not know all, such as dates without a dot. */
function tagsFor({ description, context }: Project, index: TagIndex, { tags }: KnownRefs): KnownRefs['tags'] {
  if (description.tagPattern) return tags
  const [start = ''] = formatTag(description.tagFormat ?? '', '\0', context.name).split('\0')
  const indexed = index.tagsUnder(start)
  return indexed.size > 0 ? indexed : new Map([...tags].filter(([name]) => name.startsWith(start)))
}

function goingOnFrom(inherited: PastRelease | undefined, numbering: Numbering): Numbering {
  const { scheme, releases } = numbering
  if (!inherited || !scheme.isVersion(inherited.version) || releases.some(({ tag }) => tag === inherited.tag))
    return numbering
  return {
    ...numbering,
    inherited,
    releases: [...releases, inherited].sort((a, b) => scheme.compare(b.version, a.version)),
  }
}

function idleSections({ config }: Project): Problem[] {
  return config.packages
    .filter((section) => !section.skip && amendmentsIn(section).length > 0)
    .map(({ name, place }) =>
      warning(
        'unused-settings',
        `The settings under [Package / ${name}] do nothing, as the packages share one release.`,
        'Move them to the root section, or set versioning = independent.',
        place,
      ),
    )
}

/** By name, by folder, or by a glob of either. */
function named(name: string, members: readonly Member[], { context }: Project): Member[] {
  const matches = globMatcher([name.replace(/\/$/, '')])
  const found = members.filter((member) => member.name === name || matches(member.name) || matches(member.path))
  if (found.length > 0 || name === context.name) return found
  const names = members.length > 0 ? members.map((member) => member.name) : [context.name]
  fail('bad-option', `There is no package ${name}.`, suggest(name, names))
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
