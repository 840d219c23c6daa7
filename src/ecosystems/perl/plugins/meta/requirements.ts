import { addTo } from '../../../../common/group.ts'
import { fail } from '../../../../common/problem.ts'
import { listed } from '../../../../common/words.ts'
import type { Prerequisite } from '../../../../api/build.ts'
import { asDecimal, checkRange, mergeRanges, minimumOf } from './ranges.ts'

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
  const modules = [...byName.keys()].sort().map((name) => [name, rangeFor(name, byName.get(name) ?? [])] as const)
  return Object.fromEntries(modules)
}

function rangeFor(name: string, ranges: readonly string[]): string {
  const asked = listed([...new Set(ranges)].map((range) => `"${range}"`))
  const help = checkModuleName(name) ?? ranges.map(checkRange).find(Boolean)
  if (help) fail('config-bad-value', `The prerequisite ${name}, at ${asked}, is not valid.`, help)
  const conflict = `No version of ${name} meets ${asked}.`
  return mergeRanges(ranges) ?? fail('config-conflict', conflict, 'Loosen or remove one of them.')
}

/** All that any of these phases requires. */
export function requiredFor(requirements: Requirements, ...phases: string[]): Modules {
  return merged(phases.flatMap((phase) => Object.entries(requirements[phase]?.requires ?? {})))
}

/** The oldest perl that every phase of an installation accepts, in the form that any perl can read. */
export function requiredPerl(requirements: Requirements): string | undefined {
  const ranges = ['runtime', 'configure', 'build', 'test'].flatMap((it) => requirements[it]?.requires?.perl || [])
  const minimum = ranges.length > 0 && minimumOf(rangeFor('perl', ranges))
  return minimum && minimum !== '0' ? asDecimal(minimum) : undefined
}

export function grouped(prerequisites: readonly Prerequisite[]): Requirements {
  const requirements: Requirements = {}
  for (const { phase, relation } of prerequisites) {
    const relations = (requirements[phase] ??= {})
    const isAlike = (each: Prerequisite) => each.phase === phase && each.relation === relation
    relations[relation] ??= merged(prerequisites.filter(isAlike).map(({ name, version }) => [name, version]))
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
