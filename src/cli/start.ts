import { Console } from 'node:console'
import { ownVersion } from '../common/own-version.ts'
import { exitWhenFlushed } from '../common/process.ts'
import { runCli } from './run.ts'

export async function start(): Promise<never> {
  // What a plugin or a hook logs must not mix with the result on stdout.
  globalThis.console = new Console(process.stderr)
  return exitWhenFlushed(await runCli(process.argv.slice(2), ownVersion() ?? 'unknown'))
}
