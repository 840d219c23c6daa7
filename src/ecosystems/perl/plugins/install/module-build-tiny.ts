import { fail } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { checkVersion } from '../meta/ranges.ts'
import { needs, requiredPerl, requirementsOf } from '../meta/requirements.ts'
import { hasConditionalPrereqs } from './conditional.ts'
import { sharesOf } from './folders.ts'
import { perlFile } from './literal.ts'

const FILE = 'Build.PL'

export default definePlugin({
  name: 'ModuleBuildTiny',
  summary: 'Adds a Build.PL for Module::Build::Tiny, which reads META.json and installs lib/, script/ and share/.',
  settings: {
    version: { type: 'string', check: checkVersion, description: 'The oldest Module::Build::Tiny to accept' },
    version_method: {
      type: 'string',
      default: 'conservative',
      choices: ['conservative'],
      description: 'Without version, ask for the oldest that can build these files',
    },
    minimum_perl: { type: 'string', check: checkVersion, description: 'The oldest perl; else from the prerequisites' },
    static: {
      type: 'string',
      default: 'no',
      choices: ['no', 'yes', 'auto'],
      description: 'Tell clients that they may install it without running Build.PL',
    },
  },
  // A copy that the project keeps in its repository makes way for the new one, which is added a phase later.
  gather: ({ dist }) => ({ remove: dist.about(FILE)?.source ? [FILE] : [] }),
  prune(_, settings) {
    const make = (context: BuildContext) =>
      perlFile(
        `use ${settings.minimum_perl ?? requiredPerl(requirementsOf(context)) ?? '5.006'};`,
        `use Module::Build::Tiny ${settings.version ?? oldestFor(context)};`,
        'Build_PL();',
      )
    return { add: [{ path: FILE, make }] }
  },
  prereqs: (context, { version = oldestFor(context) }) => ({
    prerequisites: needs('configure', { 'Module::Build::Tiny': version }),
  }),
  meta(context, settings) {
    const { dist = 'share', module } = sharesOf(context) ?? {}
    const help = 'Move it there, or use [MakeMaker].'
    if (dist !== 'share' || module)
      fail('config-conflict', 'Module::Build::Tiny installs data from share/ alone.', help)
    if (hasConditionalPrereqs(context)) {
      const message = 'Module::Build::Tiny cannot choose prerequisites while it installs.'
      fail('config-conflict', message, 'Use [MakeMaker] or [ModuleBuild].')
    }
    const isStatic =
      settings.static === 'auto' ? !has(context, '.PL') && !has(context, '.xs') : settings.static === 'yes'
    return { meta: isStatic ? { x_static_install: 1 } : {} }
  },
})

function has({ dist }: BuildContext, ending: string): boolean {
  return dist.list().some((path) => path.startsWith('lib/') && path.endsWith(ending))
}

function oldestFor(context: BuildContext): string {
  return has(context, '.PL') ? '0.039' : has(context, '.xs') ? '0.036' : '0.034'
}
