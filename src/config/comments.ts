import type { Leaf } from './leaf.ts'
import { REMOVE_KEY } from './members.ts'
import type { KeyValue, SourceSection } from './source.ts'

/** The comments above and beside an entry that the expanded config no longer has. */
export function commentsOn({ key, value, whole = value, comments = [] }: KeyValue): string[] {
  const inline = whole.slice(value.length).trimStart().slice(1)
  const all = inline ? [...comments, inline] : comments
  return all.length > 0 ? [...all, ` (on ${key}${key === REMOVE_KEY ? ` = ${value}` : ''})`] : []
}

/** Gives a bundle's first member the comments that would go with the bundle's section. */
export function withCommentsOf({ comments = [], entries }: SourceSection, leaves: readonly Leaf[]): Leaf[] {
  const kept = new Set(leaves.flatMap((leaf) => leaf.entries.map(({ place }) => place)))
  const orphans = [...comments, ...entries.filter(({ place }) => !kept.has(place)).flatMap(commentsOn)]
  return leaves.map((leaf, index) => (index === 0 ? { ...leaf, comments: [...orphans, ...leaf.comments] } : leaf))
}
