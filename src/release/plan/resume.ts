import { readOptions } from '../../api/options.ts'
import { PUBLISHERS } from '../../api/publishers.ts'
import { error, notice, Problems, problemsOf, warning } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { isAncestor } from '../../git/log.ts'
import type { Push, RecordedRelease } from '../survey/pushed.ts'
import type { Repository } from '../survey/repository.ts'
import { reopened, repositoryAt } from '../survey/survey.ts'
import { findAssets } from './assets.ts'
import { EditedFiles } from './edited-files.ts'
import { planOf, type Plan, type Release } from './plan.ts'
import { Progress } from './progress.ts'
import { planPublishing } from './publishing.ts'
import { packageAt, recordedContext, writesOf } from './recorded.ts'
import { askingContext, stepContext } from './step-context.ts'
import { BUILD_PHASES, planSteps } from './steps.ts'

type Resumed = NonNullable<Plan['resumed']>

/** What a pushed release still lacks. Undefined where that is nothing, and nobody asked. */
export async function planResume(given: Repository, push: Push, resumed: Resumed, problems: Problems) {
  const { checkout, request } = given
  const [{ commit, record, tag }] = push.releases
  const repository = await withRecordedPublishers(await repositoryAt(given, commit, problems), push.releases, problems)
  const files = new EditedFiles(repository.tree)
  const obstacles = new Problems()
  const releases: Release[] = []
  for (const release of push.releases)
    releases.push(await askPublishers(planOf(repository, { resumed }), release, push.releases, files, obstacles))
  problems.add(...obstacles.all)

  const isBegunHere = record.base === checkout.head
  // "Re-run jobs" must give the later steps of the job the same outputs, even where only they had failed.
  const isRerun = Number(request.env.GITHUB_RUN_ATTEMPT) > 1 && isBegunHere
  const isDue = releases.some(({ due }) => due.length > 0)
  if (!isDue && resumed === 'auto' && !isRerun && !obstacles.hasError) return undefined

  // A merged pull request may have been tagged by a run on a later commit.
  const isJustAhead = isBegunHere && !(await isAncestor(checkout.git, commit, checkout.head))
  const plan = { releases, resumed, catchesUpTo: isJustAhead ? (push.followUp ?? commit) : undefined }
  if (!isDue) return planOf(repository, plan)
  if (repository.isElsewhere && !isBegunHere && !repository.root.plugins.has('beforeBuild')) {
    const message = `The tracked files are those of ${tag}, but ignored ones, such as build output, are this checkout's.`
    problems.add(
      warning('resumed-elsewhere', message, `If the release needs a build, check out ${tag} and build there.`),
    )
  }
  // A fresh machine lacks what the first run wrote and built.
  const writes = await writesOf(repository, push.releases, files, problems)
  const work = { phases: BUILD_PHASES, writes, isRelease: true, isCommitted: !record.isTagOnly }
  const { steps, builds } = await planSteps(repository, releases, work, problems)
  return planOf(repository, { ...plan, writes, steps, builds, isCommitted: work.isCommitted })
}

/** Nothing that goes wrong with an earlier release may stop the next one. */
export async function warnIfUnfinished(given: Repository, { releases }: Push, problems: Problems): Promise<void> {
  // Publishing stops at the first failure, so the last package speaks for them all.
  const last = releases.findLast(({ record }) => record.publishers.length > 0) ?? releases[0]
  try {
    const repository = await withRecordedPublishers(given, [last], problems)
    const plan = planOf(repository, { resumed: 'auto' })
    const { due } = await askPublishers(plan, last, [last], new EditedFiles(repository.tree), new Problems())
    const message = `${last.tag} is unfinished: it lacks ${listed(due.map(({ name }) => name))}.`
    const help = `Finish it with nextcut resume ${last.tag}, or with the resume input.`
    if (due.length > 0) problems.add(warning('unfinished-release', message, help))
  } catch (thrown) {
    const why = problemsOf(thrown)[0]?.message ?? ''
    problems.add(notice('unchecked', `Could not check that ${last.tag} is finished. ${why}`))
  }
}

async function askPublishers(
  plan: Plan,
  recorded: RecordedRelease,
  all: readonly RecordedRelease[],
  files: EditedFiles,
  problems: Problems,
): Promise<Release> {
  const { repository } = plan
  const { record, tag, commit } = recorded
  const given = readOptions(repository.request.options)
  const isAsked = plan.resumed === 'asked'
  const rebuilt = recordedContext(repository, recorded, all)
  // Under the resume command, a draft is published unless `draft` is given again for that run.
  const context = files.seenBy({ ...rebuilt.context, draft: isAsked ? given.draft === true : record.draft })
  const publishing = await planPublishing(rebuilt.package, context, problems, record.publishers)
  for (const name of record.publishers.filter((each) => !publishing.names.includes(each))) {
    const message = `${tag} was to be published by ${name}, which cannot run here.`
    problems.add(
      (isAsked ? error : notice)('publisher-gone', message, 'Give it the config and the credentials that it had.'),
    )
  }

  // The config's assets may all be uploaded already, but a job that names its own must have built them.
  const isBuilt = BUILD_PHASES.some((phase) => rebuilt.package.plugins.has(phase))
  const assets = { known: record.assets, mustExist: isAsked && given.assets !== undefined && !isBuilt }
  const release = { ...rebuilt, context, publishing, assets, due: [], reasons: [] }
  const pushed = { commit, assets: (await findAssets(repository, release)).assets }
  const asking = askingContext(plan, context, stepContext(plan, context, problems), pushed)
  const progress = new Progress(plan, release, asking)
  const { due, unknown } = await progress.ask()
  for (const { name } of unknown) problems.add(notice('unchecked', `Could not ask ${name} whether ${tag} is finished.`))
  const reason = `An earlier run pushed ${tag}, and ${due.length > 0 ? 'did not finish publishing it' : 'it lacks nothing'}.`
  return { ...release, due, reasons: [reason], url: progress.url }
}

/** The `publish` option of the first run is not given again, so the record stands in for it. */
function withRecordedPublishers(repository: Repository, releases: readonly RecordedRelease[], problems: Problems) {
  const names = releases.flatMap(({ record }) => record.publishers)
  const publish = PUBLISHERS.flatMap(({ target, plugin }) => (names.includes(plugin) ? target : []))
  const isReady = ({ path, record }: RecordedRelease) => {
    const { sections, options } = packageAt(repository, path).config
    const has = (name: string) => sections.some((section) => section.name === name)
    return !options.publish?.includes('none') && record.publishers.every(has)
  }
  if (publish.length === 0 || releases.every(isReady)) return repository
  const { request } = repository
  return reopened(repository, { request: { ...request, options: { ...request.options, publish } } }, problems)
}
