import type { Tag } from '../git/refs.ts'
import type { PastRelease } from '../model/context.ts'
import { calverScheme } from '../version/calver.ts'
import { decimalScheme } from '../version/decimal.ts'
import { inferCalverFormat, inferScheme } from '../version/detect.ts'
import type { Scheme } from '../version/scheme.ts'
import { semverScheme } from '../version/semver.ts'
import { inferTagFormat, tagReader } from '../version/tag-format.ts'
import type { Project } from './project.ts'
import { readTagNotes } from './tags.ts'

/** How a project names its releases, and the ones that it has. */
export interface Numbering {
  scheme: Scheme
  tagFormat: string
  /** On every branch, highest first. */
  releases: PastRelease[]
}

export async function readNumbering(project: Project, tags: ReadonlyMap<string, Tag>): Promise<Numbering> {
  const { name, declaredVersion: declared } = project.context
  const { tagPattern } = project.description
  const names = [...tags.keys()].filter((tag) => tagPattern?.test(tag) ?? true)
  const tagFormat = project.description.tagFormat ?? inferTagFormat(names, { name, declared }) ?? 'v%v'

  const versionIn = tagReader(tagFormat, name)
  const versioned = new Map<string, Tag>()
  for (const tag of tags.values()) {
    const version = versionIn(tag.name) ?? tagPattern?.exec(tag.name)?.[1]
    if (version !== undefined) versioned.set(version, tag)
  }

  const scheme = await chooseScheme(project, versioned)
  const releases = [...versioned]
    .filter(([version]) => scheme.isVersion(version))
    .map(([version, tag]) => ({ version, tag: tag.name, commit: tag.commit }))
    // Of `1.2` and `1.2.0` the longer is the release, and the shorter an alias that may have moved.
    .sort((a, b) => scheme.compare(b.version, a.version) || b.version.length - a.version.length)
  return { scheme, tagFormat, releases }
}

async function chooseScheme(project: Project, versioned: ReadonlyMap<string, Tag>): Promise<Scheme> {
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
