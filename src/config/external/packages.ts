import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { moduleResolve } from 'import-meta-resolve'
import { decode } from '../../common/encoding.ts'
import { readIfFile } from '../../common/paths.ts'
import type { InstalledPackage } from '../leaf.ts'

// Nothing here runs a package's code.

/** Splits `@scope/name/sub/path`. Undefined for anything that is not a package and a path within it. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } | undefined {
  const [, name, subpath = ''] = /^((?:@\w[\w.~-]*\/)?\w[\w.~-]*)(\/[^\\%?#]+)?$/.exec(specifier) ?? []
  return name === undefined || subpath.split('/').includes('..') ? undefined : { name, subpath }
}

export function readManifest(folder: string): { name?: string; version?: string; hasExports: boolean } {
  const text = (value: unknown) => (typeof value === 'string' ? value : undefined)
  try {
    const bytes = readIfFile(join(folder, 'package.json')) ?? Buffer.from('{}')
    const { name, version, exports } = JSON.parse(decode(bytes).text) as Record<string, unknown>
    return { name: text(name), version: text(version), hasExports: Boolean(exports) }
  } catch {
    return { hasExports: false }
  }
}

function* upFrom(folder: string): Generator<string> {
  yield folder
  if (dirname(folder) !== folder) yield* upFrom(dirname(folder))
}

export function findInstalled(name: string, from: string): InstalledPackage | undefined {
  for (const parent of upFrom(from)) {
    const folder = join(parent, 'node_modules', name)
    if (existsSync(folder)) return { name, version: readManifest(folder).version, folder: realpathSync.native(folder) }
  }
  return undefined
}

/** The file that importing, or else requiring, a part of the package would load. */
export function entryOf({ name, folder }: InstalledPackage, subpath: string): string | undefined {
  const manifest = readManifest(folder)
  const base = pathToFileURL(join(folder, 'package.json'))
  // From inside a package, its own name leads through its exports.
  const self = (manifest.name ?? name) + subpath
  const ways = manifest.hasExports
    ? ['import', 'require'].map((how) => () => fileURLToPath(moduleResolve(self, base, new Set(['node', how]))))
    : [() => createRequire(base).resolve(`.${subpath || '/'}`)]
  for (const way of ways) {
    try {
      return way()
    } catch {
      continue
    }
  }
  return undefined
}

const INSTALLERS = {
  'pnpm-lock.yaml': 'pnpm add --save-dev',
  'yarn.lock': 'yarn add --dev',
  'bun.lock': 'bun add --dev',
  'package-lock.json': 'npm install --save-dev',
}

/** The command that installs a package, in the project's own package manager. */
export function installCommand(name: string, from: string): string {
  for (const folder of upFrom(from)) {
    const found = Object.entries(INSTALLERS).find(([lock]) => existsSync(join(folder, lock)))
    if (found) return `${found[1]} ${name}`
    if (existsSync(join(folder, '.git'))) break
  }
  return `npm install --save-dev ${name}`
}
