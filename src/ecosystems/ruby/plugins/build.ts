import { readFileSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import { fail } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import { requireWholeCheckout } from '../../../plugins/publish/registry/whole-checkout.ts'
import { complaintIn, readGem, runTool, type Spec } from './ruby.ts'

export interface Gem extends Spec {
  /** The gemspec that it was built from, or the file that it was found in. */
  origin: string
  bytes: Buffer
}

/** Builds outside the work tree, and with the release's time, so that a later run makes the same bytes. */
export function build(step: StepContext, release: ReleaseContext, file: string): Promise<Gem> {
  const folder = posix.dirname(file)
  requireWholeCheckout(step, release, folder)
  return inScratchFolder(async (scratch) => {
    const built = join(scratch, 'built.gem')
    const time = release.env.SOURCE_DATE_EPOCH || String(Math.floor(release.moment.instant.getTime() / 1000))
    const options = { cwd: folder, env: { SOURCE_DATE_EPOCH: time }, interactive: true }
    const output = await runTool(step, 'gem', ['build', `./${posix.basename(file)}`, '--output', built], options)
    if (output.code !== 0)
      fail('rubygems-package', `gem could not build ${file}. ${complaintIn(output)}`, 'Its output is in the log.', {
        file,
      })
    const spec = await readGem(step, built)
    step.requireOwnBuild(spec.files.map((path) => posix.join(folder, path)))
    return { ...spec, origin: file, bytes: readFileSync(built) }
  })
}

/** The gems that were built before. */
export async function builtGems(step: StepContext, { directory }: ReleaseContext, globs: readonly string[]) {
  const { glob } = await import('tinyglobby')
  const found = await glob(globs, { cwd: directory, expandDirectories: false })
  const paths = found.filter((path) => path.endsWith('.gem')).sort()
  step.requireOwnBuild(paths)
  const gems: Gem[] = []
  for (const path of paths)
    gems.push({ ...(await readGem(step, `./${path}`)), origin: path, bytes: readFileSync(resolve(directory, path)) })
  return gems
}

/**
 * Each gem after those that it needs. Of one name, the gem for any platform comes last, so that nobody who installs
 * meanwhile has to compile it.
 */
export function inPushingOrder(gems: readonly Gem[]): Gem[] {
  const isPlain = ({ platform }: Gem) => Number(platform === 'ruby')
  const sorted = gems.toSorted((a, b) => isPlain(a) - isPlain(b))
  const [seen, ordered] = [new Set<Gem>(), new Array<Gem>()]
  function visit(gem: Gem): void {
    if (seen.has(gem)) return
    seen.add(gem)
    sorted.filter(({ name }) => gem.needs.includes(name)).forEach(visit)
    ordered.push(gem)
  }
  sorted.forEach(visit)
  return ordered
}
