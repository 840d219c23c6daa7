#!/usr/bin/env node
import module from 'node:module'

// Before the rest is loaded, so that Node 22 and later need compile it only once.
;(module as { enableCompileCache?: () => unknown }).enableCompileCache?.()

await (await import('./start.ts')).start()
