import { count, listed } from '../common/words.ts'
import type { ReleaseContext } from '../api/context.ts'
import type { FileDiff, ReleaseSummary, Result } from '../api/result.ts'
import { ownerIn } from './monorepo/attribute.ts'
import type { Chosen } from './plan/candidate.ts'
import type { Surveyed } from './plan/history.ts'
import type { Plan } from './plan/plan.ts'
import type { Project } from './project.ts'
import type { Publishing } from './publishing.ts'

function about({ name, path, previous, version, tag, prerelease, notes }: ReleaseContext) {
  return { name, path, previous: previous ?? null, version, tag, prerelease, notes }
}

/** Each file's diff goes with the package that holds it, and a shared one, such as a lock file's, with the first. */
export function summarise({ releases, diffs, followUp }: Plan): ReleaseSummary[] {
  const folders = releases.map(({ context }) => context.path)
  const ownerOf = ownerIn(folders)
  return releases.map(({ context, reasons }) => {
    const own = (all: readonly FileDiff[]) => all.filter(({ path }) => (ownerOf(path) ?? folders[0]) === context.path)
    const later = own(followUp?.diffs ?? [])
    return {
      ...about(context),
      reasons,
      files: own(diffs),
      ...(followUp && later.length > 0 && { followUp: { message: followUp.message, files: later } }),
    }
  })
}

function identity({ package: { project }, history }: Surveyed): Result['unchanged'][number] {
  return { name: project.context.name, path: project.context.path, previous: history.last?.version ?? null }
}

export function summariseChoice({ surveyed, version, tag, prerelease, reasons }: Chosen): ReleaseSummary {
  return { ...identity(surveyed), version, tag, prerelease, notes: '', reasons, files: [] }
}

export function unchangedIn(surveyed: readonly Surveyed[], chosen: readonly Chosen[]): Result['unchanged'] {
  const released = new Set(chosen.map((each) => each.surveyed.package))
  return surveyed.filter((each) => !released.has(each.package)).map(identity)
}

export function summariseResumed(
  { publishing, url }: { publishing: Publishing; url?: string },
  sha: string,
  isUnfinished: boolean,
): ReleaseSummary {
  const { context } = publishing
  const reason = `An earlier run pushed ${context.tag}, and ${isUnfinished ? 'did not finish publishing it' : 'it lacks nothing'}.`
  return { ...about(context), reasons: [reason], files: [], sha, url }
}

export function stepTitles(
  { remote, context }: Project,
  { releases, writes, steps, preparations, commit, followUp, pushes }: Plan,
): string[] {
  const isTagOnly = context.options.mode === 'tag'
  const tags = releases.flatMap((release) => (release.tag ? release.context.tag : []))
  const pushed = [...(isTagOnly ? [] : [context.branch ?? 'the branch']), ...tags]
  const committing = ({ message }: { message: string }) => `Commit "${message.split('\n', 1)[0] ?? ''}"`
  const landing =
    context.options.mode === 'pr'
      ? [
          `Open or update the release pull request to ${context.branch ?? 'the branch'}`,
          `Once it is merged, tag ${listed(tags)} and publish`,
        ]
      : [
          tags.length > 0 && `Tag ${listed(tags)}`,
          followUp && committing(followUp),
          pushes && `Push ${listed(pushed)} to ${remote?.name ?? 'the remote'}`,
          ...publishingTitles({ releases }),
        ]
  return [
    writes.length > 0 && `Write ${listed(writes.map(({ path }) => path))}${isTagOnly ? ', for publishing only' : ''}`,
    ...[...steps, ...preparations].map(({ step }) => step.title),
    commit && committing(commit),
    ...landing,
  ].filter((title) => typeof title === 'string')
}

export function publishingTitles({ releases }: Pick<Plan, 'releases'>): string[] {
  return releases
    .flatMap(({ publishing }) => [...publishing.publishers.map(({ step }) => step), ...publishing.announcements])
    .map(({ title }) => title)
}

/** What only a real release shows. */
export function uncheckedIn({ pushes, releases, steps, builds }: Plan): string[] {
  const subjects = releases.flatMap(({ publishing }) =>
    publishing.publishers.flatMap(({ step }) => step.access?.subject ?? []),
  )
  const [unmade, ...others] = builds.flatMap((build) => build.unmade)
  return [
    ...(steps.length > 2 * builds.length ? ["what the project's commands will regenerate"] : []),
    ...(unmade
      ? [
          `what the build will write in ${unmade}${others.length > 0 ? ` and ${count(others.length, 'other file')}` : ''}`,
        ]
      : []),
    ...(pushes ? ['the right to push'] : []),
    ...new Set(subjects),
  ]
}
