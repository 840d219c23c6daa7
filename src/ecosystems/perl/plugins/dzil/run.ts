import { mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { Env } from '../../../../common/env.ts'
import { fail } from '../../../../common/problem.ts'
import { inScratchFolder } from '../../../../common/scratch.ts'
import { untrustedEvent } from '../../../../common/trust.ts'
import type { ReleaseContext } from '../../../../api/context.ts'
import type { CommandOutput, StepContext } from '../../../../api/steps.ts'
import { COMMAND } from './command.ts'

/** Gives `start` the variables under which `dzil nextcut` exists, and does this task. */
export function withCommand<T>(env: Env, task: object, start: (variables: Env) => Promise<T>): Promise<T> {
  return inScratchFolder((scratch) => {
    const folder = join(scratch, 'Dist/Zilla/App/Command')
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'nextcut.pm'), COMMAND)
    const PERL5LIB = [scratch, env.PERL5LIB ?? env.PERLLIB].filter(Boolean).join(delimiter)
    return start({ PERL5LIB, NEXTCUT_DZIL_TASK: JSON.stringify(task) })
  })
}

/** What dzil died of, without Perl's trace. */
export function lastWords({ stdout, stderr }: CommandOutput): string {
  const lines = (stderr.trim() || stdout).split(/\r?\n/).filter((line) => /^\S/.test(line))
  return lines
    .slice(-3)
    .map((line) => line.replace(/ at \S+ line \d+\.?$/, ''))
    .filter((line, at, all) => all.indexOf(line) === at)
    .join(' ')
}

interface Run {
  /** For the message of a failure: `dzil build`. */
  what: string
  isReleasing: boolean
  task: object
}

/** Has dzil do a task with the release's version, status and date. */
export async function runDzil(context: ReleaseContext, step: StepContext, run: Run): Promise<void> {
  const { version, prerelease, moment, env, build } = context
  const event = untrustedEvent(env, true)
  if (event)
    fail('untrusted-code', `dzil runs the project's code, which is not done under ${event}.`, 'Use pull_request.')
  const release = {
    V: version,
    RELEASE_STATUS: prerelease ? 'testing' : 'stable',
    SOURCE_DATE_EPOCH: String(Math.floor(moment.instant.getTime() / 1000)),
  }
  const output = await withCommand(env, { ...build, ...run.task, isReleasing: run.isReleasing }, (variables) =>
    step.shell('dzil nextcut', { env: { ...release, ...variables } }),
  )
  if (output.code === 127) fail('missing-tool', NOT_FOUND, 'Install it: cpanm Dist::Zilla')
  if (output.code !== 0) fail('command-failed', `${run.what} failed: ${lastWords(output)}`, 'Its output is in the log.')
}

export const NOT_FOUND = 'builder = dzil needs dzil, which was not found.'
