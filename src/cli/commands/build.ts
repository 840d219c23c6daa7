import { posix } from 'node:path'
import { notice } from '../../common/problem.ts'
import { build as buildArchives } from '../../release/commands.ts'
import { Outputs } from '../../release/state/outputs.ts'
import { openCheckoutFor } from '../../release/survey/survey.ts'
import { printable } from '../../report/safe-text.ts'
import type { Invocation } from '../invocation.ts'

export const buildCommand = (invocation: Invocation) => build(invocation, false)

export const testCommand = (invocation: Invocation) => build(invocation, true)

async function build({ request, flags, screen, conclude, answer }: Invocation, tests: boolean): Promise<number> {
  const { result, builds: made } = await buildArchives(request, { tests, isDryRun: flags.dryRun })
  if (result.status === 'refused') return conclude(result, () => screen.showProblems(result.problems))
  const builds = made.map(({ context: { name, version, path }, paths, assembled }) => ({
    ...{ name, version, files: assembled?.dist.list() },
    folder: posix.join(path, paths.folder),
    archive: posix.join(path, paths.archive),
  }))
  const lines = builds.flatMap(
    ({ folder, archive, files = ["(which files it has depends on the project's commands)"] }) =>
      flags.dryRun
        ? [`Would build ${archive}`, ...files.map((file) => `  ${file}`)]
        : `Built ${folder}/ and ${archive}${tests ? ', which passes its tests' : ''}`,
  )
  return answer(result.problems, { builds }, lines.map(printable))
}

export async function cleanCommand({ request, flags: { dryRun }, answer }: Invocation): Promise<number> {
  const checkout = await openCheckoutFor(request)
  const chosen: string[] = []
  const { removed, kept } = new Outputs(checkout).remove((path) => {
    const isHere = checkout.path === '.' || path.startsWith(`${checkout.path}/`)
    if (isHere) chosen.push(path)
    return isHere && !dryRun
  })
  const problems = kept.map((path) => notice('build-kept', `${path} stays, as it holds files that no build wrote.`))
  const lines = dryRun ? chosen.map((path) => `Would remove ${path}`) : removed.map((path) => `Removed ${path}`)
  return answer(problems, { removed }, chosen.length > 0 ? lines.map(printable) : ['There is nothing to remove.'])
}
