// Under one tag, Lerna and its like move only the members that have changed. Those that lag show that.
import { posix } from 'node:path'
import type { ProjectContext } from '../../api/context.ts'
import { isSameVersion } from '../../ecosystems/shared/spellings.ts'
import { closure } from '../../git/graph.ts'
import { readVersion } from '../../version/spelling.ts'
import type { Member } from '../../workspace/member.ts'
import type { Decision } from './candidate.ts'

const isAt = (version: string) => (member: Member) => isSameVersion(member.version ?? version, version)

/** Narrows a release to the members that have changed, and their dependents. A major takes them all. */
export async function withChangedMembers(decision: Decision, isForced: boolean): Promise<Decision> {
  const { context, version, pending } = decision
  const { workspace, history, keepsEdits, files } = context
  const { last } = history
  if (!workspace || !last || !keepsEdits || isForced || pending.some(({ file }) => file)) return decision
  const { released } = workspace
  const lagging = released.filter((member) => !isAt(last.version)(member) && !isAt(version)(member))
  const isUsual = lagging.length > (files.list().includes('lerna.json') ? 0 : 1) && released.some(isAt(last.version))
  const isMajor = readVersion(version)?.core[0] !== readVersion(last.version)?.core[0]
  if (!isUsual || isMajor || last !== history.lastStable) return decision

  const commits = history.commitsFor(true)
  const changed: Member[] = []
  for (const member of released) {
    const touching =
      member.path === '.' ? undefined : await history.commitsTouching(posix.join(context.path, member.path))
    if (!touching || isAt(version)(member) || commits.some(({ sha }) => touching.has(sha))) changed.push(member)
  }
  const moving = closure(changed, ({ path }) => released.filter(({ needs }) => needs.some((it) => it.path === path)))
  if (moving.size === released.length || changed.every(({ path }) => path === '.')) return decision
  const reason = `As in earlier releases, only the members that changed and their dependents move: ${moving.size} of ${released.length}.`
  return {
    ...decision,
    reasons: [...decision.reasons, reason],
    context: { ...context, workspace: { ...workspace, released: released.filter((it) => moving.has(it)) } },
  }
}

/** A release that is written already covers the members that have its version. */
export function withMembersAt<Context extends ProjectContext>(context: Context, version: string): Context {
  const { workspace } = context
  const released = workspace?.released.filter(isAt(version)) ?? []
  return workspace && released.some((it) => it.version)
    ? { ...context, workspace: { ...workspace, released } }
    : context
}
