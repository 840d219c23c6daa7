// Runs the bundle's entries one after another, each with its own arguments, folder and environment.
// It outlives a run only if that run left it as it found it. Otherwise it ends just as the product would have.
import { once } from 'node:events'
import { registerHooks } from 'node:module'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'

const [productDir, endMark] = process.argv.slice(2)
const productUrl = `${pathToFileURL(productDir).href}/`
const { console, eval: evaluate } = globalThis
const { emit, exit } = process
const emitters = [process, process.stdout, process.stderr]

/** A project's own code has run, or a signal has come: either may have changed anything. */
let isSpent = false

registerHooks({
  load(url, context, next) {
    isSpent ||= !url.startsWith(productUrl) && !url.startsWith('node:')
    return next(url, context)
  },
})
globalThis.eval = (source) => {
  isSpent = true
  return evaluate(source)
}
process.emit = function (name, ...args) {
  isSpent ||= /^(SIG|beforeExit$|warning$)/.test(String(name))
  return emit.call(this, name, ...args)
}
process.on('disconnect', () => exit())

const listeners = () =>
  emitters.flatMap((emitter) =>
    emitter.eventNames().flatMap((name) => emitter.listeners(name).map((listener) => ({ emitter, name, listener }))),
  )
const isBusy = () => process.getActiveResourcesInfo().some((kind) => /^(Process|Timeout|FSReq)/.test(kind))

for (let count = 0; ; count++) {
  const [{ entry, args, cwd, env }] = await once(process, 'message')
  // Node must still notice when the product waits for nothing.
  process.channel.unref()
  const own = new Set(listeners().map(({ listener }) => listener))
  for (const name of Object.keys(process.env)) delete process.env[name]
  Object.assign(process.env, env)
  process.argv = [process.execPath, entry, ...args]
  process.chdir(cwd)

  let code
  process.exit = (given) => (isSpent ? exit(given) : (code = given))
  // The query makes Node load the entry again, but not its chunks. @actions/core, which keeps state, is in an entry.
  await import(`${pathToFileURL(entry).href}?${count}`)
  if (code === undefined) break
  // A child that has just ended is counted until this turn of the event loop is over.
  await nextTurn()
  await nextTurn()
  if (isSpent || isBusy()) exit(code)

  for (const { emitter, name, listener } of listeners()) if (!own.has(listener)) emitter.off(name, listener)
  globalThis.console = console
  process.exitCode = undefined
  process.chdir(productDir)
  process.channel.ref()
  for (const stream of [process.stdout, process.stderr]) stream.write(`${endMark}${code}\0`)
}
