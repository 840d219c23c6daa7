import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { fail, messageOf } from '../../common/problem.ts'
import { bake, bakeForDzil } from '../../config/bake.ts'
import { writeSource } from '../../config/syntax/formats.ts'
import { printable, printableLines } from '../../report/safe-text.ts'
import { detect } from '../inspect.ts'
import type { Invocation } from '../invocation.ts'

export async function bakeCommand({ request, flags, ownFlags, answer }: Invocation): Promise<number> {
  const { config, detected, directory, problems } = await detect(request)
  const { file = 'nextcut.ini', perl } = config.input
  const output = typeof ownFlags.output === 'string' && ownFlags.output !== '' ? ownFlags.output : undefined
  const target = output === undefined || flags.dryRun ? undefined : resolve(directory, output)

  // Baking a config over itself must not lose the secrets that it holds.
  const keepsSecrets = target === resolve(directory, file)
  const isForDzil = perl && basename(output ?? '') === 'dist.ini'
  const baked = isForDzil
    ? bakeForDzil(perl.baked, keepsSecrets, problems)
    : bake(config, detected, keepsSecrets, problems)
  const text = await writeSource(baked, output ?? file)
  // The text ends with a line end, which leaves an empty last item.
  if (target === undefined) return answer(problems, { config: text }, printableLines(text).slice(0, -1))

  const skipping = problems.find(({ code }) =>
    ['untrusted-code', 'missing-tool', 'config-missing-package'].includes(code),
  )
  if (skipping && !isForDzil) {
    const message = 'Some sections were skipped, so the baked config would be incomplete.'
    fail(
      'bad-option',
      message,
      skipping.code === 'untrusted-code' ? 'Run it under another event.' : (skipping.help ?? ''),
    )
  }
  try {
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, text)
  } catch (thrown) {
    fail('bad-option', `${target} could not be written: ${messageOf(thrown)}`, 'Give --output another path.')
  }
  return answer(problems, { output }, [`Wrote ${printable(output ?? '')}`])
}
