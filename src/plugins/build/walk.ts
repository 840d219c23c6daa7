import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { insideRoot } from '../../common/paths.ts'
import { fail } from '../../common/problem.ts'
import type { BuildContext } from '../../api/build.ts'
import type { Schema, Values } from '../../api/settings.ts'
import { below, folderFilter, GATHER_SETTINGS } from './gathering.ts'

export const WALK_SETTINGS = {
  ...GATHER_SETTINGS,
  follow_symlinks: { type: 'boolean', default: false, description: 'Enter links to folders of the repository' },
} as const satisfies Schema

/** The files on disk under `root`, and those that the release is about to create there. */
export function walk({ directory, path: own, files }: BuildContext, settings: Values<typeof WALK_SETTINGS>) {
  const repository = join(directory, posix.relative(`/${own}`, '/'))
  const isEntered = folderFilter(settings)
  const found = new Set(below(settings.root, files.list()))

  function enter(folder: string, trail: readonly string[]): void {
    const real = realpathSync(join(repository, insideRoot(repository, posix.join(own, settings.root, folder))))
    if (trail.includes(real)) return
    for (const entry of readdirSync(real, { withFileTypes: true })) {
      const path = posix.join(folder, entry.name)
      const target = entry.isSymbolicLink() ? statSync(join(real, entry.name), { throwIfNoEntry: false }) : entry
      if (target?.isFile()) found.add(path)
      else if (target?.isDirectory() && isEntered(entry.name) && (target === entry || settings.follow_symlinks))
        enter(path, [...trail, real])
    }
  }
  if (!statSync(join(directory, settings.root), { throwIfNoEntry: false })?.isDirectory())
    fail('missing-file', `There is no folder ${settings.root} to gather.`, 'Correct root, or build it first.')
  enter('.', [])
  return [...found]
}
