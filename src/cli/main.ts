#!/usr/bin/env node

/**
 * Node 22 and later can keep compiled code between runs, but only what is compiled on loading, which is usually no
 * function's body. Compiling them all at once takes a fifth off every later plan.
 */
function loadCompiled() {
  const { enableCompileCache } = process.getBuiltinModule('node:module') as {
    enableCompileCache?: () => { directory?: string }
  }
  const v8 = enableCompileCache?.().directory === undefined ? undefined : process.getBuiltinModule('node:v8')
  v8?.setFlagsFromString('--no-lazy')
  const loading = import('./start.ts')
  v8?.setFlagsFromString('--lazy')
  return loading
}

await (await loadCompiled()).start()
