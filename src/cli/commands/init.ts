import { Problems } from '../../common/problem.ts'
import { printable } from '../../report/safe-text.ts'
import type { Findings } from '../../scaffold/findings.ts'
import { init } from '../../scaffold/init.ts'
import type { OtherTool } from '../../scaffold/move.ts'
import type { Invocation } from '../invocation.ts'

const COMMIT_THIS = 'Commit this. Then write notes under the marker as you go, or use conventional commits.'
const READ_FIRST = 'Read nextcut.ini, since a release will do all that it says. Then commit this.'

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
    ...done.otherTools.flatMap(describeTool),
    done.config
      ? `The config is ${done.config}.`
      : done.otherTools.length > 0
        ? 'nextcut has no config file.'
        : 'There is no config file, and none is needed.',
    ...sentences,
    '',
    done.replay.verdict,
    ...(done.replay.releases > 0 ? ['nextcut replay shows each past release.'] : []),
    '',
    ...(isChanged ? [done.otherTools.some((tool) => tool.isCarried) ? READ_FIRST : COMMIT_THIS] : []),
    'nextcut plan shows the next release.',
  ]
  // What they say of the other tool's config is in the lines above.
  const told = problems.all.filter(({ code }) => !code.startsWith('other-config'))
  return answer(told, done, lines.map(printable))
}

function describeTool({ name, config, workflows, isCarried, notCarried, needs }: OtherTool): string[] {
  const rows = [
    [
      'Config',
      config === null ? 'none found' : `${config}, ${isCarried ? 'carried over to nextcut.ini' : 'left as it is'}`,
    ],
    ...workflows.map((path) => ['Workflow', `${path}; take ${name} out of it, or both will release`]),
    ...notCarried.map((text) => ['Not carried', text]),
    ...needs.map((text) => ['To set up', text]),
  ]
  return [`Found ${name}`, ...rows.map(([label = '', text = '']) => `  ${label.padEnd(14)}${text}`), '']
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
