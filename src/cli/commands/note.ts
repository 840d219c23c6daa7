import { Problems } from '../../common/problem.ts'
import { printable } from '../../report/safe-text.ts'
import { writeAddition } from '../../scaffold/init.ts'
import { planNote } from '../../scaffold/note.ts'
import type { Invocation } from '../invocation.ts'
import { askFor } from '../question.ts'

export async function noteCommand({ request, flags, ownFlags, operands, screen, answer }: Invocation): Promise<number> {
  const problems = new Problems()
  const textOf = (flag: unknown) => (typeof flag === 'string' && flag !== '' ? flag : undefined)
  const asks = !flags.yes && process.stdin.isTTY
  const ask = (question: string) => {
    screen.clearProgress()
    return askFor(question, screen.err, request.signal)
  }
  const given = {
    text: operands.join(' ').trim(),
    type: textOf(ownFlags.type),
    issue: textOf(ownFlags.issue)?.replace(/^#/, ''),
  }
  const { root, additions } = await planNote(request, { ...given, ask: asks ? ask : undefined }, problems)
  if (!flags.dryRun) for (const addition of additions) writeAddition(root, addition)
  const lines = additions.map(({ path, action }) => {
    const [would, did] =
      action === 'create' ? ['Would create', 'Created'] : ['Would add the note to', 'Added the note to']
    return printable(`${flags.dryRun ? would : did} ${path}`)
  })
  const told = problems.all.filter(({ code }) => code !== 'other-config')
  return answer(told, { files: additions.map(({ path, action }) => ({ path, action })) }, lines)
}
