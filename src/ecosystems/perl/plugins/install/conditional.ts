// Prerequisites that the installer decides on, by the system or by asking.
import { fail } from '../../../../common/problem.ts'
import type { BuildContext, Prerequisite } from '../../../../api/build.ts'
import type { Configured } from '../../../../api/context.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { Schema, Values } from '../../../../api/settings.ts'
import { checkRange, minimumOf } from '../meta/ranges.ts'
import { grouped, needs, oneOf, PHASES, RELATIONS, type Modules } from '../meta/requirements.ts'
import { flag } from '../source/files.ts'
import { literal } from './literal.ts'

const MODULE = { type: 'string', default: '0', check: checkRange, description: "A module's minimum version" } as const
const TELLING_NAME = /-(Build|Test|Runtime|Configure|Develop)(Requires|Recommends|Suggests|Conflicts)?$/

const FEATURE = {
  '-name': {
    type: 'string',
    description: "Its name; else the section's, where an ending such as -Test sets the phase",
  },
  '-description': { type: 'string', required: true, description: 'What it is for' },
  '-phase': { type: 'string', check: oneOf(PHASES), description: 'build, test, develop; else runtime' },
  '-relationship': { type: 'string', aliases: ['-type'], check: oneOf(RELATIONS), description: 'Else requires' },
  '-always_recommend': flag('Recommend its modules to everyone'),
  '-always_suggest': { type: 'boolean', description: 'Suggest them to everyone; on unless they are recommended' },
  '-require_develop': flag('Require them of developers', true),
  '-prompt': { type: 'boolean', description: 'Have the installer ask; on where they are required' },
  '-default': { type: 'boolean', description: 'The answer where nobody gives one' },
  '-check_prereqs': { ...flag('Ask only where one of them is missing', true), aliases: ['-load_prereqs'] },
} as const satisfies Schema

type Section = Pick<Configured, 'name' | 'settings'>
type InstallPhase = 'runtime' | 'build' | 'test'

const modulesIn = ({ settings }: Section) =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => !key.startsWith('-'))) as Modules

function featureOf(section: Section) {
  const settings = section.settings as Values<typeof FEATURE>
  const [ending = '', namedPhase = 'runtime', namedRelation] = TELLING_NAME.exec(section.name) ?? []
  const relation = (namedRelation?.toLowerCase() ?? settings['-relationship'] ?? 'requires') as Prerequisite['relation']
  return {
    settings,
    name: settings['-name'] ?? section.name.slice(0, section.name.length - ending.length),
    phase: (settings['-phase'] ?? namedPhase.toLowerCase()) as Prerequisite['phase'],
    relation,
    asks: settings['-prompt'] ?? relation === 'requires',
    modules: modulesIn(section),
  }
}

export const optionalFeature = definePlugin({
  name: 'OptionalFeature',
  summary: 'Declares an optional feature and its prerequisites, as "Module = version". The installer offers it.',
  settings: FEATURE,
  otherKeys: MODULE,
  prereqs(_, settings, section) {
    const { name, phase, relation, asks, modules } = featureOf({ name: section.name, settings })
    if (!/^[a-z][a-z_]+$/i.test(name) || name === 'OptionalFeature')
      fail('config-bad-value', 'A feature needs a name of letters and underscores.', 'Write [OptionalFeature / Name].')
    if (phase === 'configure' || (asks && (relation !== 'requires' || !/^(runtime|build|test)$/.test(phase)))) {
      const help = 'Have it required at runtime, for the build or for tests, or set "-prompt = 0".'
      fail('config-conflict', `An installer cannot offer the feature ${name}.`, help)
    }
    const { '-always_recommend': recommends, '-always_suggest': suggests = !recommends, '-default': isOn } = settings
    const feature = {
      description: settings['-description'],
      x_default: isOn === undefined ? undefined : Number(isOn),
      prereqs: grouped(needs(phase, modules, relation)),
    }
    return {
      meta: { optional_features: { [name]: feature }, ...(asks && { dynamic_config: 1 }) },
      prerequisites: [
        ...(settings['-require_develop'] ? needs('develop', modules) : []),
        ...(recommends ? needs(phase, modules, 'recommends') : []),
        ...(suggests ? needs(phase, modules, 'suggests') : []),
      ],
    }
  },
})

export const osPrereqs = definePlugin({
  name: 'OSPrereqs',
  summary:
    'Requires modules, as "Module = version", on the system that the section is named for: MSWin32, !MSWin32, or ~bsd for a pattern.',
  settings: { '-prereq_os': { type: 'string', description: "The system, in place of the section's name" } },
  otherKeys: MODULE,
  prereqs: () => ({ meta: { dynamic_config: 1 } }),
})

export function hasConditionalPrereqs(context: BuildContext): boolean {
  return conditionalPrereqs(context, '', () => []).length > 0
}

/** An installer's code for them. `prompt` is its function that asks, and `hashesFor` gives where it keeps a phase's. */
export function conditionalPrereqs(
  context: BuildContext,
  prompt: string,
  hashesFor: (phase: InstallPhase) => string[],
): string[] {
  function requiring(condition: string, phase: InstallPhase, modules: Modules): string {
    const lines = Object.entries(modules).map(
      ([name, range]) =>
        `  ${[...hashesFor(phase).map((hash) => `${hash}{${literal(name)}}`), literal(range)].join(' = ')};\n`,
    )
    return `if (${condition}) {\n${lines.join('')}}`
  }
  const bySystem = context.sectionsOf('OSPrereqs').map((section) => {
    const [, not, isPattern, system = ''] =
      /^(!?)(~?)(.*)/.exec(String(section.settings['-prereq_os'] ?? section.name)) ?? []
    const test = isPattern
      ? `${not ? '!' : '='}~ ${literal(`(?i)${system}`)}`
      : `${not ? 'ne' : 'eq'} ${literal(system)}`
    return requiring(`$^O ${test}`, 'runtime', modulesIn(section))
  })
  const features = context.sectionsOf('OptionalFeature').map(featureOf)
  const byAsking = features
    .filter(({ asks }) => asks)
    .map(({ settings, phase, modules }) => {
      const present = Object.entries(modules).map(([name, range]) => `use ${name} ${minimumOf(range) ?? 0} ();`)
      const [question, answer] = [`Install ${settings['-description']}? (y/n)`, settings['-default'] ? 'y' : 'n']
      const check = settings['-check_prereqs'] ? `eval ${literal(`${present.join(' ')} 1`)}\n  or ` : ''
      return requiring(`${check}${prompt}(${literal(question)}, '${answer}') =~ /^y/i`, phase as InstallPhase, modules)
    })
  return [...bySystem, ...byAsking]
}
