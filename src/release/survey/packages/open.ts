import { posix } from 'node:path'
import { globMatcher } from '../../../common/globs.ts'
import { fail, warning, type Problem, type Problems } from '../../../common/problem.ts'
import { suggest } from '../../../common/words.ts'
import { amendmentsIn, configFor } from '../../../config/packages.ts'
import type { PastRelease } from '../../../api/context.ts'
import { readOptions } from '../../../api/options.ts'
import { compareVersions } from '../../../version/spelling.ts'
import { formatTag } from '../../../version/tag-format.ts'
import { majorOf, type Member } from '../../../workspace/member.ts'
import { countedTags } from '../counted-tags.ts'
import { openMember } from '../project.ts'
import type { KnownRefs, Numbering, Package, Project, Repository, RepositoryTop } from '../repository.ts'
import { groupsOf } from './groups.ts'
import { hasOutgrownItsTags, hasVersion, inDependencyOrder, sharingMembers } from './layout.ts'
import { readNumbering } from './numbering.ts'
import { readPlainTags } from './plain-tags.ts'
import { allOwnTags, newPrefixer, ownTags, ownVersions, TagIndex } from './tag-formats.ts'

/** Sorts a workspace's members into packages. With no members, or one tag for them all, the root is the one package. */
export async function openPackages(
  top: RepositoryTop,
  found: readonly Member[],
  startedIn: Member | undefined,
  problems: Problems,
): Promise<Pick<Repository, 'root' | 'packages' | 'groups'>> {
  const { root, refs, request } = top
  const tags = countedTags(top)
  const { context, config, description } = root
  const { versioning, group } = config.root
  const members = inDependencyOrder(found.map((member) => [member])).flat()
  const picked = context.options.package?.flatMap((name) => named(name, members, root)) ?? (startedIn && [startedIn])
  const isConfigured = (member: Member) => config.packages.some(({ name }) => name === member.name)

  const index = new TagIndex(members.length > 0 ? tags.values() : [])
  // The tags that do not count are still taken.
  const fullIndex = tags === refs.tags ? index : new TagIndex(members.length > 0 ? refs.tags.values() : [])
  const own = ownTags(members, index, context.path)
  const namesTags = description.tagFormat?.includes('%N')
  const wantsOwnTags = (member: Member) => versioning === 'independent' || isConfigured(member)
  const evidence = { members, index, own, wantsOwnTags, namesAllTags: namesTags === true }
  const { carried, inherited } = await readPlainTags(top, evidence)
  for (const member of carried) own.delete(member)

  const sharing = sharingMembers({
    members,
    versioning: members.length > 0 ? versioning : 'shared',
    hasNamedTags: members.length > 0 && (namesTags ?? [...own.keys()].some(({ path }) => path !== '.')),
    plainVersion: index.highestPlain()?.version,
    declared: context.declaredVersion,
    isPlainTaken: inherited.size > 0 || carried.some(({ path }) => path !== '.'),
    isSingledOut: picked !== undefined || config.packages.length > 0 || group.length > 0,
  })
  if (sharing) {
    const released = members.filter((each) => sharing.includes(each) || (carried.includes(each) && !each.isPrivate))
    const workspace = members.length > 0 ? { path: '.', members, released } : undefined
    const numbering = await readNumbering(top, root)
    const whole = {
      ...root,
      ...numbering,
      context: { ...context, workspace },
      isPicked: true,
      isAskedFor: true,
      isDormant: false,
    }
    problems.add(...idleSections(root))
    return { root: whole, packages: [whole], groups: [] }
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
  const given = readOptions(request.options)
  const prefixFor = newPrefixer(own, context.path)
  const allTagsOf = allOwnTags(members, index, context.path)
  const writers = new Map<string, string[]>()
  const packages = await Promise.all(
    inDependencyOrder([...apart.map((member) => [member]), carried], members).map(
      async (released): Promise<Package> => {
        const member = leadMember(released, members, root)
        const prefix = (released === carried ? index.highestPlain() : own.get(member))?.prefix ?? prefixFor(member)
        const locate = (path: string) => top.tree.locate(posix.join(root.path, member.path), path)
        const writersOf = (path: string) => writers.get(locate(path)) ?? []
        const workspace = { path: posix.relative(`/${member.path}`, '/') || '.', members, released, writersOf }
        const tagFormat = `${prefix.replaceAll('%', '%%')}%v`
        const settings = { config: await configFor(config, member.name, given), tagFormat, workspace }
        const project = await openMember(top, member, settings, problems)
        for (const path of new Set(project.description.changelogs?.map(locate)))
          writers.set(path, [...(writers.get(path) ?? []), member.name])
        const ownNumbering = await readNumbering(top, project, {
          tags: tagsFor(project, fullIndex, refs),
          named: released === carried ? [] : allTagsOf(member),
          isFormatSet: project.description.tagFormat !== tagFormat || config.options['tag-format'] !== undefined,
          isOwn: ownVersions(member, members),
        })
        const numbering = goingOnFrom(inherited.get(member), ownNumbering)
        const isPicked = !picked || [member, ...released].some((each) => picked.includes(each))
        const isDormant = hasOutgrownItsTags(member, numbering) && !released.some(isAskedFor)
        return { ...project, ...numbering, member, isPicked, isDormant, isAskedFor: released.some(isAskedFor) }
      },
    ),
  )
  refuseSharedTags(packages)

  const together = [
    versioning === 'shared' ? members : [],
    members.filter((member) => member.inheritsVersion),
    ...group.map((names) => names.split(/[\s,]+/).flatMap((name) => named(name, members, root))),
  ]
  return { root, packages, groups: groupsOf(packages, together, versioning === 'auto') }
}

/** Several members under one tag are released as the repository's top, with its changelog. */
function leadMember(released: readonly Member[], members: readonly Member[], { context }: Project): Member {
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
  for (const { name, tagFormat, member } of packages) {
    const tag = formatTag(tagFormat, `${(member && majorOf(member)) ?? 1}.0.0`, name)
    const rival = owners.get(tag)
    if (rival !== undefined) {
      const help =
        'Put %N in tag-format, give one of them its own tag_format under [Package / name], or set versioning = shared.'
      fail('config-conflict', `${rival} and ${name} would both have tags such as ${tag}.`, help)
    }
    owners.set(tag, name)
  }
}
