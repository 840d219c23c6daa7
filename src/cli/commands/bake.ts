import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { fail, messageOf } from '../../common/problem.ts'
import { bake } from '../../config/bake.ts'
import { writeSource } from '../../config/syntax/formats.ts'
import { printable, printableLines } from '../../report/safe-text.ts'
import { detect } from '../inspect.ts'
import type { Invocation } from '../invocation.ts'

export async function bakeCommand({ request, flags, ownFlags, answer }: Invocation): Promise<number> {
  const { config, detected, directory, problems } = await detect(request)
  const { file = 'nextcut.ini' } = config.input
  const output = typeof ownFlags.output === 'string' && ownFlags.output !== '' ? ownFlags.output : undefined
  const target = output === undefined || flags.dryRun ? undefined : resolve(directory, output)

  // Baking a config over itself must not lose the secrets that it holds.
  const text = await writeSource(bake(config, detected, target === resolve(directory, file), problems), output ?? file)
  // The text ends with a line end, which leaves an empty last item.
  if (target === undefined) return answer(problems, { config: text }, printableLines(text).slice(0, -1))

  if (problems.some(({ code }) => code === 'untrusted-code')) {
    const message = 'Some sections were skipped, so the baked config would be incomplete.'
    fail('bad-option', message, 'Run it under another event.')
  }
  try {
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, text)
  } catch (thrown) {
    fail('bad-option', `${target} could not be written: ${messageOf(thrown)}`, 'Give --output another path.')
  }
  return answer(problems, { output }, [`Wrote ${printable(output ?? '')}`])
}
