import { isCommand, readPod, writePod, type Command, type Element, type Region } from './elements.ts'

interface Boilerplate {
  /** The line of the NAME section. */
  title: string
  version: string
  authors: readonly string[]
  notice?: string
}

const COLLECTED = { attr: 'ATTRIBUTES', method: 'METHODS', func: 'FUNCTIONS' }
const BELOW_HEAD2 = ['head3', 'head4', 'over', 'item', 'back']

function command(name: string, content = '', children?: Element[]): Command {
  return { kind: 'command', name, content, children }
}

const paragraph = (content: string): Element => ({ kind: 'ordinary', content })
const section = (title: string, ...children: Element[]) => command('head1', title, children)

/** The author's POD in the order of Pod::Weaver's @Default, with the sections that it adds. */
export function weave(pod: string, { title, version, authors, notice }: Boilerplate): string {
  const read = readPod(pod)
  const encoding = read.findLast((each) => isCommand(each, 'encoding'))?.content.trim() ?? 'UTF-8'
  const body = read.filter((each) => !isCommand(each, 'encoding'))
  let rest = nested(body, 'head1', ['head2', ...BELOW_HEAD2])
  const collections = new Set<Element>()
  for (const [name, heading] of Object.entries(COLLECTED)) rest = collected(rest, name, heading, collections)

  function take(isWanted: (element: Element) => boolean): Element[] {
    const taken = rest.filter(isWanted)
    rest = rest.filter((each) => !isWanted(each))
    return taken
  }
  const region = (format: string) =>
    take((each) => each.kind === 'region' && each.format === format).flatMap((each) => (each as Region).children)
  const prelude = region(':prelude')
  const postlude = region(':postlude')
  const opening = ['SYNOPSIS', 'DESCRIPTION', 'OVERVIEW'].flatMap((heading) =>
    take((each) => isCommand(each, 'head1') && each.content === heading).reverse(),
  )
  take((each) => collections.has(each))

  const items = authors.flatMap((each) => [command('item', '*'), paragraph(each)])
  const list = [command('over', '4'), ...items, command('back')]
  return writePod([
    command('pod'),
    command('encoding', encoding.replace(/^utf8$/i, 'UTF-8')),
    section('NAME', paragraph(title)),
    section('VERSION', paragraph(`version ${version}`)),
    ...prelude,
    ...opening,
    ...collections,
    ...rest,
    ...postlude,
    authors.length > 1 ? section('AUTHORS', ...list) : section('AUTHOR', ...authors.map(paragraph)),
    ...(notice === undefined ? [] : [section('COPYRIGHT AND LICENSE', paragraph(notice))]),
  ]).concat('=cut')
}

/** Each `heading` command takes the text and the `within` commands that follow it. Anything else ends it. */
function nested(elements: readonly Element[], heading: string, within: string[]): Element[] {
  const top: Element[] = []
  let children: Element[] | undefined
  for (const element of elements) {
    const isText = element.kind !== 'command' && element.kind !== 'region'
    if (children && (isText || isCommand(element, ...within))) children.push(element)
    else {
      children = isCommand(element, heading) ? [] : undefined
      top.push(children ? command(heading, element.content, children) : element)
    }
  }
  return top
}

/** Moves every `=method`, or the like, into one section as a `=head2`. */
function collected(elements: Element[], name: string, heading: string, collections: Set<Element>): Element[] {
  if (!elements.some((each) => isCommand(each, name))) return elements
  const at = elements.findIndex((each) => isCommand(each, 'head1') && each.content === heading)
  // Pod::Weaver overlooks the author's own section where that comes first of all.
  const own = at > 0 ? (elements[at] as Command) : undefined
  const others = elements.filter((each) => each !== own)
  const all = nested(others, name, BELOW_HEAD2)
  const members = all.filter((each) => isCommand(each, name))
  const host = section(heading, ...(own?.children ?? []), ...members.map((each) => ({ ...each, name: 'head2' })))
  collections.add(host)
  return all.flatMap((each) => (each === members[0] ? host : isCommand(each, name) ? [] : each))
}
