import type { BuildPaths, ProjectContext, ReleaseContext } from '../../api/context.ts'
import type { Announcement, PublishStep } from '../../api/steps.ts'
import type { Problems } from '../../common/problem.ts'
import { formatTag } from '../../version/tag-format.ts'
import type { Numbering, Package } from '../survey/repository.ts'

export interface Publisher {
  /** The section that it comes from. */
  readonly name: string
  /** Tells it from the release's other publishers, which may have that name too. */
  readonly id: string
  readonly step: PublishStep
}

/** What follows the push. */
export interface Publishing {
  /** In the order in which they run. */
  readonly publishers: readonly Publisher[]
  /** The names of all publishers, with those that wait for a draft to be published. */
  readonly names: string[]
  readonly announcements: readonly Announcement[]
}

export const NO_PUBLISHING: Publishing = { publishers: [], names: [], announcements: [] }

type Facts = Pick<ReleaseContext, 'version' | 'tag' | 'notes' | 'previous' | 'draft' | 'together' | 'prerelease'>

export function releaseContext<C extends ProjectContext>(
  context: C,
  numbering: Numbering,
  facts: Facts,
): C & ReleaseContext {
  const { scheme, releases, releasesIn, tagFormat } = numbering
  const highest = releases.find((release) => !scheme.isPrerelease(release.version))
  return {
    ...context,
    ...facts,
    scheme,
    releasesIn,
    build: buildPaths(context, facts.version, isTrial({ ...facts, scheme })),
    isHighest: !highest || scheme.compare(facts.version, highest.version) >= 0,
    tagOf: (version: string) => formatTag(tagFormat, version, context.name),
  }
}

/** A prerelease whose version does not show it. */
export function isTrial({ prerelease, scheme, version }: Pick<ReleaseContext, 'prerelease' | 'scheme' | 'version'>) {
  return prerelease && !scheme.isPrerelease(version)
}

function buildPaths({ name, archiveFormat }: ProjectContext, version: string, trial: boolean): BuildPaths | undefined {
  const folder = `${name.replace(/^[@.]+/, '').replace(/::|[\\/:*?"<>|\s]/g, '-')}-${version}`
  return archiveFormat && { folder, archive: `${folder}${trial ? '-TRIAL' : ''}.${archiveFormat}` }
}

/** With `only`, just the publishers of those names. */
export async function planPublishing(
  { plugins }: Package,
  context: ReleaseContext,
  problems: Problems,
  only?: readonly string[],
): Promise<Publishing> {
  if (context.options.publish?.includes('none')) return NO_PUBLISHING
  const stepsOf = async (phase: 'publish' | 'afterRelease') => {
    const answers = await plugins.only(({ name }) => only?.includes(name) ?? true).all(phase, context, problems)
    return answers.flatMap(({ section, step }) => (step ? [{ name: section.name, step }] : []))
  }
  const publishing = await stepsOf('publish')
  const first = publishing.filter(({ step }) => !step.isLast)
  const all = [...first, ...(await stepsOf('afterRelease')), ...publishing.filter(({ step }) => step.isLast)]
  const publishers = all.map(({ name, step }, at) => {
    const before = all.slice(0, at).filter((other) => other.name === name).length
    return { name, step, id: before > 0 ? `${name}/${before + 1}` : name }
  })
  const announcing = context.draft ? [] : await plugins.all('announce', context, problems)
  return {
    publishers: context.draft ? publishers.slice(0, first.length) : publishers,
    names: all.map(({ name }) => name),
    announcements: announcing.flatMap(({ step }) => step ?? []),
  }
}
