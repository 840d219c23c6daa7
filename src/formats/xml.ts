import { SaxesParser } from 'saxes'
import { fieldAt, type Field } from './field.ts'
import { guard, Tree } from './tree.ts'

/** The root element is the top's one child. */
export function readXml(path: string, text: string): Tree {
  const file = guard(path, text, 'XML', 100)
  const parser = new SaxesParser()
  const top = new Tree()
  const open: { tree: Tree; start: number; isLeaf: boolean }[] = []

  parser.on('error', ({ message }) => {
    // Maven knows HTML's entities, and a DOCTYPE may declare more.
    if (!message.includes('undefined entity')) file.invalid(message.replace(/^\d+:\d+: /, ''), parser.position - 1)
  })
  parser.on('opentagstart', ({ name }) => {
    const parent = open.at(-1)
    if (parent) parent.isLeaf = false
    file.checkDepth(open.push({ tree: (parent?.tree ?? top).add(name), start: 0, isLeaf: true }), parser.position)
  })
  parser.on('attribute', ({ name, value }) => {
    const end = parser.position - 1
    const attribute = open.at(-1)?.tree.add(`@${name}`)
    if (attribute) attribute.field = { path, start: text.lastIndexOf(text.charAt(end), end - 1) + 1, end, value }
  })
  parser.on('opentag', () => {
    const element = open.at(-1)
    if (element) element.start = parser.position
  })
  parser.on('closetag', ({ isSelfClosing }) => {
    const element = open.pop()
    if (!element?.isLeaf || isSelfClosing) return
    const content = text.slice(element.start, text.lastIndexOf('<', parser.position - 1))
    element.tree.field = contentOf(path, element.start, content)
  })
  parser.write(text).close()
  return top
}

/** The text between the tags, less the space, comments and CDATA marks around it. */
function contentOf(path: string, start: number, content: string): Field {
  const blank = (part: string) => ' '.repeat(part.length)
  const bare = content.replace(/<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->/g, (whole, data?: string) =>
    data === undefined ? blank(whole) : blank('<![CDATA[') + data + blank(']]>'),
  )
  const value = bare.trim()
  return fieldAt(path, start + (value ? bare.length - bare.trimStart().length : 0), value)
}
