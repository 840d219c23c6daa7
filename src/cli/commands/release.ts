import type { Reporter, Request } from '../../api/request.ts'
import type { Result } from '../../api/result.ts'
import { plan, release, resume } from '../../release/commands.ts'
import { terminalOutcome, terminalReport, terminalVerdict } from '../../report/terminal.ts'
import type { Invocation } from '../invocation.ts'
import { ask } from '../question.ts'
import type { Screen } from '../screen.ts'

type Run = (request: Request) => Promise<Result>

export const planCommand = (invocation: Invocation) => dryRun(invocation, plan)

export const releaseCommand = (invocation: Invocation) =>
  invocation.flags.dryRun ? planCommand(invocation) : forReal(invocation, release)

export function resumeCommand(invocation: Invocation): Promise<number> {
  const { operands, flags } = invocation
  return (flags.dryRun ? dryRun : forReal)(invocation, (request) => resume(request, operands[0], flags.dryRun))
}

async function dryRun({ request, screen, conclude }: Invocation, run: Run): Promise<number> {
  const result = await run(request)
  return conclude(result, (failed) => showReport(result, failed, screen))
}

async function forReal({ request, flags, screen, conclude }: Invocation, run: Run): Promise<number> {
  const asks = !flags.yes && process.stdin.isTTY
  // The question and its plan go where the user is looking, which a redirected stdout is not.
  const dialogue = screen.out.isTerminal && !flags.json ? screen.out : screen.err
  const planOutput = asks ? dialogue : flags.json ? undefined : screen.out
  let printed: Result | undefined

  const reporter: Reporter = {
    ...request.reporter,
    planned(planned) {
      screen.clearProgress()
      planOutput?.write(`${terminalReport(planned, planOutput.paint, 'release')}\n`)
      if (planOutput === screen.out) printed = planned
    },
  }
  if (asks) {
    reporter.confirm = (question) => {
      screen.clearProgress()
      return ask(question, dialogue, request.signal)
    }
  }

  const result = await run({ ...request, reporter })
  return conclude(result, (failed) => {
    const output = failed ? screen.err : screen.out
    if (printed) output.write(terminalOutcome(result, printed, output.paint))
    else showReport(result, failed, screen)
  })
}

/** A plan is output even when it is refused; a failure with no plan is only an error. */
function showReport(result: Result, failed: boolean, screen: Screen): void {
  const output = failed && result.releases.length === 0 ? screen.err : screen.out
  output.write(terminalReport(result, output.paint) + terminalVerdict(result, output.paint))
}
