import type { Reporter } from '../../model/request.ts'
import type { Result } from '../../model/result.ts'
import { plan, release } from '../../release/run.ts'
import { terminalOutcome, terminalReport } from '../../report/terminal.ts'
import type { Invocation } from '../invocation.ts'
import { ask } from '../question.ts'
import type { Screen } from '../screen.ts'

export async function planCommand({ request, screen, conclude }: Invocation): Promise<number> {
  const result = await plan(request)
  return conclude(result, (failed) => showReport(result, failed, screen))
}

export async function releaseCommand(invocation: Invocation): Promise<number> {
  const { request, flags, screen, conclude } = invocation
  if (flags.dryRun) return planCommand(invocation)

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

  const result = await release({ ...request, reporter })
  return conclude(result, (failed) => {
    const output = failed ? screen.err : screen.out
    if (printed) output.write(terminalOutcome(result, printed, output.paint))
    else showReport(result, failed, screen)
  })
}

/** A plan is output even when it is refused; a failure with no plan is only an error. */
function showReport(result: Result, failed: boolean, screen: Screen): void {
  const output = failed && result.releases.length === 0 ? screen.err : screen.out
  output.write(terminalReport(result, output.paint))
}
