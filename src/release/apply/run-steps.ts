import { statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { digestOfFile } from '../../common/digest.ts'
import { fail } from '../../common/problem.ts'
import { readCommitted } from '../../git/objects.ts'
import { readStatus, type DirtyFile } from '../../git/status.ts'
import type { StepContext } from '../../api/steps.ts'
import { Outputs } from '../build/outputs.ts'
import type { Journal } from '../journal.ts'
import type { PlannedStep } from '../plan/steps.ts'
import type { Project } from '../project.ts'
import { stepContext } from './step-context.ts'

/** An uncommitted file beyond this is an asset, which a command may well build again. */
const MOST_BACKED_UP = 16 * 1024 * 1024

/** Runs the steps in order. Returns the files that they changed, which are then in the journal. */
export async function runSteps(
  project: Project,
  steps: readonly PlannedStep[],
  journal: Journal,
  resumed?: StepContext['resumed'],
): Promise<DirtyFile[]> {
  if (steps.length === 0) return []
  const { git, gitDir, root, head } = project.checkout
  const digestOf = (path: string) => digestOfFile(join(root, path))
  const isSmall = (path: string) => (statSync(join(root, path), { throwIfNoEntry: false })?.size ?? 0) < MOST_BACKED_UP
  journal.backUp(project.context.dirty.map(({ path }) => posix.join(project.context.path, path)).filter(isSmall))
  const earlier = new Outputs(project.checkout)
  const start = new Map(
    (await readStatus(git, gitDir)).dirty
      .filter(({ path }) => !earlier.hold(path))
      .map((file) => [file.path, { file, digest: digestOf(file.path) }]),
  )
  const changed = new Map<string, DirtyFile>()

  // A change that goes unnoted cannot be undone, so a git that fails gets a second try.
  const noteChanges = () => tryToNote().catch(tryToNote)

  async function tryToNote() {
    const status = await readStatus(git, gitDir)
    const outputs = new Outputs(project.checkout)
    // A file that a command has put back as it is in HEAD has changed too.
    for (const file of [...status.dirty, ...[...start.values()].map((each) => each.file)]) {
      if (file.state === 'untracked' && outputs.hold(file.path)) continue
      const known = start.get(file.path)
      if (known?.digest === digestOf(file.path)) continue
      changed.set(file.path, file)
      // With no copy of what it held, it can only be left as it is.
      if (known && !journal.has(file.path)) continue
      const before =
        journal.has(file.path) || file.state === 'untracked' ? undefined : await readCommitted(git, head, file.path)
      journal.adopt(file.path, before, file.committedMode)
    }
    journal.note({})
    return status
  }

  for (const { step, build, readsCommit, ...owner } of steps) {
    const context = stepContext(owner.project, owner.context, resumed)
    context.signal?.throwIfAborted()
    context.progress(step.title)
    if (readsCommit) journal.restoreTracked()
    try {
      await step.run(context)
      journal.claim(build?.writtenBack ?? [])
    } catch (thrown) {
      await noteChanges()
      throw thrown
    }
    if ((await noteChanges()).head !== head) {
      fail(
        'stray-change',
        `HEAD moved during the step "${step.title}".`,
        'Leave committing to nextcut, and undo that commit.',
      )
    }
  }
  return [...changed.values()]
}
