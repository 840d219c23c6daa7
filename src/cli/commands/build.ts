import { posix } from 'node:path'
import { notice } from '../../common/problem.ts'
import { build as buildArchives } from '../../release/commands.ts'
import { Outputs } from '../../release/state/outputs.ts'
import { openCheckoutFor } from '../../release/survey/survey.ts'
import { printable } from '../../report/safe-text.ts'
import { terminalProblems } from '../../report/terminal.ts'
import { answer } from '../answer.ts'
import type { Invocation } from '../invocation.ts'

const lines = (texts: readonly string[]) => texts.map((text) => `${printable(text)}\n`).join('')

export const buildCommand = (invocation: Invocation) => build(invocation, false)

export const testCommand = (invocation: Invocation) => build(invocation, true)

async function build(invocation: Invocation, tests: boolean): Promise<number> {
  const { request, flags, screen, conclude } = invocation
  const { result, builds: made } = await buildArchives(request, { tests, isDryRun: flags.dryRun })
  const builds = made.map(({ context: { name, version, path }, paths, assembled }) => ({
    ...{ name, version, files: assembled?.dist.list() },
    folder: posix.join(path, paths.folder),
    archive: posix.join(path, paths.archive),
  }))
  if (result.status === 'refused')
    return conclude(result, () => screen.err.write(terminalProblems(result.problems, screen.err.paint)))
  const text = builds.flatMap(({ folder, archive, files }) =>
    flags.dryRun
      ? [
          `Would build ${archive}`,
          ...(files ?? ["(which files it has depends on the project's commands)"]).map((file) => `  ${file}`),
        ]
      : `Built ${folder}/ and ${archive}${tests ? ', which passes its tests' : ''}`,
  )
  return answer(invocation, result.problems, { builds }, lines(text))
}

export async function cleanCommand(invocation: Invocation): Promise<number> {
  const checkout = await openCheckoutFor(invocation.request)
  const chosen: string[] = []
  const { dryRun } = invocation.flags
  const { removed, kept } = new Outputs(checkout).remove((path) => {
    const isHere = checkout.path === '.' || path.startsWith(`${checkout.path}/`)
    if (isHere) chosen.push(path)
    return isHere && !dryRun
  })
  const problems = kept.map((path) => notice('build-kept', `${path} stays, as it holds files that no build wrote.`))
  const text = dryRun ? chosen.map((path) => `Would remove ${path}`) : removed.map((path) => `Removed ${path}`)
  return answer(invocation, problems, { removed }, lines(chosen.length > 0 ? text : ['There is nothing to remove.']))
}
