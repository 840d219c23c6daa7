import { listed } from '../common/words.ts'
import type { ReleaseContext } from '../model/context.ts'
import type { ReleaseSummary } from '../model/result.ts'
import type { Plan } from './plan/plan.ts'
import type { Project } from './project.ts'
import type { Publishing } from './publishing.ts'

function about({ name, path, previous, version, tag, prerelease, notes }: ReleaseContext) {
  return { name, path, previous: previous ?? null, version, tag, prerelease, notes }
}

export function summarise({ context, reasons, diffs, followUp }: Plan): ReleaseSummary {
  return {
    ...about(context),
    reasons,
    files: diffs,
    ...(followUp && { followUp: { message: followUp.message, files: followUp.diffs } }),
  }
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

export function stepTitles({ remote }: Project, plan: Plan): string[] {
  const { context, writes, commit, tag, followUp, pushes, publishing } = plan
  const isTagOnly = context.options.mode === 'tag'
  const pushed = [...(isTagOnly ? [] : [context.branch ?? 'the branch']), ...(tag ? [context.tag] : [])]
  const committing = ({ message }: { message: string }) => `Commit "${message.split('\n', 1)[0] ?? ''}"`
  return [
    writes.length > 0 && `Write ${listed(writes.map(({ path }) => path))}${isTagOnly ? ', for publishing only' : ''}`,
    ...plan.steps.map(({ title }) => title),
    commit && committing(commit),
    tag && `Tag ${context.tag}`,
    followUp && committing(followUp),
    pushes && `Push ${listed(pushed)} to ${remote?.name ?? 'the remote'}`,
    ...publishing.publishers.map(({ step }) => step.title),
    ...publishing.announcements.map(({ title }) => title),
  ].filter((title) => typeof title === 'string')
}

/** What only a real release checks. */
export function uncheckedIn({ pushes, publishing, steps }: Plan): string[] {
  return [
    ...(steps.length > 0 ? ["what the project's commands will regenerate"] : []),
    ...(pushes ? ['the right to push'] : []),
    ...publishing.publishers.flatMap(({ step }) => step.access?.subject ?? []),
  ]
}
