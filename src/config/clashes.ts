import { error, type Problem } from '../common/problem.ts'
import type { Options } from '../api/options.ts'
import type { Phase } from '../api/plugin.ts'
import type { Leaf } from './leaf.ts'

/** The phases that only one plugin may decide. */
const SOLE_PHASES: Phase[] = ['version', 'tag', 'push']

export function fullName({ via, name, plugin }: Leaf): string {
  return [...via.map((bundle) => bundle.name ?? bundle.plugin), name ?? plugin.name].join('/')
}

export function clashes(leaves: readonly Leaf[]): Problem[] {
  const names = new Set<string>()
  const deciders = new Map<Phase, string>()
  return leaves.flatMap((leaf) => {
    const name = fullName(leaf)
    const isRepeated = names.has(name)
    names.add(name)
    const decides = (phase: Phase) => leaf.plugin[phase] && (phase === 'version' || !leaf.plugin.amends)
    for (const phase of SOLE_PHASES.filter(decides)) {
      const rival = deciders.get(phase)
      deciders.set(phase, rival ?? name)
      if (rival === undefined) continue
      const message = `[${rival}] and [${name}] both decide the ${phase}.`
      return [error('config-conflict', message, 'Remove one of them.', leaf.place)]
    }
    if (!isRepeated) return []
    const help = `Name one of them, as in [${leaf.written} / second].`
    return [error('config-conflict', `There are two sections named ${name}.`, help, leaf.place)]
  })
}

export function optionClashes({ publish = [] }: Options): Problem[] {
  if (!publish.includes('none') || publish.every((target) => target === 'none')) return []
  return [error('bad-option', 'publish names both none and a place to publish to.', 'Keep one or the other.')]
}
