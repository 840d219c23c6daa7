import { join } from 'node:path'
import type { Asset } from '../../api/steps.ts'
import { readIfFile } from '../../common/paths.ts'
import { fail, ProblemError } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { checkIsOwnBuild, findAssets } from '../plan/assets.ts'
import type { Build, PlannedStep, Prepared, Release } from '../plan/plan.ts'
import { stepContext } from '../plan/step-context.ts'
import type { BuildWriter } from './build/build.ts'
import { writeFiles, type Execution } from './execution.ts'
import { TreeWatch } from './tree-watch.ts'

/** All that comes before the landing: writing, building, testing, packing and confirming. */
export class Preparation {
  readonly assets = new Map<Release, readonly Asset[]>()
  private readonly execution: Execution
  private readonly builds = new Map<Build, BuildWriter>()

  constructor(execution: Execution) {
    this.execution = execution
  }

  /** What the builds have for the project's own files. */
  get writtenBack() {
    return [...this.builds.values()].flatMap((build) => build.writtenBack)
  }

  async run(): Promise<Prepared> {
    const { plan, journal } = this.execution
    const { checkout, request } = plan.repository
    // A sparse checkout lacks some of the files that the plan read.
    const changedSince = plan.writes.filter(({ path, before }) => {
      const now = readIfFile(join(checkout.root, path))
      return now && !before?.equals(now)
    })
    refuseChanges(changedSince.map(({ path }) => path))
    writeFiles(this.execution, plan.writes)

    const paths = [...new Set([...(plan.commit?.paths ?? []), ...(await this.runSteps())])]
    const assets = await this.findAssets()
    if (plan.question && (await request.reporter.confirm?.(plan.question)) === false)
      fail('declined', 'The release was declined.', 'Answer y to release, or pass --yes.')
    request.signal?.throwIfAborted()
    if (plan.landing)
      refuseChanges([...paths, ...plan.writes.map(({ path }) => path)].filter((path) => journal.isUnseen(path)))
    return { paths, assets, note: journal.note }
  }

  discardBuilds(): void {
    for (const build of this.builds.values()) build.discard()
  }

  /** Resolves to the further files that join the commit. */
  private async runSteps(): Promise<string[]> {
    const { plan, journal } = this.execution
    const runsCommands = (each: PlannedStep) => 'step' in each || each.build.builders.length > 0
    const watch = plan.steps.some(runsCommands) ? await TreeWatch.start(plan.repository.checkout, journal) : undefined
    for (const each of plan.steps) {
      plan.repository.request.signal?.throwIfAborted()
      if (each.readsCommit) journal.restoreTracked()
      await (watch && runsCommands(each) ? watch.during(each.title, () => this.runStep(each)) : this.runStep(each))
    }
    if (plan.isCommitted) journal.restoreTracked()

    const fromBuild = this.writtenBack.map(({ path }) => path)
    const changed = (watch?.changed ?? []).filter(({ path }) => !fromBuild.includes(path))
    const stray = changed.flatMap(({ path, state }) => (state === 'untracked' || plan.mayRegenerate(path) ? [] : path))
    if (stray.length > 0) {
      const help = 'To commit them with the release, name them in allow_dirty or add_files_in under [Git::Commit].'
      fail('stray-change', `${listed(stray)} changed while the project's commands ran.`, help)
    }
    return [...fromBuild, ...changed.map(({ path }) => path).filter(plan.mayRegenerate)]
  }

  private async runStep(each: PlannedStep): Promise<void> {
    const { plan, problems, since } = this.execution
    const context = stepContext(plan, each.context, problems, since)
    if ('step' in each) {
      context.progress(each.title)
      await each.step.run(context)
      return
    }
    const writer =
      this.builds.get(each.build) ?? new (await import('./build/build.ts')).BuildWriter(this.execution, each.build)
    this.builds.set(each.build, writer)
    // On their own, most builds are over before anyone could read of their progress.
    const isQuick = !each.build.isRelease && each.build.assembled !== undefined
    if (!isQuick) context.progress(each.title)
    const timer = isQuick ? setTimeout(() => context.progress(each.title), 2000) : undefined
    await (each.makes === 'folder' ? writer.writeFolder(context) : writer.writeArchive(context)).finally(() =>
      clearTimeout(timer),
    )
    if (each.makes === 'folder' && each.build.isRelease) writeFiles(this.execution, writer.writtenBack)
  }

  /** Resolves to each release's assets, as its tag records them. */
  private async findAssets(): Promise<Prepared['assets']> {
    const { plan, since } = this.execution
    const recorded = new Map<Release, string[]>()
    for (const release of plan.releases) {
      const { paths, assets, problems } = await findAssets(plan.repository, release)
      problems.push(...checkIsOwnBuild(plan, release.context, paths, since))
      if (problems.length > 0) throw new ProblemError(...problems)
      this.assets.set(release, assets)
      recorded.set(release, [...new Set([...paths, ...(release.assets?.known ?? [])])])
    }
    return recorded
  }
}

/** Such a change would be lost, or be released without having been shown. */
function refuseChanges(paths: readonly string[]): void {
  if (paths.length === 0) return
  const message = `${listed([...new Set(paths)])} changed after the release was planned.`
  fail('stray-change', message, 'Commit or undo that change, and run again.')
}
