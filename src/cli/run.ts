import { interruption } from '../common/process.ts'
import { problemsOf } from '../common/problem.ts'
import { readEvent } from '../github/event.ts'
import type { Request } from '../api/request.ts'
import { refused, type Result } from '../api/result.ts'
import { exitCode } from '../report/exit-code.ts'
import { jsonText } from '../report/safe-text.ts'
import { COMMANDS } from './commands.ts'
import type { Command, Invocation } from './invocation.ts'
import { leadingWords, parseArguments } from './parse.ts'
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
    const reporter = { progress: (text: string) => screen.progress(text), log: (line: string) => screen.log(line) }
    const setting = { cwd: process.cwd(), env, token, reporter }
    const parsed = parseArguments(args, await commandsFor(args, setting), version, screen.out)
    if (!parsed) return 0
    const { command, options, flags, ownFlags, operands } = parsed
    const run = await command.load()
    const request = { ...setting, options, signal: interruption() }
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

/** The built-in commands, without one that is asked for and gives way to a plugin's. */
async function commandsFor(args: string[], setting: Omit<Request, 'options'>): Promise<readonly Command[]> {
  const command = COMMANDS.find(({ name, givesWay }) => givesWay && args.includes(name))
  const { name, options = {} } = command ? leadingWords(args) : {}
  if (!command || name !== command.name) return COMMANDS
  const { isAdded } = await import('./commands/from-plugin.ts')
  return (await isAdded({ ...setting, options }, name)) ? COMMANDS.filter((each) => each !== command) : COMMANDS
}
