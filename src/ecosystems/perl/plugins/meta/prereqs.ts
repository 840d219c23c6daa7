import { error, fail } from '../../../../common/problem.ts'
import type { Prerequisite } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { checkRange } from './ranges.ts'
import { checkModuleName, needs, oneOf, PHASES, RELATIONS, type Modules } from './requirements.ts'

const TELLING_NAME = new RegExp(`^(${PHASES.join('|')})?(${RELATIONS.join('|')})$`, 'i')

export default definePlugin({
  name: 'Prereqs',
  summary: 'Declares Perl prerequisites, as "Module = version". A name such as TestRequires sets phase and relation.',
  settings: {
    '-phase': { type: 'string', check: oneOf(PHASES), description: 'configure, build, test, develop; else runtime' },
    '-relationship': {
      type: 'string',
      aliases: ['-type'],
      check: oneOf(RELATIONS),
      description: 'recommends, suggests, conflicts; else requires',
    },
  },
  otherKeys: { type: 'string', default: '0', check: checkRange, description: "A module's minimum version, or range" },
  prereqs(_, { '-phase': givenPhase, '-relationship': givenRelation, ...modules }, section) {
    const [, namedPhase, namedRelation] = TELLING_NAME.exec(section.name.toLowerCase()) ?? []
    const phase = (givenPhase ?? namedPhase) as Prerequisite['phase'] | undefined
    const relation = (givenRelation ?? namedRelation) as Prerequisite['relation'] | undefined
    if (!phase && !relation && !/(^|\/)Prereqs?$/.test(section.name)) {
      const help = 'Give it a name such as TestRequires, or add -phase and -relationship.'
      fail('config-missing-key', `[Prereqs / ${section.name}] does not say when its modules are needed.`, help)
    }
    const problems = Object.keys(modules).flatMap((name) => {
      const help = checkModuleName(name)
      return help ? error('config-unknown-key', `${name} is not a module's name.`, help, section.placesOf(name)[0]) : []
    })
    if (problems.length > 0) return { problems }
    return { prerequisites: needs(phase ?? 'runtime', modules as Modules, relation) }
  },
})
