import type { Problem } from '../common/problem.ts'
import { jsonText } from '../report/safe-text.ts'
import { terminalProblems } from '../report/terminal.ts'
import type { Invocation } from './invocation.ts'

/** Prints a command's answer: `fields` under `--json`, else `text`, which is already printable. */
export function answer(
  { flags, screen }: Invocation,
  problems: readonly Problem[],
  fields: object,
  text: string,
): number {
  screen.clearProgress()
  if (flags.json) screen.out.write(`${jsonText({ schema: 1, ...fields, problems }, 2)}\n`)
  else {
    screen.err.write(terminalProblems(problems, screen.err.paint))
    screen.out.write(text)
  }
  return 0
}
