#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { exitWhenFlushed } from '../common/process.ts'
import { runCli } from './run.ts'

/** Read when run rather than bundled in, so that a release does not make the committed bundle stale. */
function ownVersion(): string {
  try {
    return (JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string })
      .version
  } catch {
    return 'unknown'
  }
}

await exitWhenFlushed(await runCli(process.argv.slice(2), ownVersion()))
