import { posix } from 'node:path'
import type { NewFile } from '../../api/build.ts'
import type { Schema, Values } from '../../api/settings.ts'
import { matchesAny, patternList } from '../shared-settings.ts'

export const GATHER_SETTINGS = {
  root: { type: 'string', default: '.', description: 'The folder to gather' },
  prefix: { type: 'string', default: '.', description: 'Where its files go in the distribution' },
  include_dotfiles: { type: 'boolean', default: false, description: 'Also take names that start with a dot' },
  exclude_filename: { type: 'list', default: [], description: 'Paths to leave out, from that folder' },
  exclude_match: patternList('The same, as regular expressions'),
  prune_directory: patternList('Regular expressions for the names of folders to leave out'),
} as const satisfies Schema

export type Gathering = Values<typeof GATHER_SETTINGS>

export function folderFilter({ include_dotfiles, prune_directory }: Gathering): (name: string) => boolean {
  const isPruned = matchesAny(prune_directory)
  return (name) => name !== '.git' && (include_dotfiles || !name.startsWith('.')) && !isPruned(name)
}

/** `paths` are from the folder that is gathered. */
export function gathered(paths: readonly string[], settings: Gathering): (NewFile & { source: string })[] {
  const isEntered = folderFilter(settings)
  const isMatched = matchesAny(settings.exclude_match)
  const excluded = new Set(settings.exclude_filename.map((path) => posix.normalize(path)))
  return paths
    .filter((path) => {
      const folders = path.split('/')
      const name = folders.pop() ?? ''
      const isHidden = name === '.git' || (name.startsWith('.') && !settings.include_dotfiles)
      return !isHidden && folders.every(isEntered) && !excluded.has(path) && !isMatched(path)
    })
    .map((path) => ({ path: posix.join(settings.prefix, path), source: posix.join(settings.root, path) }))
}

/** Those of the project's `paths` that lie in `root`, as seen from there. */
export function below(root: string, paths: readonly string[]): string[] {
  const prefix = posix.join(root, '/').replace(/^\.\//, '')
  return paths
    .filter((path) => path.startsWith(prefix) && !path.startsWith('../'))
    .map((path) => path.slice(prefix.length))
}
