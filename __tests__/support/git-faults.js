// A `git` to put first on PATH, which logs each command and can fail one of them. It needs a POSIX shell.
import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { delimiter } from 'node:path'
import { writeFiles } from './files.js'
import { tempDir } from './sandbox.js'

/** What happens in place of the command. `$PPID` is nextcut. */
const FAULTS = {
  before: 'echo "fatal: injected fault" >&2; exit 128',
  lost: '"$real" "$@" >/dev/null 2>&1; echo "fatal: injected fault" >&2; exit 128',
  kill: '"$real" "$@" >/dev/null 2>&1; kill -KILL $PPID; exit 1',
  interrupt: 'kill -INT $PPID',
  terminate: 'kill -TERM $PPID',
}

/** `at` names a command by its count, as `push#2`. `script` runs before that command, and `always` before every one. */
export function faultyGit({ at, fault = 'before', script = FAULTS[fault], always = '' } = {}) {
  const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim()
  const dir = tempDir('shim')
  const seen = tempDir('seen')
  const shim = `#!/bin/sh
real='${real}'
PATH="\${PATH#*:}"
${always}
n=1
until mkdir '${seen}'/"$1#$n" 2>/dev/null; do n=$((n + 1)); done
if [ "$1#$n" = '${at}' ]; then ${script}; fi
exec "$real" "$@"
`
  writeFiles(dir, { git: shim }, { mode: 0o755 })
  return { env: { PATH: [dir, process.env.PATH].join(delimiter) }, commands: () => readdirSync(seen).sort() }
}
