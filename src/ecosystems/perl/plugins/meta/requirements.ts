import { addTo } from '../../../../common/group.ts'
import { fail } from '../../../../common/problem.ts'
import { listed } from '../../../../common/words.ts'
import type { Prerequisite } from '../../../../api/build.ts'
import { checkRange, mergeRanges } from './ranges.ts'

export const PHASES = ['runtime', 'build', 'test', 'configure', 'develop'] as const
export const RELATIONS = ['requires', 'recommends', 'suggests', 'conflicts'] as const

/** A range for each module. */
export type Modules = Record<string, string>

/** By phase, then by relation, as META.json has them. */
export type Requirements = Partial<Record<string, Partial<Record<string, Modules>>>>

export function checkModuleName(name: string): string | undefined {
  return /^\w+(::\w+)*$/.test(name) ? undefined : 'Use the name of a module, such as File::Spec.'
}

/** Checks a phase or a relation. Those that start with `x_` are the project's own. */
export function oneOf(names: readonly string[]): (name: string) => string | undefined {
  return (name) => (names.includes(name) || /^x_\w+$/.test(name) ? undefined : `Use ${listed(names, 'or')}.`)
}

export function needs(
  phase: Prerequisite['phase'],
  modules: Modules,
  relation: Prerequisite['relation'] = 'requires',
): Prerequisite[] {
  return Object.entries(modules).map(([name, version]) => ({ phase, relation, name, version }))
}

/** Each module once, in the order of their names. */
function merged(wanted: readonly (readonly [name: string, range: string])[]): Modules {
  const byName = new Map<string, string[]>()
  for (const [name, range] of wanted) addTo(byName, name, range)
  return Object.fromEntries(
    [...byName.keys()].sort().map((name) => {
      const ranges = byName.get(name) ?? []
      const asked = listed([...new Set(ranges)].map((range) => `"${range}"`))
      const help = checkModuleName(name) ?? ranges.map(checkRange).find(Boolean)
      if (help) fail('config-bad-value', `The prerequisite ${name}, at ${asked}, is not valid.`, help)
      return [
        name,
        mergeRanges(ranges) ??
          fail('config-conflict', `No version of ${name} meets ${asked}.`, 'Loosen or remove one of them.'),
      ]
    }),
  )
}

/** All that any of these phases requires. */
export function requiredFor(requirements: Requirements, ...phases: string[]): Modules {
  return merged(phases.flatMap((phase) => Object.entries(requirements[phase]?.requires ?? {})))
}

export function grouped(prerequisites: readonly Prerequisite[]): Requirements {
  const requirements: Requirements = {}
  for (const { phase, relation } of prerequisites) {
    const relations = (requirements[phase] ??= {})
    relations[relation] ??= merged(
      prerequisites
        .filter((each) => each.phase === phase && each.relation === relation)
        .map(({ name, version }) => [name, version]),
    )
  }
  return requirements
}

/** Running, building and testing share one installed copy of a module, so each gets the range that suits all three. */
export function requirementsOf({ prerequisites }: { prerequisites: readonly Prerequisite[] }): Requirements {
  const requirements = grouped(prerequisites)
  const phases = ['runtime', 'build', 'test']
  const shared = requiredFor(requirements, ...phases)
  for (const modules of phases.map((phase) => requirements[phase]?.requires ?? {}))
    for (const [name, range] of Object.entries(modules)) modules[name] = shared[name] ?? range
  return requirements
}
