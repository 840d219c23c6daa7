import { createInterface } from 'node:readline'
import { printable } from '../report/safe-text.ts'
import type { Output } from './screen.ts'

/** Only "y" or "yes" agrees: not Enter alone, the end of input or an interruption. */
export async function ask(question: string, output: Output, signal?: AbortSignal): Promise<boolean> {
  return /^y(?:es)?$/i.test((await askFor(question, output, signal, ' [y/N]'))?.trim() ?? '')
}

/** One line from the terminal. Undefined at the end of input, or on an interruption. */
export async function askFor(
  question: string,
  output: Output,
  signal?: AbortSignal,
  hint = '',
): Promise<string | undefined> {
  if (signal?.aborted) return undefined
  output.write(`${output.paint('bold', printable(question))}${hint} `)
  // The terminal stays in its ordinary mode, so Ctrl-C is the same signal here as at any other time.
  const lines = createInterface({ input: process.stdin, terminal: false, signal })
  const answer = await new Promise<string | undefined>((resolve) => {
    lines.once('line', resolve).once('close', () => resolve(undefined))
  })
  lines.close()
  if (answer === undefined) output.write('\n')
  return answer
}
