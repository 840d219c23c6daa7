import type { Problems } from '../../common/problem.ts'
import type { Plan } from '../plan/plan.ts'
import type { Journal } from './journal.ts'

/** A plan while it is being carried out. */
export interface Execution {
  readonly plan: Plan
  readonly journal: Journal
  readonly problems: Problems
  /** When it began, by the clock that stamps the files. */
  readonly since: number
}

/** Writes files through the journal, which keeps a copy of what git could not give back. */
export function writeFiles({ plan, journal }: Execution, writes: Parameters<Journal['write']>[0]): void {
  const { checkout, tree } = plan.repository
  const dirty = new Set([...checkout.status.dirty.map(({ path }) => path), ...checkout.overlookedFiles])
  const tracked = new Set(tree.view('.').list())
  journal.write(writes, (path) => tracked.has(path) && !dirty.has(path))
}
