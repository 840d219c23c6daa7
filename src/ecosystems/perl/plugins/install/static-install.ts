import { fail } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { requiredFor, requirementsOf } from '../meta/requirements.ts'
import { flag } from '../source/files.ts'
import { programsOf, sharesOf } from './folders.ts'

const PLAIN_TOOLS = ['ExtUtils::MakeMaker', 'Module::Build::Tiny', 'File::ShareDir::Install', 'perl']

export default definePlugin({
  name: 'StaticInstall',
  summary: 'Tells clients whether they may install the distribution without running its installer.',
  settings: {
    mode: { type: 'string', choices: ['on', 'off', 'auto', '1', '0'], default: 'on', description: 'auto finds out' },
    dry_run: flag('Say nothing in the META files'),
  },
  async meta(context, { mode, dry_run }) {
    if (dry_run) return {}
    const isOff = mode === 'off' || mode === '0'
    const obstacle = await obstacleIn(context)
    if (obstacle && !isOff && mode !== 'auto')
      fail('config-conflict', `The distribution needs its installer, because of ${obstacle}.`, 'Set "mode = auto".')
    return { meta: { x_static_install: isOff || obstacle ? 0 : 1 } }
  },
})

async function obstacleIn(context: BuildContext): Promise<string | undefined> {
  const requirements = requirementsOf(context)
  const required = (phase: string) => Object.keys(requiredFor(requirements, phase))
  const oldLayout = context.name.replace(/.*-/, '')
  const needsBuilding = (path: string) =>
    /\.(xs|pmc)$|(?<!^Makefile|^Build)\.PL$|^lib\/.*(?<!\.pm|\.pod)$/.test(path) ||
    /^[^/]*\.(pm|pl|pod)$/.test(path.startsWith(`${oldLayout}/`) ? path.slice(oldLayout.length + 1) : path)
  if (context.meta.dynamic_config) return 'prerequisites that the installer chooses'
  if (sharesOf(context)?.module) return '[ModuleShareDirs]'
  if (context.sectionsOf('MetaJSON').length === 0) return 'the lack of [MetaJSON]'
  return (
    required('configure').find((name) => !PLAIN_TOOLS.includes(name)) ??
    required('build').find((name) => name !== 'perl') ??
    (await programsOf(context))?.find((path) => !path.startsWith('script/')) ??
    context.dist.list().find(needsBuilding)
  )
}
