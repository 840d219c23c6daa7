import { spawnSync } from 'node:child_process'
import { lstatSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { insideRoot, readIfFile } from '../common/paths.ts'
import { fail } from '../common/problem.ts'
import { isEnabled, type Checkout } from './checkout.ts'
import { complaintOf, items } from './git.ts'

export const MOST_MEGABYTES = 64
const MOST_LINKS = 40

/**
 * The work tree's files as a full checkout with symbolic links would have them.
 * Plugins read synchronously, so git is asked in that way, and only for the rare file that needs it.
 */
export class WorkFiles {
  private readonly checkout: Checkout
  private readonly isSparse: boolean
  private readonly lacksLinks: boolean
  private entries?: Map<string, { isLeftOut: boolean; isLink: boolean; id: string }>

  constructor(checkout: Checkout) {
    this.checkout = checkout
    this.isSparse = isEnabled(checkout, 'core.sparsecheckout')
    this.lacksLinks = checkout.config.has('core.symlinks') && !isEnabled(checkout, 'core.symlinks')
  }

  /** Where `path` really is, from the root. It follows links that only the index knows to be links, too. */
  locate(path: string): string {
    let real = insideRoot(this.checkout.root, path)
    for (let hops = 0; hops < MOST_LINKS; hops++) {
      const entry = this.lacksLinks || this.isAbsent(real) ? this.entry(real) : undefined
      if (!entry?.isLink) return real
      const target = this.ask(['cat-file', 'blob', entry.id]).toString()
      real = insideRoot(this.checkout.root, posix.isAbsolute(target) ? target : posix.join(real, '..', target))
    }
    fail('outside-repository', `${path} is a link that leads in a circle.`, 'Point it at a file in the repository.')
  }

  read(path: string): Buffer | undefined {
    const entry = this.isAbsent(path) ? this.entry(path) : undefined
    return entry?.isLeftOut ? this.readBlob(path, entry.id) : readIfFile(join(this.checkout.root, path))
  }

  /** A blob, as a checkout would write it to `path`. */
  readBlob(path: string, id: string): Buffer {
    return this.ask(['cat-file', '--filters', `--path=${path}`, id])
  }

  isTooLarge(path: string): boolean {
    try {
      return statSync(join(this.checkout.root, path)).size > MOST_MEGABYTES * 2 ** 20
    } catch {
      return false
    }
  }

  /** What `.gitattributes` gives as its working-tree-encoding. */
  encodingOf(path: string): string | undefined {
    const [, , value] = items(this.ask(['check-attr', '-z', 'working-tree-encoding', '--', path]).toString(), '\0')
    return value === 'unspecified' ? undefined : value
  }

  private isAbsent(path: string): boolean {
    try {
      return this.isSparse && !lstatSync(join(this.checkout.root, path), { throwIfNoEntry: false })
    } catch {
      return false
    }
  }

  private entry(path: string) {
    this.entries ??= new Map(
      items(this.ask(['ls-files', '-z', '-t', '--stage']).toString(), '\0').map((line) => {
        const tab = line.indexOf('\t')
        const [state, mode, id = ''] = line.slice(0, tab).split(' ')
        return [line.slice(tab + 1), { isLeftOut: state === 'S' && mode !== '160000', isLink: mode === '120000', id }]
      }),
    )
    return this.entries.get(path)
  }

  private ask(args: readonly string[]): Buffer {
    const { root, git } = this.checkout
    const env = { ...git.env, GIT_TERMINAL_PROMPT: '0' }
    const output = spawnSync('git', args, { cwd: root, env, maxBuffer: Infinity, windowsHide: true })
    if (output.error) throw output.error
    if (output.status === 0) return output.stdout
    const complaint = complaintOf({ code: output.status ?? 1, stdout: output.stdout, stderr: output.stderr.toString() })
    fail('git-failed', `git ${args[0] ?? ''} failed: ${complaint}`, 'Mend what git reports, then run again.')
  }
}
