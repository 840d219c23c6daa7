/** An element of Pod::Simple's tree, with its attributes. */
export interface PodNode {
  name: string
  children: (PodNode | string)[]
  type?: string
  to?: string
  section?: string
  number?: string
  target?: string
}

/** `isFenced` puts code between fences, as GitHub reads them, where it is otherwise indented. */
export function markdownOf(document: PodNode, isFenced: boolean): string {
  const elementsIn = ({ children }: PodNode) => children.filter((child) => typeof child !== 'string')
  const blocks = (nodes: PodNode[]) => nodes.map(block).filter(Boolean).join('\n\n')

  function block(node: PodNode): string {
    const { name } = node
    if (name.startsWith('head')) return `${'#'.repeat(Number(name.slice(4)))} ${inline(node)}`
    if (name === 'Verbatim') return code(plain(node), isFenced)
    if (name === 'Data') return plain(node).trimEnd()
    if (name === 'Para')
      return inline(node)
        .replace(/^[-+#>]/gm, '\\$&')
        .replace(/^=/gm, '&#x3d;')
        .replace(/^(\d+)\. /gm, '$1\\. ')
    if (name === 'over-block')
      return blocks(elementsIn(node)).replace(/^(.?)/gm, (first) => (first ? `> ${first}` : '>'))
    if (name.startsWith('over-')) return list(elementsIn(node))
    const inner = blocks(elementsIn(node))
    return node.target === 'html' ? `<div>\n${indented(inner)}\n</div>` : inner
  }

  function list(nodes: PodNode[]): string {
    let text = ''
    let isLoose = false
    for (const node of nodes) {
      const isItem = node.name.startsWith('item-')
      const content = isItem
        ? `${node.number ? `${node.number}.` : '-'} ${inline(node)}`.trimEnd()
        : indented(block(node))
      if (!content) continue
      const standsApart: boolean = !isItem && (isLoose || !node.name.startsWith('over-'))
      text += (text ? (isLoose || standsApart ? '\n\n' : '\n') : '') + content
      isLoose = standsApart
    }
    return text
  }

  return `${blocks(elementsIn(document))}\n`
}

const indented = (text: string, by = 4) => text.replace(/^(?=.)/gm, ' '.repeat(by))

function code(text: string, isFenced: boolean): string {
  const least = (text.match(/^ +/gm) ?? []).reduce((most, { length }) => Math.min(most, length), 4)
  const block = indented(text, 4 - least)
  if (!isFenced) return block
  const language = /\b(?:my|use|sub|shift)\b|\$self|=>|[$@]_/.test(text) ? 'perl' : ''
  const fence = '`'.repeat(Math.max(3, longestBackticks(text) + 1))
  return `${fence}${language}\n${block.replace(/^ {4}/gm, '')}\n${fence}`
}

function longestBackticks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0)
}

function plain({ name, children }: PodNode): string {
  return name === 'X' ? '' : children.map((child) => (typeof child === 'string' ? child : plain(child))).join('')
}

function inline({ children }: PodNode): string {
  return children.map((child) => (typeof child === 'string' ? escaped(child) : marked(child))).join('')
}

/** An address between angle brackets stays a link. */
function escaped(text: string): string {
  return text
    .replace(/[\\`*_[\]]/g, '\\$&')
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replace(/<(?=[a-z/?$!])(?!(?:mailto:)?[-.\w]+@[-.a-z\d]+>)/g, '&lt;')
}

function marked(node: PodNode): string {
  switch (node.name) {
    case 'B':
      return `**${inline(node)}**`
    case 'I':
      return `_${inline(node)}_`
    case 'C':
    case 'F': {
      const text = plain(node)
      const ticks = '`'.repeat(longestBackticks(text) + 1)
      return [ticks, text, ticks].join(ticks.length > 1 ? ' ' : '')
    }
    case 'L':
      return `[${inline(node)}](${escapedAddress(addressOf(node))})`
    case 'X':
      return ''
    default:
      return inline(node)
  }
}

function escapedAddress(address: string): string {
  return address.replace(/[ '"]/g, (char) => `&#x${char.charCodeAt(0).toString(16)};`).replace(/[\\()]/g, '\\$&')
}

function addressOf({ type, to = '', section }: PodNode): string {
  if (type === 'url') return to
  const [, page = '', part = '1'] = /^([^(]*)(?:\((\S+)\))?/.exec(to) ?? []
  if (type === 'man') return `http://man.he.net/man${part}/${page}`
  if (!to) return `#${(section ?? '').split(/\W+/).filter(Boolean).join('-').toLowerCase() || 'section'}`
  const anchor = section
    ?.replace(/[<>&"']/g, '')
    .trim()
    .replace(/^[^a-z]+(?=[a-z])/i, '')
    .replace(/[^-\w:.]+/g, '-')
    .replace(/[-:.]+$/, '')
  return `https://metacpan.org/pod/${encodeURIComponent(to).replaceAll('(', '%28').replaceAll(')', '%29')}${anchor ? `#${anchor}` : ''}`
}
