import { posix } from 'node:path'
import type { Files } from '../common/files.ts'
import { ProblemError } from '../common/problem.ts'

/** The tracked files. Every path is the shortest one from the project's folder, so each file has one name. */
export class Source {
  /** The project's main manifest, where that is settled already. Null where it has none. */
  readonly mainManifest?: string | null
  private readonly files: Files
  private readonly folder: string
  private readonly parsed = new Map<unknown, Map<string, unknown>>()
  private readonly isOutOfSight?: (above: string) => boolean
  private inside?: Set<string>
  private everywhere?: Set<string>

  /** `isOutOfSight` hides files above the folder, which also spares the listing of the whole repository. */
  constructor(
    { files, path, mainManifest }: { files: Files; path: string; mainManifest?: string | null },
    isOutOfSight?: (above: string) => boolean,
  ) {
    this.mainManifest = mainManifest
    this.isOutOfSight = isOutOfSight
    this.files = files
    this.folder = path
  }

  list(scope?: 'repository'): readonly string[] {
    return this.files.list(scope)
  }

  has(path: string): boolean {
    return path.startsWith('../')
      ? !this.isOutOfSight?.(path) && (this.everywhere ??= new Set(this.list('repository'))).has(path)
      : (this.inside ??= new Set(this.list())).has(path)
  }

  /** Empty for a file that git does not track. */
  text(path: string): string {
    return (this.has(path) ? this.files.read(path) : undefined) ?? ''
  }

  /** Runs `reader` on a file once. */
  parse<T>(path: string, reader: (path: string, text: string) => T): T {
    const known = this.parsed.get(reader) ?? new Map<string, unknown>()
    this.parsed.set(reader, known)
    if (!known.has(path)) known.set(path, reader(path, this.text(path)))
    return known.get(path) as T
  }

  /** The path that `relative` names, when it is written in the file `from`. */
  beside(from: string, ...relative: string[]): string {
    const path = posix.join(this.folder, posix.dirname(from), ...relative.map((part) => part.replaceAll('\\', '/')))
    const fromFolder = (to: string) => posix.relative(`/${this.folder}`, `/${to}`)
    return path.startsWith('../') ? posix.join(fromFolder(''), path) : fromFolder(path)
  }

  /** The tracked files called `name` in the folder of `from` and in those above it, nearest first. */
  upwards(from: string, name: string): string[] {
    const depth = posix.join(this.folder, from).split('/').length
    const paths = Array.from({ length: depth }, (_, up) => this.beside(from, '../'.repeat(up), name))
    return paths.filter((path) => this.has(path))
  }

  /** The way from the folder of one file to that of another. Empty for the same folder. */
  between(from: string, to: string): string {
    const folderOf = (path: string) => posix.join('/', this.folder, posix.dirname(path))
    return posix.relative(folderOf(from), folderOf(to))
  }
}

/** For a file that is looked at only in case it matters: a fault in it is not the release's. */
export function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (thrown) {
    if (thrown instanceof ProblemError) return undefined
    throw thrown
  }
}

export async function unlessBrokenAsync<T>(read: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await read()
  } catch (thrown) {
    if (thrown instanceof ProblemError) return undefined
    throw thrown
  }
}
