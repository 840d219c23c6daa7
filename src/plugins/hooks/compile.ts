import { Script } from 'node:vm'
import { fail, messageOf, ProblemError, type Place } from '../../common/problem.ts'
import { unlessStuck } from '../../common/stuck.ts'

interface Line {
  text: string
  place: Place
}

type Hook = (scope: object) => Promise<unknown>

const FILE = 'nextcut-hook'

/** Turns lines from the config into a function. What it throws points at the config's line. */
export function compileHook(label: string, lines: readonly Line[], fallback: Place): Hook {
  const placeIn = (thrown: unknown) => {
    const number = new RegExp(`${FILE}:(\\d+)`).exec(String((thrown as Error | undefined)?.stack))?.[1]
    // The opening line is the wrapper's, and an unclosed bracket is noticed only after the last.
    return (number === undefined ? undefined : lines[Math.min(Number(number) - 2, lines.length - 1)]?.place) ?? fallback
  }
  const source = `(function (scope) { with (scope) return (async () => { 'use strict'\n${lines.map(({ text }) => text).join('\n')}\n})() })`
  try {
    // Only a Script tells the line of a syntax error.
    new Script(source, { filename: FILE })
  } catch (thrown) {
    const message = `${label} is not valid JavaScript: ${messageOf(thrown)}.`
    fail('config-syntax', message, 'Mend that line.', placeIn(thrown))
  }

  // Unlike a Script, code from eval may use import(). A line can close the wrapper, so eval waits until the hook is due.
  const run = async (scope: object) => ((0, eval)(`${source}\n//# sourceURL=${FILE}`) as Hook)(scope)
  return (scope) =>
    unlessStuck(run(scope)).catch((thrown: unknown) => {
      if (thrown instanceof ProblemError)
        throw new ProblemError(...thrown.problems.map((problem) => ({ ...placeIn(thrown), ...problem })))
      const help = 'Mend what it reports, or the hook.'
      fail('hook-failed', `${label} failed: ${messageOf(thrown)}`, help, placeIn(thrown))
    })
}
