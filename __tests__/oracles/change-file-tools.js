// What the oracle tests of change files share.
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { listFiles } from '../support/files.js'
import { run, tempDir } from '../support/sandbox.js'

/** A file of a package that .ci/install-oracles has taken from npm. */
export function installed(folder, path) {
  const file = join(
    process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
    'nextcut-oracles',
    folder,
    'node_modules',
    path,
  )
  if (!existsSync(file)) throw new Error(`${file} is missing. Run .ci/install-oracles.`)
  return file
}

export function seeded(seed) {
  let state = seed * 7919 + 13
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit)
  below(1)
  return { below, pick: (items) => items[below(items.length)], chance: (percent) => below(100) < percent }
}

/** Runs the real tool's commands on a copy of the project, and resolves to the copy's folder. */
export async function onCopy(project, commands, env) {
  const cwd = tempDir('oracle')
  cpSync(project.dir, cwd, { recursive: true })
  for (const [command, ...args] of commands) {
    const { code, stdout, stderr } = await run(command, args, { cwd, env })
    if (code !== 0) throw new Error(stdout + stderr)
  }
  return cwd
}

export function textsIn(dir, pattern) {
  const paths = listFiles(dir).filter((path) => !path.startsWith('.git/') && pattern.test(path))
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(dir, path), 'utf8')]))
}
