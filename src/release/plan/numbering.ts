import type { Tag } from '../../git/refs.ts'
import type { PastRelease } from '../../api/context.ts'
import { calverScheme } from '../../version/calver.ts'
import { decimalScheme } from '../../version/decimal.ts'
import { inferCalverFormat, inferScheme } from '../../version/detect.ts'
import type { Scheme } from '../../version/scheme.ts'
import { semverScheme } from '../../version/semver.ts'
import { inferTagFormat, tagReader } from '../../version/tag-format.ts'
import type { Project } from '../project.ts'
import { readTagNotes } from '../tags.ts'

/** How a project names its releases, and the ones that it has. */
export interface Numbering {
  scheme: Scheme
  tagFormat: string
  /** On every branch, highest first. */
  releases: PastRelease[]
  /** The one of `releases` that a package had in common with others, before it got tags of its own. */
  inherited?: PastRelease
  /** The releases among some tags, given as each name with its commit. */
  releasesIn: (tags: ReadonlyMap<string, string>) => PastRelease[]
}

export async function readNumbering(project: Project, tags: ReadonlyMap<string, Tag>): Promise<Numbering> {
  const { name, declaredVersion: declared } = project.context
  const { tagPattern, keepsV } = project.description
  const names = [...tags.keys()].filter((tag) => tagPattern?.test(tag) ?? true)
  const tagFormat = project.description.tagFormat ?? inferTagFormat(names, { name, declared }) ?? 'v%v'

  const versionIn = tagReader(tagFormat, name)
  const versioned = (commits: Iterable<readonly [string, string]>) =>
    [...commits].flatMap(([tag, commit]) => {
      const captured = tagPattern?.exec(tag)?.[1]
      const version = keepsV && captured?.startsWith('v') ? captured : (versionIn(tag) ?? captured)
      return version === undefined ? [] : [{ version, tag, commit }]
    })
  const found = versioned([...tags.values()].map((tag) => [tag.name, tag.commit] as const))
  const scheme = await chooseScheme(project, tags, withoutAliases(found))
  const ordered = (some: readonly PastRelease[]) =>
    withoutAliases(some)
      .filter(({ version }) => scheme.isVersion(version))
      .sort((a, b) => scheme.compare(b.version, a.version))
  return { scheme, tagFormat, releases: ordered(found), releasesIn: (commits) => ordered(versioned(commits)) }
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

async function chooseScheme(project: Project, tags: ReadonlyMap<string, Tag>, found: readonly PastRelease[]) {
  const versioned = new Map(found.map(({ version, tag }) => [version, tags.get(tag)]))
  const { description, context } = project
  const evidence = {
    versions: [...versioned.keys()],
    declared: context.declaredVersion,
    isPerl: description.isPerl ?? false,
    timeZone: context.moment.timeZone,
    async datesOf(versions: string[]) {
      const notes = await readTagNotes(
        project,
        versions.flatMap((version) => versioned.get(version) ?? []),
      )
      return new Map(
        versions.flatMap((version) => {
          const date = notes.get(versioned.get(version)?.name ?? '')?.date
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
