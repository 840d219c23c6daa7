// All that the action prints goes through here, so that no text can form a workflow command.
import { error, info, notice, setSecret, warning } from '@actions/core'
import { asWarning, isError, type Problem } from '../common/problem.ts'
import type { Result } from '../api/result.ts'
import { printable, printableOutput, withoutCommands } from '../report/safe-text.ts'
import { headline, worstFirst } from '../report/wording.ts'

const ANNOTATE = { error, warning, notice }

export function log(text: string): void {
  info(withoutCommands(printableOutput(text)))
}

/** The runner then hides it in the later steps too. */
export function mask(secret: string): void {
  setSecret(secret)
}

export function annotate({ level, code, message, help, file, line }: Problem): void {
  ANNOTATE[level](withoutCommands(printableOutput(help ? `${message}\n${help}` : message)), {
    title: withoutCommands(printable(`nextcut: ${code}`)),
    file: file && withoutCommands(printable(file)),
    startLine: line,
  })
}

/** A step has error annotations exactly when it fails. */
export function annotateResult(result: Result, failed: boolean): void {
  if (failed && !result.problems.some(isError)) {
    annotate({ level: 'error', code: result.status, message: headline(result) })
  }
  for (const problem of worstFirst(result.problems)) annotate(failed ? problem : asWarning(problem))
}
