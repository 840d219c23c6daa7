import type { Moment } from '../common/moment.ts'
import { warning, type Problem } from '../common/problem.ts'
import type { BuildPaths, ProjectContext, ReleaseContext } from '../api/context.ts'
import type { Announcement, PublishStep } from '../api/steps.ts'
import { formatTag } from '../version/tag-format.ts'
import type { Numbering } from './plan/numbering.ts'
import type { Project } from './project.ts'

export interface Publisher {
  /** The section that it comes from. */
  name: string
  step: PublishStep
}

/** What follows the push. A new release and a resumed one build it in the same way. */
export interface Publishing {
  context: ReleaseContext
  /** In the order in which they run. */
  publishers: Publisher[]
  /** The names of all publishers, with those that wait for a draft to be published. */
  names: string[]
  announcements: Announcement[]
}

interface Facts {
  version: string
  tag: string
  notes: string
  previous?: string
  draft: boolean
  together: ReleaseContext['together']
  moment?: Moment
  /** From a tag's record, which wins over the option. */
  isTrial?: boolean
}

export function releaseContext<C extends ProjectContext>(
  context: C,
  numbering: Numbering,
  facts: Facts,
): C & ReleaseContext {
  const { scheme, releases, releasesIn, tagFormat } = numbering
  const highest = releases.find((release) => !scheme.isPrerelease(release.version))
  const prerelease = scheme.isPrerelease(facts.version) || (facts.isTrial ?? context.options.trial ?? false)
  return {
    ...context,
    ...facts,
    scheme,
    releasesIn,
    prerelease,
    build: buildPaths(context, facts.version, isTrial({ ...facts, scheme, prerelease })),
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

/** With `only`, just the sections of those names. */
export async function planPublishing(
  { plugins }: Project,
  context: ReleaseContext,
  only?: readonly string[],
): Promise<Publishing> {
  if (context.options.publish?.includes('none')) return { context, publishers: [], names: [], announcements: [] }
  const stepsOf = async (phase: 'publish' | 'afterRelease') =>
    (await plugins.named(only).all(phase, context)).flatMap(({ section, step }) =>
      step ? [{ name: section.name, step }] : [],
    )
  const all = await stepsOf('publish')
  const first = all.filter(({ step }) => !step.isLast)
  const waiting = [...(await stepsOf('afterRelease')), ...all.filter(({ step }) => step.isLast)]
  const announcements = context.draft ? [] : (await plugins.all('announce', context)).flatMap(({ step }) => step ?? [])
  return {
    context,
    publishers: context.draft ? first : [...first, ...waiting],
    names: [...first, ...waiting].map(({ name }) => name),
    announcements,
  }
}

export function checkAssetsAreTaken({ context, publishers }: Publishing): Problem[] {
  if (!context.options.assets?.length || publishers.some(({ step }) => step.takesAssets)) return []
  const help = 'Set publish to github and give a token, or leave assets out.'
  return [warning('unused-assets', 'No GitHub Release is made, so the assets go nowhere.', help)]
}
