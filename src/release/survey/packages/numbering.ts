import type { PastRelease } from '../../../api/context.ts'
import { conventionsOf } from '../../../ecosystems/conventions.ts'
import { isSameVersion } from '../../../ecosystems/shared/spellings.ts'
import { WORKSPACE_KINDS } from '../../../ecosystems/table.ts'
import type { Tag } from '../../../git/refs.ts'
import { developmentSuffixOf } from '../../../stamp/development.ts'
import { calverScheme } from '../../../version/calver.ts'
import { decimalScheme } from '../../../version/decimal.ts'
import { inferCalverFormat, inferScheme } from '../../../version/detect.ts'
import { semverScheme } from '../../../version/semver.ts'
import { compareVersions, readVersion } from '../../../version/spelling.ts'
import { isAtOrJustAfter } from '../../../version/steps.ts'
import { inferTagFormat, ownFormReader, tagReader } from '../../../version/tag-format.ts'
import { countsTag } from '../counted-tags.ts'
import { readTags } from '../refs.ts'
import type { KnownRefs, Numbering, Project, RepositoryTop } from '../repository.ts'
import { declaredBy, newestEntryOf } from '../witnesses/statements.ts'

/** What the workspace knows of one member's tags. */
interface MemberTags {
  /** Those that may be in its format. */
  tags: KnownRefs['tags']
  /** Those that name it, in any form. */
  named: readonly PastRelease[]
  isFormatSet: boolean
  isOwn(version: string): boolean
}

export async function readNumbering(top: RepositoryTop, project: Project, member?: MemberTags): Promise<Numbering> {
  const { name, options } = project.context
  const { tagPattern, keepsV } = project.description
  const counts = countsTag(top, options)
  const all = [...(member?.tags ?? top.refs.tags).values()]
  const tags = all.filter((tag) => counts(tag.name))
  // A version that keeps its v must not get a second one.
  const tagFormat = project.description.tagFormat ?? formatOf(project, tags).replace('v%v', keepsV ? 'v%V' : '$&')

  const versionIn = tagReader(tagFormat, name)
  const versioned = (some: readonly Pick<Tag, 'name' | 'commit'>[]) =>
    some.flatMap(({ name: tag, commit }) => {
      const captured = tagPattern?.exec(tag)?.[1]
      const version = keepsV && captured?.startsWith('v') ? captured : (versionIn(tag) ?? captured)
      return version === undefined || member?.isOwn(version) === false ? [] : [{ version, tag, commit }]
    })
  const inFormat = versioned(tags)
  // Only Perl's versions may hold the v themselves.
  const holdsV = keepsV ?? conventionsOf(project.description).prefersDecimal
  const isInFormat = (tag: string) => (holdsV ? /^./ : /^\d/).test(versionIn(tag) ?? '')
  const inOtherForms = (member?.named ?? inOwnForms(project, tags)).filter(
    ({ tag }) => !tagPattern && counts(tag) && !isInFormat(tag),
  )
  const isFormatSet = member?.isFormatSet ?? project.description.tagFormat !== undefined
  const found = [...inFormat, ...(isFormatSet ? formerReleases(project, inFormat, inOtherForms) : [])]
  const scheme = await chooseScheme(top, project, withoutAliases(found))
  const ordered = (some: readonly PastRelease[]) =>
    withoutAliases(some)
      .filter(({ version }) => scheme.isVersion(version))
      .sort((a, b) => scheme.compare(b.version, a.version))
  // Beside plain tags, the project's name often stands for a part of it, such as its chart.
  const rivals = isFormatSet ? [] : inOtherForms.filter(({ tag }) => member ?? /^v?\d/.test(tag))
  return {
    ...{
      scheme,
      tagFormat,
      releases: ordered([...found, ...[top.ruling?.untagged?.get(project.path) ?? []].flat()]),
      rivals: ordered(rivals),
    },
    spent: ordered(versioned(all.filter((tag) => !counts(tag.name)))).filter((it) => scheme.isPrerelease(it.version)),
    releasesIn: (commits) =>
      ordered(versioned([...commits].flatMap(([tag, commit]) => (counts(tag) ? { name: tag, commit } : [])))),
  }
}

