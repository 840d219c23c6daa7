import { isUsageError } from '../common/problem.ts'
import type { Result } from '../api/result.ts'

/** `event` is the name of the workflow's event, in GitHub Actions. */
export function exitCode({ status, problems }: Result, event?: string): number {
  const codes: Record<Result['status'], number> = {
    planned: 0,
    released: 0,
    resumed: 0,
    proposed: 0,
    nothing: 0,
    // The push that moved the branch has a run of its own, which releases these commits too.
    superseded: event === 'push' ? 0 : 1,
    refused: problems.some(isUsageError) ? 2 : 1,
    unfinished: 3,
  }
  return codes[status]
}
