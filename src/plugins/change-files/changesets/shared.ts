import { posix } from 'node:path'
import type { HistoryContext } from '../../../api/context.ts'
import { perOwner } from '../../../common/batch.ts'
import type { Bump } from '../../../common/bump.ts'
import type { AddingCommit } from '../../../git/added.ts'
import type { Move } from './steps.ts'
import type { Placed, Waiting } from './workspace.ts'

const shared = perOwner<
  object,
  {
    thanked?: Map<string, string>
    waiting?: Promise<Waiting>
    commits?: Promise<Map<string, AddingCommit | undefined>>
  }
>(() => ({}))

/** What is read once, and serves every package. */
export const sharedBy = ({ workspace, history }: HistoryContext) => shared(workspace?.members ?? history.releases)

/** A path from the workspace's top, as the package in the context sees it. */
export const fromTop = ({ workspace }: HistoryContext, ...parts: string[]) => {
  const own = workspace && workspace.path !== '.' ? (workspace.released[0]?.path ?? '.') : '.'
  return posix.relative(`/${own}`, posix.join('/', ...parts)) || '.'
}

export function isReal(move: Move): move is Move & { step: Bump } {
  return move.step !== 'none'
}

export const isTagged = (move: Move) => (move.package as Placed).history !== undefined
