import { listed } from '../common/words.ts'
import type { ReleaseSummary } from '../model/result.ts'
import type { Plan } from './plan.ts'
import type { Project } from './project.ts'

export function summarise({ context, reasons, diffs }: Plan): ReleaseSummary {
  const { name, path, previous = null, version, tag, prerelease, notes } = context
  return { name, path, previous, version, tag, prerelease, notes, reasons, files: diffs }
}

export function stepTitles({ remote }: Project, { context, writes, commit, tag, pushes, publishers }: Plan): string[] {
  const pushed = [context.branch ?? 'the branch', ...(tag ? [context.tag] : [])]
  return [
    writes.length > 0 && `Write ${listed(writes.map(({ path }) => path))}`,
    commit && `Commit "${commit.message.split('\n', 1)[0] ?? ''}"`,
    tag && `Tag ${context.tag}`,
    pushes && `Push ${listed(pushed)} to ${remote?.name ?? 'the remote'}`,
    ...publishers.map(({ step }) => step.title),
  ].filter((title) => typeof title === 'string')
}
