import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { ReleaseContext } from '../../api/context.ts'
import { PUBLISHERS, withoutTokens } from '../../api/publishers.ts'
import type { Asset, CommandOptions, PublishContext, StepContext } from '../../api/steps.ts'
import { runCommand } from '../../common/command.ts'
import { ProblemError, type Problems } from '../../common/problem.ts'
import { inScratchFolder } from '../../common/scratch.ts'
import { isShallow } from '../../git/deepen.ts'
import { showsAllSince, type Graph } from '../../git/graph.ts'
import { readLog } from '../../git/log.ts'
import { historyOf } from '../survey/history/history.ts'
import { deepenUntil } from '../survey/history/reach.ts'
import type { Package } from '../survey/repository.ts'
import { checkIsOwnBuild } from './assets.ts'
import type { Plan } from './plan.ts'

const sharedInRun = new WeakMap<object, Map<string, unknown>>()

/** `since` is when the work tree went to the plan's commit. */
export function stepContext(plan: Plan, release: ReleaseContext, problems: Problems, since = Infinity): StepContext {
  const { reporter, signal, env } = plan.repository.request
  const log = (line: string) => reporter.log(line)
  const run = (program: string, args: readonly string[], shell: boolean, options: CommandOptions = {}) =>
    runCommand({
      ...options,
      ...{ program, args, shell, signal },
      cwd: resolve(release.directory, options.cwd ?? '.'),
      env: { ...withoutTokens(env, publishersOf(plan)), ...options.env },
      onLine: options.quiet ? undefined : log,
    })

  return {
    resumed: plan.resumed,
    signal,
    log,
    mask: (secret) => reporter.mask?.(secret),
    progress: (text) => reporter.progress(text),
    report: (problem) => problems.add(problem),
    requireOwnBuild(paths) {
      const foreign = checkIsOwnBuild(plan, release, paths, since)
      if (foreign.length > 0) throw new ProblemError(...foreign)
    },
    async releasedVersionOf({ path }) {
      const covers = ({ context }: Package) => context.workspace?.released.some((member) => member.path === path)
      const inThisPush = plan.releases.find((each) => covers(each.package))
      if (inThisPush) return inThisPush.context.version
      const owner = plan.repository.packages.find(covers)
      return owner && (await historyOf(plan.repository)).of(owner).last?.version
    },
    shared<T>(key: string, make: () => T) {
      const { request } = plan.repository
      const values = sharedInRun.get(request) ?? new Map<string, unknown>()
      sharedInRun.set(request, values)
      if (!values.has(key)) values.set(key, make())
      return values.get(key) as T
    },
    exec: (program, args = [], options) => run(program, args, false, options),
    shell: (command, options) =>
      inScratchFolder((folder) => {
        const notesFile = join(folder, 'notes.md')
        writeFileSync(notesFile, release.notes && `${release.notes}\n`)
        return run(command, [], true, { ...options, env: { ...variables(release, notesFile), ...options?.env } })
      }),
  }
}

/** Where a built-in publisher is off, its token is for the project's own commands. */
function publishersOf({ repository: { root, packages } }: Plan) {
  return PUBLISHERS.filter(({ plugin }) =>
    [root, ...packages].some(({ context }) => context.sectionsOf(plugin).length > 0),
  )
}

/** What a publisher is asked with. It can move no tags: only the executor adds that. */
export function askingContext(
  { repository }: Plan,
  release: ReleaseContext,
  step: StepContext,
  pushed: { commit: string; assets: readonly Asset[] },
): PublishContext {
  const { remote, checkout } = repository
  const { commit } = pushed
  async function remoteTags() {
    const tags = (await remote?.refs())?.tags.values() ?? []
    return new Map([...tags].map((tag) => [tag.name, tag.commit]))
  }
  return {
    ...{ ...step, ...pushed, remoteTags },
    moveTags: () => Promise.reject(new Error('isDone only asks, and cannot move tags.')),
    async commits() {
      const base = release.releasesIn(await remoteTags()).find(({ version }) => version === release.previous)?.commit
      const isEnough = base ? (graph: Graph, edges: readonly string[]) => showsAllSince(graph, edges, base) : undefined
      if (isShallow(checkout)) await deepenUntil({ ...repository, commit }, isEnough)
      return readLog(checkout.git, base ? [commit, `^${base}`] : [commit])
    },
  }
}

function variables(release: ReleaseContext, notesFile: string) {
  return {
    NEXTCUT_NAME: release.name,
    NEXTCUT_VERSION: release.version,
    NEXTCUT_PREVIOUS_VERSION: release.previous ?? '',
    NEXTCUT_TAG: release.tag,
    NEXTCUT_PRERELEASE: String(release.prerelease),
    NEXTCUT_SNAPSHOT: release.options.snapshot ?? '',
    NEXTCUT_TRIAL_SUFFIX: release.prerelease ? '-TRIAL' : '',
    NEXTCUT_DATE: release.moment.instant.toISOString(),
    NEXTCUT_RELEASES: JSON.stringify(release.together.map(({ name, version, tag }) => ({ name, version, tag }))),
    NEXTCUT_NOTES_FILE: notesFile,
    NEXTCUT_BUILD_DIR: release.build ? join(release.directory, release.build.folder) : '',
    NEXTCUT_ARCHIVE: release.build ? join(release.directory, release.build.archive) : '',
  }
}
