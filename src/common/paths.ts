import { lstatSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fail } from './problem.ts'

/**
 * Where `path` really is, relative to `root` and with `/`, once symbolic links are followed.
 * Refuses a place outside the work tree. The file need not exist.
 */
export function insideRoot(root: string, path: string): string {
  const real = realPath(resolve(root, path))
  const inside = real === undefined ? '..' : relative(realpathSync.native(root), real)
  const parts = inside.split(sep)
  if (isAbsolute(inside) || parts[0] === '..' || parts.some((part) => part.toLowerCase() === '.git')) {
    const help = 'Name a file in the repository, and not a link that leaves it or is broken.'
    fail('outside-repository', `${path} leads outside the repository's files.`, help)
  }
  return parts.join('/') || '.'
}

/** Undefined for a broken link, since writing to it would create a file wherever it points. */
function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    if (isLink(path) || dirname(path) === path) return undefined
    const parent = realPath(dirname(path))
    return parent && join(parent, basename(path))
  }
}

export function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink()
  } catch {
    return false
  }
}

export function readIfFile(file: string): Buffer | undefined {
  try {
    return statSync(file).isFile() ? readFileSync(file) : undefined
  } catch (thrown) {
    if (['ENOENT', 'ENOTDIR'].includes((thrown as NodeJS.ErrnoException).code ?? '')) return undefined
    throw thrown
  }
}
