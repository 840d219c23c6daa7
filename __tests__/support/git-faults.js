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

const ADD_FLAGS = 'for word; do case $word in --) break ;; -*) name="$name ${word%%=*}" ;; esac; done'

/**
 * `at` names a command by its count, as `push#2`. Under `byFlags` its flags are part of the name, as `ls-files -z#1`, so
 * commands that run side by side keep their names. `script` runs before that command, and `always` before every one.
 */
export function faultyGit({ at, fault = 'before', script = FAULTS[fault] ?? ':', always = '', byFlags } = {}) {
  const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim()
  const dir = tempDir('shim')
  const seen = tempDir('seen')
  const shim = `#!/bin/sh
real='${real}'
PATH="\${PATH#*:}"
${always}
name=$1 n=1
${byFlags ? ADD_FLAGS : ''}
set -C
until true 2>/dev/null >'${seen}'/"$name#$n"; do n=$((n + 1)); done
set +C
if [ "$name#$n" = '${at}' ]; then ${script}; fi
exec "$real" "$@"
`
  writeFiles(dir, { git: shim }, { mode: 0o755 })
  return { env: { PATH: [dir, process.env.PATH].join(delimiter) }, commands: () => readdirSync(seen).sort() }
}
