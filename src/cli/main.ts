#!/usr/bin/env node
import { readFileSync } from 'node:fs'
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

// Not process.exit(), which would cut short output that a pipe has yet to take.
const code = await runCli(process.argv.slice(2), ownVersion())
process.exitCode ??= code
