import { bulletOf, type Line } from './lines.ts'
import { linesOf, outline, withBlocks, type Block, type Group } from './outline.ts'
import { splitBody } from './scaffolding.ts'

/** Several packages write to one changelog, and it is read for one of them. */
export interface Sharing {
  name: string
  names: readonly string[]
}

/** `core: `, `**core:** ` or `[core] ` at the start of an item. */
const PREFIX = /^(?:[*`]{0,2}([^\s*`:[\]]+)(?:[*`]{0,2}:|:[*`]{1,2})|\[([^\s\]]+)\]) +/

/** Sorts the notes under a shared changelog's marker by the package that an item, or a subheading above it, names. */
export function sortByOwner(notes: readonly Line[], { name, names }: Sharing) {
  const groups = outline(notes)
  const owners = new Map<Block, string | undefined>()
  const withoutName = new Map<Line | undefined, Line[]>()
  let outer: Group['heading']
  for (const { heading, lines, blocks } of groups) {
    if (heading && names.includes(heading.title)) {
      outer = heading
      for (const line of lines) withoutName.set(line, [])
    } else if (heading && outer && heading.rank <= outer.rank) outer = undefined
    for (const block of blocks) {
      const [first] = block.lines
      const bullet = bulletOf(first?.text ?? '') ?? ''
      const [prefix = '', plain, bracketed] = PREFIX.exec(first?.text.slice(bullet.length) ?? '') ?? []
      const named = names.find((it) => it === (plain ?? bracketed))
      owners.set(block, named ?? outer?.title)
      if (first && named)
        withoutName.set(first, [{ ...first, text: bullet + first.text.slice((bullet + prefix).length) }])
    }
  }
  const linesWhere = (isWanted: (owner?: string) => boolean) =>
    splitBody(linesOf(withBlocks(groups, (block) => isWanted(owners.get(block))))).notes
  return {
    written: splitBody(linesWhere((owner) => owner === name).flatMap((line) => withoutName.get(line) ?? line)).notes,
    notOwn: linesWhere((owner) => owner !== name),
    hasOwnerless: [...owners.values()].includes(undefined),
  }
}
