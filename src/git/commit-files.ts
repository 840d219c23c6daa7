import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { lstatSync, readFileSync } from 'node:fs'
import { isAbsolute, join, posix, relative, sep } from 'node:path'
import { fail } from '../common/problem.ts'
import { items, refuseFailure, type Git } from './git.ts'
import { MOST_MEGABYTES } from './work-files.ts'

const LINK = '120000'
const MOST_LINKS = 40

/** One commit's files as git stores them, whatever the work tree holds. No filter runs. */
export class CommitFiles {
  private readonly git: Git
  private readonly entries: ReadonlyMap<string, { mode: string; id: string }>
  private readonly blobs = new Map<string, Buffer>()

  private constructor(git: Git, entries: CommitFiles['entries']) {
    this.git = git
    this.entries = entries
  }

  static async of(git: Git, commit: string): Promise<CommitFiles> {
    const entries = items(await git.text(['ls-tree', '-r', '-z', commit]), '\0').map((line) => {
      const tab = line.indexOf('\t')
      const [mode = '', , id = ''] = line.slice(0, tab).split(' ')
      return [line.slice(tab + 1), { mode, id }] as const
    })
    return new CommitFiles(git, new Map(entries))
  }

  list(): string[] {
    return [...this.entries.keys()]
  }

  /** Where `path` really is, from the root, by the commit's own links. */
  locate(path: string): string {
    const fromRoot = (given: string) => (isAbsolute(given) ? relative(this.git.cwd, given).replaceAll(sep, '/') : given)
    let parts = posix.normalize(fromRoot(path)).split('/').filter(Boolean)
    for (let hops = 0; hops < MOST_LINKS && parts[0] !== '..'; hops++) {
      const upTo = (at: number) => parts.slice(0, at + 1).join('/')
      const at = parts.findIndex((_, index) => this.entries.get(upTo(index))?.mode === LINK)
      const link = this.entries.get(upTo(at))
      if (!link) return parts.join('/') || '.'
      const target = this.readBlob(upTo(at), link.id).toString()
      const real = isAbsolute(target) ? fromRoot(target) : posix.join(upTo(at), '..', target)
      parts = posix.join(real, ...parts.slice(at + 1)).split('/')
    }
    const help = 'Name a file in the repository, and not a link that leaves it or is broken.'
    fail('outside-repository', `${path} leads outside the repository's files.`, help)
  }

  read(path: string): Buffer | undefined {
    const entry = this.entries.get(path)
    return entry?.mode.startsWith('100') ? this.readBlob(path, entry.id) : undefined
  }

  readBlob(path: string, id: string): Buffer {
    const bytes = this.blobs.get(id) ?? this.sameOnDisk(path, id) ?? this.ask(id)
    this.blobs.set(id, bytes)
    return bytes
  }

  isTooLarge(path: string): boolean {
    return (this.read(path)?.length ?? 0) > MOST_MEGABYTES * 2 ** 20
  }

  /** git stores a file that has a working-tree-encoding as UTF-8. */
  encodingOf(): undefined {
    return undefined
  }

  /** Most files have not changed since, which spares a process for each. */
  private sameOnDisk(path: string, id: string): Buffer | undefined {
    try {
      const file = join(this.git.cwd, path)
      const bytes = lstatSync(file).isFile() ? readFileSync(file) : undefined
      const hash = createHash(id.length > 40 ? 'sha256' : 'sha1')
      return bytes && hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id ? bytes : undefined
    } catch {
      return undefined
    }
  }

  /** Plugins read synchronously. */
  private ask(id: string): Buffer {
    const args = ['cat-file', 'blob', id]
    const env = { ...this.git.env, GIT_TERMINAL_PROMPT: '0' }
    const output = spawnSync('git', args, { cwd: this.git.cwd, env, maxBuffer: Infinity, windowsHide: true })
    if (output.error) throw output.error
    if (output.status === 0) return output.stdout
    refuseFailure(args, { code: output.status ?? 1, stdout: output.stdout, stderr: output.stderr.toString() })
  }
}
