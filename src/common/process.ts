import { giveUpWaiting } from './stuck.ts'

/** How long a hook or a plugin has to end by itself. The Actions runner kills after ten seconds. */
const GRACE = 3000

/**
 * Aborts on a signal to stop, which then no longer ends the process. Repeats are ignored too, since npx and the
 * Actions runner send a second signal while the release is still putting things back.
 */
export function interruption(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort())
  controller.signal.addEventListener('abort', () => setInterval(giveUpWaiting, GRACE, 'it was stopped.').unref())
  return controller.signal
}

/** Exits once pipes have taken all the output, even if something lingers, such as a stopped git's transport. */
export async function exitWhenFlushed(code: number): Promise<never> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))))
  process.exit(process.exitCode ?? code)
}
