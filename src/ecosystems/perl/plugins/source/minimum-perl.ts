import type { BuildContext, Prerequisite } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { Setting } from '../../../../api/settings.ts'
import { finders, textsFound } from './files.ts'
import { highest, minimumPerl } from './minimum-version.ts'
import { isPerlFile, packagesIn, parsePerl, type PerlFile } from './parse.ts'
import { includesIn, spelled } from './requirements.ts'

const FINDERS = {
  runtime_finder: finders('The files that are needed at run time', ':InstallModules', ':ExecFiles'),
  configure_finder: finders('The files that the installer loads', ':IncModules'),
}

const GIVEN = {
  type: 'string',
  description: 'The version, in place of the one that the code needs',
  check: (version) => (/^v?5(?:\.\d+)*(?:_\d+)?$/.test(version) ? undefined : 'Write it like 5.010 or v5.10.1.'),
} as const satisfies Setting

export const thorough = definePlugin({
  name: 'MinimumPerl',
  summary: 'Requires the oldest perl that the code asks for or whose syntax it uses, for each phase.',
  settings: { perl: GIVEN, ...FINDERS, test_finder: finders('The tests', ':TestFiles') },
  async prereqs(context, { perl, runtime_finder, configure_finder, test_finder }) {
    const neededBy = async (chosen: readonly string[]) => {
      const versions = perl ? [perl] : (await parsed(context, chosen)).map(minimumPerl)
      return versions.length > 0 ? highest(versions, '0') : undefined
    }
    const runtime = (await neededBy(runtime_finder)) ?? '5.004'
    return {
      prerequisites: [
        requiring('runtime', runtime),
        requiring('configure', (await neededBy(configure_finder)) ?? runtime),
        requiring('test', (await neededBy(test_finder)) ?? runtime),
      ],
    }
  },
})

export const fast = definePlugin({
  name: 'MinimumPerlFast',
  summary: 'Like MinimumPerl, but for the run time only, and never below default_version.',
  settings: {
    version: GIVEN,
    default_version: { ...GIVEN, default: '5.008', description: 'The lowest that it gives' },
    ...FINDERS,
  },
  async prereqs(context, { version, default_version, runtime_finder, configure_finder }) {
    const files = version ? [] : await parsed(context, [...runtime_finder, ...configure_finder])
    const needed = version ?? highest(files.flatMap(releasesNeededBy), default_version)
    return { prerequisites: [requiring('runtime', needed)] }
  },
})

function requiring(phase: Prerequisite['phase'], version: string): Prerequisite {
  return { phase, relation: 'requires', name: 'perl', version: spelled(version) }
}

async function parsed(context: BuildContext, chosen: readonly string[]): Promise<PerlFile[]> {
  const texts = await textsFound(context, chosen)
  return texts.filter(({ path, text }) => isPerlFile(path, text)).map(({ text }) => parsePerl(text))
}

/** As decimals. What came in a development series counts as the stable release after it. */
function releasesNeededBy(file: PerlFile): (string | undefined)[] {
  const asked = includesIn(file).flatMap(({ module, version }) => (module === 'perl' && version) || [])
  const series = Number(decimal(minimumPerl(file)).slice(2, 5))
  return [
    ...asked.map(decimal),
    `5.${String(series + (series % 2)).padStart(3, '0')}`,
    packagesIn(file).some(({ block }) => block) ? '5.014' : undefined,
    file.tokens.some(({ type, text }) => type === 'symbol' && /^[$@%&]#?\*$/.test(text)) ? '5.020' : undefined,
  ]
}

function decimal(version: string): string {
  const [whole = '', ...parts] = spelled(version).split('.')
  if (!whole.startsWith('v')) return version.replace('_', '').padEnd(5, '0')
  return `${whole.slice(1)}.${parts.map((part) => part.padStart(3, '0')).join('')}`
}
