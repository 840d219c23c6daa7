import { Problems } from '../../common/problem.ts'
import { printable } from '../../report/safe-text.ts'
import type { Findings } from '../../scaffold/findings.ts'
import { init } from '../../scaffold/init.ts'
import type { Invocation } from '../invocation.ts'

export async function initCommand({ request, flags: { dryRun }, answer }: Invocation): Promise<number> {
  const problems = new Problems()
  const done = await init(request, dryRun, problems)
  const sentences = done.files.map(({ path, action, reason }) => {
    if (action === 'keep') return `Kept ${path}: ${reason}.`
    if (action === 'amend') return `${dryRun ? 'Would add' : 'Added'} ${reason} to ${path}.`
    return `${dryRun ? 'Would create' : 'Created'} ${path}, ${reason}.`
  })
  const isChanged = !dryRun && done.files.some(({ action }) => action !== 'keep')
  const lines = [
    ...done.packages.flatMap(describe),
    done.config ? `The config is ${done.config}.` : 'There is no config file, and none is needed.',
    ...sentences,
    '',
    done.replay.verdict,
    ...(done.replay.releases > 0 ? ['nextcut replay shows each past release.'] : []),
    '',
    ...(isChanged ? ['Commit this. Then write notes under the marker as you go, or use conventional commits.'] : []),
    'nextcut plan shows the next release.',
  ]
  return answer(problems.all, done, lines.map(printable))
}

function describe({ name, path, manifest, version, lastTag, scheme, tagFormat, changelog }: Findings): string[] {
  const held = version ? `at ${version}` : 'with no version'
  const rows = {
    'Version file': manifest ? `${manifest}, ${held}` : 'none; the tags will do',
    'Last release': lastTag ?? 'none',
    Versions: `${scheme}, tagged as ${tagFormat}`,
    Changelog: changelog ?? 'none',
  }
  return [
    `Found ${name}${path === '.' ? '' : ` in ${path}`}`,
    ...Object.entries(rows).map(([label, text]) => `  ${label.padEnd(14)}${text}`),
    '',
  ]
}
