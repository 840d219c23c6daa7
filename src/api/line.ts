import { isOnLine, maintenanceLine } from '../version/line.ts'
import type { HistoryContext } from './context.ts'

/** The maintenance line that binds the project. Of packages with a version each, a branch's name binds those on it. */
export function lineOf({ branch = '', workspace, history: { last } }: HistoryContext): number[] | undefined {
  const line = maintenanceLine(branch)
  const isOneOfSeveral = workspace?.members.some((member) => !member.isPrivate && !workspace.released.includes(member))
  return line && (!isOneOfSeveral || (last && isOnLine(last.version, line))) ? line : undefined
}
