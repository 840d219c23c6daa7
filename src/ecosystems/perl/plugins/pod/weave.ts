import { BELOW_HEAD2, command, isCommand, nested, readPod, underHeadings, writePod } from './elements.ts'
import type { Command, Element } from './elements.ts'
import { withListsSpelledOut } from './lists.ts'
import { textOf, type Part } from './part.ts'
import { SECTIONS, type Subject } from './sections.ts'

/** The author's POD in the order of the outline's parts, with the sections that they add. */
export function weave(pod: string, parts: readonly Part[], subject: Subject): string {
  const all = (plugin: string) => parts.filter((part) => part.plugin === plugin)
  let rest = readPod(pod)
  function take(isWanted: (element: Element) => boolean): Element[] {
    const taken = rest.filter(isWanted)
    rest = rest.filter((each) => !isWanted(each))
    return taken
  }

  const encodings = all('-SingleEncoding').map((part) => {
    const written = take((each) => isCommand(each, 'encoding')).at(-1)?.content ?? 'UTF-8'
    return command('encoding', textOf(part, 'encoding') ?? written.trim().replace(/^utf8$/i, 'UTF-8'))
  })
  for (const part of all('-Transformer')) rest = withListsSpelledOut(rest, `:${textOf(part, 'format_name') ?? 'list'}`)
  rest = underHeadings(rest)
  const collections = new Map<Part, Element>()
  for (const part of all('Collect')) rest = collected(rest, part, collections)

  const woven = parts.map((part) => SECTIONS[part.plugin]?.(part, { ...subject, take, collections }) ?? [])
  woven[parts.findIndex(({ plugin }) => plugin === 'Leftovers')]?.push(...rest)
  return writePod([command('pod'), ...encodings, ...woven.flat()]).concat('=cut')
}

/** Moves every `=method`, or the like, into one section as a `=head2`. */
function collected(elements: Element[], part: Part, collections: Map<Part, Element>): Element[] {
  const name = textOf(part, 'command') ?? ''
  if (!elements.some((each) => isCommand(each, name))) return elements
  const [level, heading] = [textOf(part, 'header_command') ?? 'head1', textOf(part, 'header') ?? part.name]
  const at = elements.findIndex((each) => isCommand(each, level) && each.content === heading)
  // Pod::Weaver overlooks the author's own section where that comes first of all.
  const own = at > 0 ? (elements[at] as Command) : undefined
  const others = elements.filter((each) => each !== own)
  const all = nested(others, name, BELOW_HEAD2)
  const members = all.filter((each) => isCommand(each, name))
  const renamed = members.map((each) => ({ ...each, name: textOf(part, 'new_command') ?? 'head2' }))
  const host = command(level, heading, [...(own?.children ?? []), ...renamed])
  collections.set(part, host)
  return all.flatMap((each) => (each === members[0] ? host : isCommand(each, name) ? [] : each))
}
