import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { fail, messageOf, Problems } from '../../common/problem.ts'
import { bake } from '../../config/bake.ts'
import { writeSource } from '../../config/syntax/formats.ts'
import { printable, printableLines } from '../../report/safe-text.ts'
import { answer } from '../answer.ts'
import { detect } from '../inspect.ts'
import type { Invocation } from '../invocation.ts'

export async function bakeCommand(invocation: Invocation): Promise<number> {
  const { request, flags, ownFlags } = invocation
  const surveyed = new Problems()
  const { config, detected, directory } = await detect(request, surveyed)
  const problems = surveyed.all
  const { file = 'nextcut.ini' } = config.input
  const output = typeof ownFlags.output === 'string' && ownFlags.output !== '' ? ownFlags.output : undefined
  const target = output === undefined || flags.dryRun ? undefined : resolve(directory, output)

  // Baking a config over itself must not lose the secrets that it holds.
  const text = await writeSource(bake(config, detected, target === resolve(directory, file), problems), output ?? file)
  if (target === undefined) return answer(invocation, problems, { config: text }, printableLines(text).join('\n'))

  if (problems.some(({ code }) => code === 'untrusted-code')) {
    fail(
      'bad-option',
      'Some sections were skipped, so the baked config would be incomplete.',
      'Run it under another event.',
    )
  }
  try {
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, text)
  } catch (thrown) {
    fail('bad-option', `${target} could not be written: ${messageOf(thrown)}`, 'Give --output another path.')
  }
  return answer(invocation, problems, { output }, `Wrote ${printable(output ?? '')}\n`)
}
