import { ROLES } from '../plugins/registry.ts'
import type { Leaf } from './leaf.ts'
import { overridden } from './values.ts'

export function isFromAuto(leaf: Leaf): boolean {
  return leaf.via.some(({ plugin }) => plugin === ROLES.defaults)
}

/**
 * An unnamed section takes the place of @Auto's member for the same plugin, and any version plugin that of its own.
 * Where a bundle and the project both have one, the outer one's keys win.
 */
export function withAutoMembersReplaced(leaves: readonly Leaf[]): Leaf[] {
  const written = new Set(leaves.filter((leaf) => !isFromAuto(leaf)).sort((a, b) => b.via.length - a.via.length))
  const replacements = new Map<Leaf, Leaf>()
  for (const member of leaves.filter(isFromAuto)) {
    let current = member
    for (const leaf of written) {
      const isSame = leaf.plugin === current.plugin
      const fits = member.plugin.version ? leaf.plugin.version : isSame && leaf.name === undefined
      if (!fits || (current !== member && current.via.length === leaf.via.length)) continue
      written.delete(leaf)
      const entries = isSame ? overridden(leaf.plugin.settings, current.entries, leaf.entries) : leaf.entries
      current = { ...leaf, entries, comments: [...current.comments, ...leaf.comments] }
    }
    replacements.set(member, current)
  }
  return leaves.filter((leaf) => isFromAuto(leaf) || written.has(leaf)).map((leaf) => replacements.get(leaf) ?? leaf)
}
