import { next } from '../../release/commands.ts'
import { printable } from '../../report/safe-text.ts'
import type { Invocation } from '../invocation.ts'

export async function nextCommand({ request, screen, conclude }: Invocation): Promise<number> {
  const result = await next(request)
  const { releases, unchanged, problems } = result
  return conclude(result, (failed) => {
    screen.showProblems(problems)
    if (failed) return
    const hasPackages = releases.length + unchanged.length > 1
    for (const { name, version } of releases) {
      screen.out.write(`${printable(hasPackages ? `${name} ${version}` : version)}\n`)
    }
  })
}
