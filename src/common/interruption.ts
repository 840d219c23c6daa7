/**
 * Aborts on SIGINT or SIGTERM, which then no longer end the process. Repeats are ignored too, since npx and the
 * Actions runner send a second signal while the release is still putting things back.
 */
export function interruption(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => controller.abort())
  return controller.signal
}
