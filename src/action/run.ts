import { interruption } from '../common/process.ts'
import { messageOf, warning } from '../common/problem.ts'
import { readEvent } from '../github/event.ts'
import type { Request } from '../api/request.ts'
import { refused, type Result } from '../api/result.ts'
import { plan, release, resume } from '../release/commands.ts'
import { exitCode } from '../report/exit-code.ts'
import { plain, terminalOutcome, terminalReport } from '../report/terminal.ts'
import { readInputs } from './inputs.ts'
import { annotate, annotateResult, log, mask } from './log.ts'
import { setOutputs } from './outputs.ts'
import { writeComment, writeSummary } from './pages.ts'

/** Resolves to the exit code. */
export async function runAction(): Promise<number> {
  const { options, token, dryRun, comment, resume: tag, problems } = readInputs()
  const { env } = process
  const event = readEvent(env)
  const runKind = event?.isPreview ? 'pull-request' : 'dry-run'

  let printed: Result | undefined
  const planned = (result: Result) => {
    printed = result
    log(terminalReport(result, plain, 'release'))
  }
  const reporter = { progress: (text: string) => log(`${text}...`), log, planned, mask }
  const request: Request = { options, cwd: process.cwd(), env, token, reporter, signal: interruption() }

  // A snapshot that was only previewed would pass for published, so it is refused there.
  const isDryRun = dryRun ?? (event?.isPreview === true && !options.snapshot)
  const run = () => (tag ? resume(request, tag, isDryRun) : (isDryRun ? plan : release)(request))
  let result = problems.length > 0 ? refused(problems) : await run()
  const code = exitCode(result, event?.name)

  // A cancelled run has been overtaken by a newer one, whose comment must stand.
  if (comment && event?.pullRequest && !request.signal?.aborted) {
    const commentProblems = await writeComment(result, event.pullRequest.number, request)
    result = { ...result, problems: [...result.problems, ...commentProblems] }
  }
  log(printed ? terminalOutcome(result, printed, plain) : terminalReport(result, plain, runKind))
  annotateResult(result, code !== 0)
  await attempt('outputs', () => setOutputs(result, env))
  await attempt('job summary', () => writeSummary(result, runKind, env))
  return code
}

/** A release that went out must not look failed because its report did. */
async function attempt(what: string, write: () => Promise<void> | void): Promise<void> {
  try {
    await write()
  } catch (thrown) {
    annotate(warning('report-failed', `The ${what} could not be written: ${messageOf(thrown)}`))
  }
}
