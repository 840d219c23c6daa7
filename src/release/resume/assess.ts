import { error, notice, type Problem } from '../../common/problem.ts'
import { Publication, type StepState } from '../apply/publish.ts'
import { findAssets } from '../assets.ts'
import type { Numbering } from '../plan/numbering.ts'
import { openProject, type Project } from '../project.ts'
import { checkAssetsAreTaken, planPublishing, releaseContext, type Publisher } from '../publishing.ts'
import { PUBLISH_TARGETS } from '../../plugins/registry.ts'
import type { Recorded } from './find.ts'

export interface Occasion {
  resumed: 'auto' | 'asked'
  isDryRun: boolean
}

/** How far a recorded release has got. */
export interface Assessment {
  project: Project
  publication: Publication
  inState(...states: StepState[]): Publisher[]
  /** What stands in the way, should there be anything to do. */
  obstacles: Problem[]
}

/** Asks each of the release's publishers whether it is done. */
export async function assess(
  opened: Project,
  numbering: Numbering,
  release: Recorded,
  occasion: Occasion,
): Promise<Assessment> {
  const { record, tag, commit } = release
  const obstacles: Problem[] = []
  const project = await withRecordedPublishers(opened, release)
  // Under the resume command, a draft is published unless `draft` is given again for that run.
  const asked = occasion.resumed === 'asked'
  const draft = asked ? String(project.request.options.draft) === 'true' : record.draft
  const context = releaseContext(project.context, numbering, { ...release, ...record, draft })
  const publishing = await planPublishing(
    { ...project, plugins: project.plugins.reportingTo(obstacles) },
    context,
    record.publishers,
  )
  const { assets, problems } = await findAssets(project, record.assets)
  // The config's assets may all be uploaded already, but a job that names its own must have built them.
  const isNamedHere =
    asked &&
    !project.plugins.has('beforeBuild') &&
    !project.plugins.has('afterBuild') &&
    [project.request.options.assets ?? []].flat().some(Boolean)
  obstacles.push(...problems.filter(({ code }) => code !== 'missing-asset' || isNamedHere))
  if (isNamedHere) obstacles.push(...checkAssetsAreTaken(publishing))
  const publication = new Publication(project, publishing, { commit, assets, resumed: occasion.resumed })

  for (const name of record.publishers.filter((each) => !publishing.names.includes(each))) {
    const make = asked ? error : notice
    obstacles.push(
      make(
        'publisher-gone',
        `${tag} was to be published by ${name}, which cannot run here.`,
        'Give it the config and the credentials that it had.',
      ),
    )
  }
  const states = await Promise.all(
    publishing.publishers.map(async (publisher) =>
      occasion.isDryRun && publisher.step.runsCommands ? 'unknown' : publication.stateOf(publisher),
    ),
  )
  const inState = (...wanted: StepState[]) =>
    publishing.publishers.filter((_, index) => wanted.includes(states[index] ?? 'unknown'))
  return { project, publication, inState, obstacles }
}

/** The `publish` option of the first run is not given again, so the record stands in for it. */
function withRecordedPublishers(project: Project, { record }: Recorded): Promise<Project> | Project {
  const publish = Object.entries(PUBLISH_TARGETS).flatMap(([target, plugin]) =>
    record.publishers.includes(plugin) ? target : [],
  )
  const { request, checkout, problems, config } = project
  const hasAll = record.publishers.every((name) => config.sections.some((section) => section.name === name))
  if (publish.length === 0 || (hasAll && !config.options.publish?.includes('none'))) return project
  return openProject({ ...request, options: { ...request.options, publish } }, checkout, problems)
}