function formatOf(project: Project, tags: readonly Tag[]): string {
  const {
    context,
    description: { tagPattern },
  } = project
  const { name, declaredVersion: declared, files, path } = context
  const names = tags.flatMap((tag) => ((tagPattern?.test(tag.name) ?? true) ? tag.name : []))
  // Where the ecosystem knows one form alone, and no manifest has a version, tags in that form are the releases.
  const kind = WORKSPACE_KINDS.find((it) => it.onlyTagPrefix && !declared && files.list().includes(it.manifest))
  const only = kind?.onlyTagPrefix?.(path)
  const isNamed = (tag: string) => !/^v?\d/.test(tag) && !tag.startsWith(only ?? '')
  const inUse =
    only !== undefined && names.some((tag) => tag.startsWith(only) && /^\d+\.\d/.test(tag.slice(only.length)))
  if (inUse && path !== '.') return `${only.replaceAll('%', '%%')}%v`
  return (
    inferTagFormat(inUse ? names.filter((tag) => !isNamed(tag)) : names, {
      name,
      declared,
      newestEntry: () => newestEntryOf(project),
    }) ?? 'v%v'
  )
}

/** The tags that are in one of the project's own forms. Plain ones are the repository's top's. */
function inOwnForms({ context, path }: Project, tags: readonly Tag[]): PastRelease[] {
  const read = ownFormReader(context.name, path === '.')
  return tags.flatMap(({ name: tag, commit }) => {
    const version = read(tag)
    return version === undefined ? [] : { version, tag, commit }
  })
}

/** A project that has changed its tag-format goes on from its earlier tags, where its files say that it is at them. */
function formerReleases(project: Project, own: readonly PastRelease[], others: readonly PastRelease[]): PastRelease[] {
  const highestFirst = (some: readonly PastRelease[]) => some.toSorted((a, b) => compareVersions(b.version, a.version))
  const [former] = highestFirst(others)
  if (
    !former ||
    own.some(({ version }) => !readVersion(version)?.suffix && compareVersions(version, former.version) >= 0)
  )
    return []
  const first = highestFirst(own).at(-1)?.version
  const declared = declaredBy(project)
  const stated = declared ?? newestEntryOf(project) ?? ''
  const isAtFormer =
    isSameVersion(stated, former.version) ||
    (developmentSuffixOf(declared) !== undefined && isAtOrJustAfter(stated, former.version))
  // Prereleases in the new format still count their changes from the last stable release in the old one.
  const isJustAfter =
    own.every(({ version }) => readVersion(version)?.suffix) && isAtOrJustAfter(first ?? '', former.version)
  const isNew = ({ version }: PastRelease) => !own.some((each) => each.version === version)
  return isAtFormer || isJustAfter ? others.filter(isNew) : []
}

/** `1.2` on the commit of `1.2.3` is a floating tag, not a release. */
function withoutAliases(releases: readonly PastRelease[]): PastRelease[] {
  const aliases = new Set(
    releases.flatMap(({ version, commit }) => {
      const [, major, minor] = /^(\d+)\.(\d+)\.\d+$/.exec(version) ?? []
      return major && minor ? [`${major} ${commit}`, `${major}.${minor} ${commit}`] : []
    }),
  )
  return releases.filter(({ version, commit }) => !aliases.has(`${version} ${commit}`))
}

async function chooseScheme(top: RepositoryTop, project: Project, found: readonly PastRelease[]) {
  const versioned = new Map(found.map(({ version, tag }) => [version, top.refs.tags.get(tag)]))
  const { description, context } = project
  const evidence = {
    versions: [...versioned.keys()],
    declared: context.declaredVersion,
    prefersDecimal: conventionsOf(description).prefersDecimal,
    timeZone: context.moment.timeZone,
    async datesOf(versions: string[]) {
      const tags = versions.flatMap((version) => versioned.get(version) ?? [])
      const read = await readTags(top, tags)
      return new Map(
        versions.flatMap((version) => {
          const date = read.get(versioned.get(version)?.name ?? '')?.date
          return date ? [[version, date] as const] : []
        }),
      )
    },
  }
  const { scheme, calverFormat } = description.scheme
    ? { scheme: description.scheme, calverFormat: description.calverFormat }
    : await inferScheme(evidence)
  if (scheme === 'semver') return semverScheme
  if (scheme === 'decimal') return decimalScheme(description.firstVersion)
  return calverScheme(calverFormat ?? (await inferCalverFormat(evidence)) ?? 'YYYY.MM.MICRO', description.calverMajor)
}
