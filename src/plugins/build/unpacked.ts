import { join } from 'node:path'
import { fail } from '../../common/problem.ts'
import { inScratchFolder } from '../../common/scratch.ts'
import type { ReleaseContext } from '../../api/context.ts'
import type { StepContext } from '../../api/steps.ts'

const TESTING = { AUTHOR_TESTING: '1', RELEASE_TESTING: '1' }

/** Runs command lines in a fresh copy of the archive. `choose` gets that copy's folder. */
export async function runUnpacked(
  { directory, build }: ReleaseContext,
  step: StepContext,
  choose: (folder: string) => readonly string[],
): Promise<void> {
  if (!build) return
  const { unpack } = await import('../../archive/unpack.ts')
  await inScratchFolder(async (scratch) => {
    await unpack(join(directory, build.archive), scratch)
    const cwd = join(scratch, build.folder)
    for (const command of choose(cwd)) {
      const { code } = await step.shell(command, { cwd, env: TESTING })
      if (code === 0) continue
      const help =
        code === 127 ? 'Install the program that it runs.' : 'Its output is in the log. Repeat it with nextcut test.'
      fail('test-failed', `"${command}" failed in the unpacked ${build.archive}.`, help)
    }
  })
}
