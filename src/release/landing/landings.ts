import type { Problems } from '../../common/problem.ts'
import type { Landing, Plan } from '../plan/plan.ts'
import type { Repository } from '../survey/repository.ts'
import { push } from './push.ts'
import { tagOnly } from './tag-only.ts'

export async function landingOf({ root }: Repository): Promise<Landing> {
  const { mode = 'push' } = root.context.options
  return mode === 'pr' ? (await import('./pull-request/landing.ts')).pullRequest : { push, tag: tagOnly }[mode]
}

/** The release that a merged pull request has left to be tagged, if there is one. */
export async function planMergedPullRequest(repository: Repository, problems: Problems): Promise<Plan | undefined> {
  if (repository.root.context.options.mode !== 'pr' || repository.event?.isPreview) return undefined
  return (await import('./pull-request/merged.ts')).planMerged(repository, problems)
}
