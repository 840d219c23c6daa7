const waiting = new Set<(reason: Error) => void>()

function onIdle(): void {
  // From a new turn of the event loop, so that Node tells of the next standstill too.
  setImmediate(() => giveUpWaiting('it awaits something that can never happen.'))
}

/**
 * Awaits a user's code. Node would end the process without a word, and with nothing put back, once that code's
 * promise is all that is left.
 */
export async function unlessStuck<T>(work: T): Promise<Awaited<T>> {
  let giveUp: (reason: Error) => void = () => undefined
  const stuck = new Promise<never>((_, reject) => (giveUp = reject))
  if (waiting.size === 0) process.on('beforeExit', onIdle)
  waiting.add(giveUp)
  try {
    return await Promise.race([work, stuck])
  } finally {
    waiting.delete(giveUp)
    if (waiting.size === 0) process.off('beforeExit', onIdle)
  }
}

export function giveUpWaiting(reason: string): void {
  for (const giveUp of waiting) giveUp(new Error(reason))
}
