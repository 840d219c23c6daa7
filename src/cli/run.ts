import { interruption } from '../common/process.ts'
import { problemsOf } from '../common/problem.ts'
import { readEvent } from '../github/event.ts'
import { refused, type Result } from '../api/result.ts'
import { exitCode } from '../report/exit-code.ts'
import { jsonText } from '../report/safe-text.ts'
import { COMMANDS } from './commands.ts'
import type { Invocation } from './invocation.ts'
import { parseArguments } from './parse.ts'
import { Screen } from './screen.ts'

/** Resolves to the exit code. */
export async function runCli(args: string[], version: string): Promise<number> {
  const { env } = process
  const token = [env.GITHUB_TOKEN, env.GH_TOKEN].find(Boolean)
  // The project's plugins and hooks run in this process.
  delete env.GITHUB_TOKEN
  delete env.GH_TOKEN
  const screen = new Screen(env)
  // Known before parsing, as a usage error is JSON too.
  const json = args.includes('--json')

  const conclude = (result: Result, show: (failed: boolean) => void): number => {
    const code = exitCode(result, readEvent(env)?.name)
    screen.clearProgress()
    if (json) screen.out.write(`${jsonText(result, 2)}\n`)
    else show(code !== 0)
    return code
  }

  try {
    const parsed = parseArguments(args, COMMANDS, version, screen.out)
    if (!parsed) return 0
    const { command, options, flags, ownFlags, operands } = parsed
    const run = await command.load()
    const reporter = { progress: (text: string) => screen.progress(text), log: (line: string) => screen.log(line) }
    const request = { options, cwd: process.cwd(), env, token, reporter, signal: interruption() }
    const answer: Invocation['answer'] = (problems, fields, lines) => {
      screen.clearProgress()
      if (!flags.json) screen.showProblems(problems)
      const shown = flags.json ? [jsonText({ schema: 1, ...fields, problems }, 2)] : lines
      screen.out.write(shown.map((line) => `${line}\n`).join(''))
      return 0
    }
    return await run({ request, flags, ownFlags, operands, screen, conclude, answer })
  } catch (thrown) {
    const problems = problemsOf(thrown)
    return conclude(refused(problems), () => screen.showProblems(problems))
  }
}
