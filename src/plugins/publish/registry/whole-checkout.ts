import { lstatSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import { fail, warning } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'

/**
 * A tool packs what is on the disk, and says nothing of what the checkout has left out of `folder`. `mayBePacked` gets
 * paths from that folder.
 */
export function requireWholeCheckout(
  step: StepContext,
  { files, directory }: ReleaseContext,
  folder: string,
  mayBePacked: (path: string) => boolean = () => true,
): void {
  const all = folder === '.' ? files.list() : files.list('repository').filter((path) => path.startsWith(`${folder}/`))
  const found = all
    .filter((path) => mayBePacked(posix.relative(folder, path)))
    .map((path) => ({ path, stats: lstatSync(join(directory, path), { throwIfNoEntry: false }) }))
  const lacking = found.flatMap(({ path, stats }) => (stats ? [] : path))
  if (lacking.length > 0) {
    const message = `This checkout lacks ${listed(lacking, 'and', 3)}, which the package would be packed without.`
    fail('partial-checkout', message, "Check out the whole of the package's folder.")
  }
  // The only folders that git tracks are submodules. Many hold only tests or a site's theme.
  for (const { path, stats } of found) {
    if (!stats?.isDirectory() || readdirSync(join(directory, path)).length > 0) continue
    const message = `The submodule ${path} is not checked out, so the package is packed without it.`
    step.report(warning('partial-checkout', message, 'If it belongs there, give actions/checkout submodules: true.'))
  }
}
