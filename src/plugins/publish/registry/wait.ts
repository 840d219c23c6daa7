import { setTimeout as sleep } from 'node:timers/promises'
import type { StepContext } from '../../../api/steps.ts'

/** Asks until an index shows `what`. Resolves to false where it still does not after `mostSeconds` of waiting. */
export async function waitForIndex(
  step: StepContext,
  what: string,
  isThere: () => Promise<boolean>,
  mostSeconds = 300,
): Promise<boolean> {
  for (let waited = 0, pause = 0.25; !(await isThere()); waited += pause, pause = Math.min(2 * pause, 10)) {
    if (waited >= mostSeconds) return false
    if (waited === 0) step.progress(`Waiting for the index to show ${what}`)
    await sleep(pause * 1000, undefined, { signal: step.signal })
  }
  return true
}
