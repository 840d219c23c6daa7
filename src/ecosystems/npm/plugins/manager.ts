import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import { NPM_LOCKS } from '../layout.ts'
import { MANAGERS, parseManifest, type Manager, type PackageJson } from './package.ts'

/** What says that a folder belongs to a manager, where its package.json does not. The first that is there counts. */
const SIGNS: readonly (readonly [file: string, Manager])[] = [
  ['pnpm-workspace.yaml', 'pnpm'],
  ...NPM_LOCKS.map((lock) => [lock, 'npm'] as const),
  ['pnpm-lock.yaml', 'pnpm'],
  ['.yarnrc.yml', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
]

/**
 * The manager of the package in `path`, by the nearest folder that shows one. Yarn 1 counts as npm: it changes nothing
 * in a package.json, and its projects are published with npm.
 */
export function managerOf(project: Pick<ReleaseContext, 'directory' | 'path'>, path: string): Manager | undefined {
  for (let folder = posix.join(project.path, path); ; folder = posix.dirname(folder)) {
    const found = managerIn(project.directory, posix.relative(`/${project.path}`, posix.join('/', folder)))
    if (found || folder === posix.dirname(folder)) return found
  }
}

/** It reads the disk, since some projects keep their lock file out of git. */
function managerIn(directory: string, folder: string): Manager | undefined {
  const has = (name: string) => existsSync(join(directory, folder, name))
  const read = (name: string) => readFileSync(join(directory, folder, name), 'utf8')
  const manifest = has('package.json') ? parseManifest(read('package.json'), posix.join(folder, 'package.json')) : {}
  const [, name, version] = /^\W*(\w+)(?:@[\^~]?(\d+)\b)?/.exec(declaredIn(manifest)) ?? []
  const isNewYarn = () => has('.yarnrc.yml') || (has('yarn.lock') && /^__metadata:/m.test(read('yarn.lock')))
  if (name === 'yarn') return (version ? Number(version) > 1 : isNewYarn()) ? 'yarn' : 'npm'
  const found = MANAGERS.find((each) => each === name) ?? SIGNS.find(([file]) => has(file))?.[1]
  return found ?? (has('yarn.lock') ? (isNewYarn() ? 'yarn' : 'npm') : undefined)
}

function declaredIn({ packageManager, devEngines }: PackageJson): string {
  if (typeof packageManager === 'string') return packageManager
  const [only, other] = [devEngines?.packageManager ?? []].flat()
  return only && !other ? `${only.name ?? ''}@${only.version ?? ''}` : ''
}
