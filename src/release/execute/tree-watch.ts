import { statSync } from 'node:fs'
import { join } from 'node:path'
import { digestOfFile } from '../../common/digest.ts'
import { isLink } from '../../common/paths.ts'
import { fail } from '../../common/problem.ts'
import type { Checkout } from '../../git/checkout.ts'
import { readCommitted } from '../../git/objects.ts'
import { readStatus, type DirtyFile } from '../../git/status.ts'
import { Outputs } from '../state/outputs.ts'
import type { Journal } from './journal.ts'

/** An uncommitted file beyond this is an asset, which a command may well build again. */
const MOST_BACKED_UP = 16 * 1024 * 1024

/** Notes in the journal which files change while the project's commands run. Who changed them cannot be told. */
export class TreeWatch {
  private readonly checkout: Checkout
  private readonly journal: Journal
  private readonly atStart: ReadonlyMap<string, { file: DirtyFile; digest: string }>
  private readonly seen = new Map<string, DirtyFile>()

  private constructor(checkout: Checkout, journal: Journal, dirty: readonly DirtyFile[]) {
    this.checkout = checkout
    this.journal = journal
    this.atStart = new Map(
      dirty.map((file) => [file.path, { file, digest: digestOfFile(join(checkout.root, file.path)) }]),
    )
  }

  static async start(checkout: Checkout, journal: Journal): Promise<TreeWatch> {
    const outputs = new Outputs(checkout)
    const dirty = (await readStatus(checkout.git, checkout.gitDir)).dirty.filter(({ path }) => !outputs.hold(path))
    const sizeOf = (path: string) => statSync(join(checkout.root, path), { throwIfNoEntry: false })?.size ?? 0
    journal.backUp(dirty.filter(({ path }) => sizeOf(path) < MOST_BACKED_UP))
    return new TreeWatch(checkout, journal, dirty)
  }

  get changed(): DirtyFile[] {
    return [...this.seen.values()]
  }

  async during(title: string, work: () => Promise<void>): Promise<void> {
    // A change that goes unnoted cannot be undone, so a git that fails gets a second try.
    const look = () => this.noteChanges().catch(() => this.noteChanges())
    await work().catch(async (thrown: unknown) => {
      await look()
      throw thrown
    })
    if ((await look()) !== this.journal.entries.head)
      fail(
        'stray-change',
        `HEAD moved during the step "${title}".`,
        'Leave committing to nextcut, and undo that commit.',
      )
  }

  /** Resolves to HEAD. */
  private async noteChanges(): Promise<string | undefined> {
    const { checkout, journal, atStart } = this
    const status = await readStatus(checkout.git, checkout.gitDir)
    const outputs = new Outputs(checkout)
    // A file that a command has put back as it is in HEAD has changed too.
    for (const file of [...status.dirty, ...[...atStart.values()].map((each) => each.file)]) {
      const { path, state, committedMode: mode } = file
      const known = atStart.get(path)
      if ((state === 'untracked' && outputs.hold(path)) || known?.digest === digestOfFile(join(checkout.root, path)))
        continue
      this.seen.set(path, file)
      const isKnown = journal.has(path) || state === 'untracked'
      // With no copy of what it held, it can only be left as it is. So can a tracked link.
      if (known ? !journal.has(path) : !isKnown && isLink(join(checkout.root, path))) continue
      journal.noteChange(path, {
        mode,
        bytes: isKnown ? undefined : await readCommitted(checkout.git, journal.entries.head, path),
      })
    }
    journal.note()
    return status.head
  }
}
