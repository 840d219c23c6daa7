import { isUsageError } from '../common/problem.ts'
import type { Result } from '../api/result.ts'

/** `event` is the name of the workflow's event, in GitHub Actions. */
export function exitCode({ status, problems }: Result, event?: string): number {
  switch (status) {
    case 'planned':
    case 'released':
    case 'resumed':
    case 'proposed':
    case 'nothing':
      return 0
    case 'superseded':
      // The push that moved the branch has a run of its own, which releases these commits too.
      return event === 'push' ? 0 : 1
    case 'refused':
      return problems.some(isUsageError) ? 2 : 1
    case 'unfinished':
      return 3
  }
}
