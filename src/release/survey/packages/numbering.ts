import type { PastRelease } from '../../../api/context.ts'
import { conventionsOf } from '../../../ecosystems/conventions.ts'
import { calverScheme } from '../../../version/calver.ts'
import { decimalScheme } from '../../../version/decimal.ts'
import { inferCalverFormat, inferScheme } from '../../../version/detect.ts'
import { semverScheme } from '../../../version/semver.ts'
import { inferTagFormat, tagReader } from '../../../version/tag-format.ts'
import { readTags } from '../refs.ts'
import type { Numbering, Project, RepositoryTop } from '../repository.ts'

export async function readNumbering(top: RepositoryTop, project: Project, tags = top.refs.tags): Promise<Numbering> {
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
  const scheme = await chooseScheme(top, project, withoutAliases(found))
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
