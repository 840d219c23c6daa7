import { error, notice, type Problem } from '../../common/problem.ts'
import { PUBLISH_TARGETS } from '../../plugins/registry.ts'
import { Publication, type StepState } from '../apply/publish.ts'
import { findAssets } from '../assets.ts'
import { packageAt, reopenScope } from '../open.ts'
import { BUILD_PHASES } from '../plan/steps.ts'
import type { Project } from '../project.ts'
import { checkAssetsAreTaken, planPublishing, releaseContext, type Publisher } from '../publishing.ts'
import type { Scope } from '../scope.ts'
import type { Batch, Recorded } from './find.ts'

export interface Occasion {
  resumed: 'auto' | 'asked'
  isDryRun: boolean
  /** This run has only just pushed the tags. */
  isFirstTry?: boolean
}

/** How far a recorded release has got. */
export interface Assessment {
  project: Project
  release: Recorded
  publication: Publication
  inState: (...states: StepState[]) => Publisher[]
  /** What stands in the way, should there be anything to do. */
  obstacles: Problem[]
}

/** Asks the publishers of each release whether they are done. */
export async function assess(scope: Scope, { releases }: Batch, occasion: Occasion): Promise<Assessment[]> {
  const assessments = []
  for (const release of releases) assessments.push(await assessOne(scope, release, releases, occasion))
  return assessments
}

async function assessOne(
  scope: Scope,
  release: Recorded,
  batch: readonly Recorded[],
  occasion: Occasion,
): Promise<Assessment> {
  const { record, tag, commit } = release
  const { project, numbering } = packageAt(scope, release.path)
  const { plugins, request } = project
  const obstacles: Problem[] = []
  // Under the resume command, a draft is published unless `draft` is given again for that run.
  const asked = occasion.resumed === 'asked'
  const draft = asked ? String(request.options.draft).toLowerCase() === 'true' : record.draft
  const together = batch.map((each) => ({ ...each, name: packageAt(scope, each.path).project.context.name }))
  const context = releaseContext(project.context, numbering, { ...release, ...record, draft, together })
  const publishing = await planPublishing(
    { ...project, plugins: plugins.reportingTo(obstacles) },
    context,
    record.publishers,
  )
  for (const name of record.publishers.filter((each) => !publishing.names.includes(each))) {
    const message = `${tag} was to be published by ${name}, which cannot run here.`
    obstacles.push(
      (asked ? error : notice)('publisher-gone', message, 'Give it the config and the credentials that it had.'),
    )
  }

  const { assets, problems } = await findAssets(project, record.assets)
  // The config's assets may all be uploaded already, but a job that names its own must have built them.
  const mustExist =
    asked && [request.options.assets ?? []].flat().some(Boolean) && !BUILD_PHASES.some((phase) => plugins.has(phase))
  obstacles.push(...problems.filter(({ code }) => code !== 'missing-asset' || mustExist))
  if (mustExist) obstacles.push(...checkAssetsAreTaken(publishing))

  const publication = new Publication(project, publishing, { commit, assets, resumed: occasion.resumed })
  const states = await Promise.all(
    publishing.publishers.map(async (publisher) =>
      occasion.isDryRun && publisher.step.runsCommands ? 'unknown' : publication.stateOf(publisher),
    ),
  )
  const inState = (...wanted: StepState[]) =>
    publishing.publishers.filter((_, index) => wanted.includes(states[index] ?? 'unknown'))
  return { project, release, publication, inState, obstacles }
}

/** The `publish` option of the first run is not given again, so the record stands in for it. */
export function withRecordedPublishers(scope: Scope, { releases }: Batch, isDryRun: boolean): Promise<Scope> | Scope {
  const names = releases.flatMap(({ record }) => record.publishers)
  const publish = Object.entries(PUBLISH_TARGETS).flatMap(([target, plugin]) => (names.includes(plugin) ? target : []))
  const isReady = ({ path, record }: Recorded) => {
    const { sections, options } = packageAt(scope, path).project.config
    return (
      !options.publish?.includes('none') &&
      record.publishers.every((name) => sections.some((section) => section.name === name))
    )
  }
  if (publish.length === 0 || releases.every(isReady)) return scope
  const { request, checkout } = scope.root
  return reopenScope(scope, { ...request, options: { ...request.options, publish } }, checkout, isDryRun)
}
