import { realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { insideRoot } from '../../common/paths.ts'
import { fail } from '../../common/problem.ts'
import type { Expansion } from '../leaf.ts'
import { readManifest } from './packages.ts'

interface BootstrapSettings {
  source?: string
  build?: string
  fallback?: boolean
}

/** What stands in for the project's own package: its last build, or its source. */
export async function ownPackage(root: string, directory: string, settings: BootstrapSettings) {
  const { source = '.', build, fallback } = settings
  const real = (path: string) => join(realpathSync.native(root), insideRoot(root, join(directory, path)))
  const { name, version } = readManifest(real('.'))
  if (name === undefined) {
    const help = 'Add one, or name the plugin by its path, as in [=./src/plugin.mjs].'
    fail('config-missing-plugin', "[Bootstrap] needs a name in the project's package.json.", help)
  }

  const { glob } = await import('tinyglobby')
  const options = { cwd: directory, onlyFiles: false, expandDirectories: false, followSymbolicLinks: false }
  const builds = build === undefined ? [] : await glob(build, options)
  const [last] = builds.map(real).sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
  if (build !== undefined && last === undefined && !fallback) {
    fail('config-missing-plugin', `There is no build at ${build}.`, 'Build the project, or set fallback = true.')
  }
  const chosen = last ?? real(source)
  const stats = statSync(chosen, { throwIfNoEntry: false })
  if (!stats) fail('config-missing-plugin', `${source} does not exist.`, "Give its path from the project's folder.")
  const place = stats.isDirectory() ? { folder: chosen } : { folder: real('.'), entry: chosen }
  return { name, version, ...place } satisfies Expansion['bootstrap']
}
