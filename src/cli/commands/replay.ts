import { fail } from '../../common/problem.ts'
import { replay } from '../../release/replay/replay.ts'
import { replayReport } from '../../report/replay.ts'
import type { Invocation } from '../invocation.ts'

export async function replayCommand(invocation: Invocation): Promise<number> {
  const { request, operands, ownFlags, screen, conclude, answer } = invocation
  const last = ownFlags.last ? String(ownFlags.last).trim() : undefined
  if (last !== undefined && !/^0*[1-9]\d*$/.test(last))
    fail('bad-option', `"${last}" is not a valid number of releases.`, 'Give --last a whole number from 1 up.')
  const { result, replayed } = await replay(request, { tag: operands[0] || undefined, last: Number(last) || undefined })
  if (!replayed) return conclude(result, () => screen.showProblems(result.problems))
  return answer(result.problems, replayed, [replayReport(replayed, screen.out.paint).trimEnd()])
}
