import { lstatSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix, relative } from 'node:path'
import { readIfFile } from '../../common/paths.ts'
import { fail } from '../../common/problem.ts'
import type { Checkout } from '../../git/checkout.ts'

/** A folder or an archive that a build has made. */
interface Output {
  /** From the repository's root. */
  path: string
  /** Tells it from something else that has since taken its name. */
  identity: string
  /** For a folder, the files that were written into it. */
  files?: readonly string[]
  /** When its archive was packed. A file that has changed since is someone else's work. */
  packedAt?: number
}

/** Remembers, beside git's own files, what builds have made in this work tree. */
export class Outputs {
  private readonly checkout: Checkout
  private readonly ledger: string
  private outputs: Output[]

  constructor(checkout: Checkout) {
    this.checkout = checkout
    this.ledger = join(checkout.gitDir, 'nextcut-built.json')
    this.outputs = parse(readIfFile(this.ledger)).filter(({ path, identity }) => this.identityOf(path) === identity)
  }

  /** Whether a path from the repository's root is an output, or lies in one. */
  readonly hold = (path: string): boolean =>
    this.outputs.some((output) => path === output.path || path.startsWith(`${output.path}/`))

  /** Clears the way for a new output, where an earlier one stands. `keep` gets each file in it that no build wrote. */
  makeRoomFor(path: string, keep: (path: string) => void): void {
    if (this.identityOf(path) === undefined) return
    if (!this.hold(path) || this.checkout.trackedFiles.some((file) => `${file}/`.startsWith(`${path}/`))) {
      fail('build-in-the-way', `${path} exists, and is not from a build of nextcut's.`, 'Remove it, or move it away.')
    }
    const { root } = this.checkout
    if (this.remove((output) => output === path).kept.length === 0) return
    for (const entry of readdirSync(join(root, path), { recursive: true, withFileTypes: true }))
      if (entry.isFile()) keep(relative(root, join(entry.parentPath, entry.name)))
    rmSync(join(root, path), { recursive: true })
  }

  record(path: string, contents: Pick<Output, 'files' | 'packedAt'> = {}): void {
    const others = this.outputs.filter((output) => output.path !== path)
    this.save([...others, { path, ...contents, identity: this.identityOf(path) ?? '' }])
  }

  /** Removes the files that were written for the chosen outputs. A folder that holds others too is `kept`. */
  remove(isChosen: (path: string) => boolean): { removed: string[]; kept: string[] } {
    const tracked = new Set(this.checkout.trackedFiles)
    const chosen = this.outputs.filter(({ path }) => isChosen(path))
    for (const { path, files, packedAt = Infinity } of chosen) {
      const made = files?.map((file) => posix.join(path, file)) ?? [path]
      for (const file of made.filter((each) => !tracked.has(each)).map((each) => join(this.checkout.root, each)))
        if ((lstatSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) <= packedAt) rmSync(file, { force: true })
      if (files) removeEmpty(join(this.checkout.root, path))
    }
    const isGone = (path: string) => this.identityOf(path) === undefined
    this.save(this.outputs.filter(({ path }) => !isGone(path)))
    const paths = chosen.map(({ path }) => path)
    return { removed: paths.filter(isGone), kept: paths.filter((path) => !isGone(path)) }
  }

  private save(outputs: Output[]): void {
    this.outputs = outputs
    if (outputs.length > 0) writeFileSync(this.ledger, JSON.stringify(outputs))
    else rmSync(this.ledger, { force: true })
  }

  private identityOf(path: string): string | undefined {
    const stats = lstatSync(join(this.checkout.root, path), { throwIfNoEntry: false })
    return stats && [stats.ino, stats.isDirectory() ? stats.birthtimeMs : stats.mtimeMs].join()
  }
}

/** A ledger that a killed run cut short counts as empty. */
function parse(bytes: Buffer | undefined): Output[] {
  try {
    return JSON.parse(bytes?.toString() ?? '[]') as Output[]
  } catch {
    return []
  }
}

function removeEmpty(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory()) removeEmpty(join(folder, entry.name))
  if (readdirSync(folder).length === 0) rmdirSync(folder)
}
