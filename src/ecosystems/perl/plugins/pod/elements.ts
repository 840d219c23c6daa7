// POD as a list of paragraphs that can be rearranged and written out again.

export interface Text {
  /** `data` is the text of a region for another format. `gap` is where code stood. */
  kind: 'ordinary' | 'verbatim' | 'data' | 'blank' | 'gap'
  content: string
}

export interface Command {
  kind: 'command'
  name: string
  content: string
  /** Set once a heading has taken the paragraphs below it. */
  children?: Element[]
}

/** `=begin` to `=end`, or `=for`. A format that starts with a colon holds POD. */
export interface Region {
  kind: 'region'
  format: string
  content: string
  children: Element[]
}

export type Element = Text | Command | Region

const LAST_NEWLINES = /(?<!\n)\n+$/
const chomped = (text: string) => (text.endsWith('\n') ? text.slice(0, -1) : text)

export const BELOW_HEAD2 = ['head3', 'head4', 'over', 'item', 'back']

export function command(name: string, content = '', children?: Element[]): Command {
  return { kind: 'command', name, content, children }
}

export const paragraph = (content: string): Element => ({ kind: 'ordinary', content })

export function isCommand(element: Element, ...names: string[]): element is Command {
  return element.kind === 'command' && names.includes(element.name)
}

/** Contents keep their last newline. */
function paragraphsOf(text: string): (Text | Command)[] {
  const paragraphs: (Text | Command)[] = []
  let current: Text | Command | undefined
  let isInPod = false
  for (const line of text.match(/[^\n]*\n|[^\n]+/g) ?? []) {
    if (isInPod && /^=cut\b/.test(line)) {
      isInPod = false
      current = undefined
      continue
    }
    isInPod ||= /^=[a-z]/i.test(line)
    const kind = !isInPod ? 'gap' : line.trim() ? undefined : 'blank'
    const isBetween = current?.kind === 'gap' || current?.kind === 'blank'
    if (current && (kind ? current.kind === kind : !isBetween)) current.content += line
    else {
      const [opening = '', name] = /^=([a-z]\S*)[^\S\n]*/i.exec(line) ?? []
      current = name
        ? { kind: 'command', name, content: line.slice(opening.length) }
        : { kind: kind ?? (/^\s/.test(line) ? 'verbatim' : 'ordinary'), content: line }
      paragraphs.push(current)
    }
  }
  return paragraphs
}

export function readPod(text: string): Element[] {
  const top: Element[] = []
  const open: Region[] = []
  for (const paragraph of paragraphsOf(text)) {
    if (isCommand(paragraph, 'pod', 'cut')) continue
    const inner = open.at(-1)
    const siblings = inner?.children ?? top
    const [opening = '', format = ''] = /^\s*(\S+)\s*/.exec(paragraph.content) ?? []
    const rest = paragraph.content.slice(opening.length)
    if (isCommand(paragraph, 'for')) {
      const kind = format.startsWith(':') ? 'ordinary' : 'data'
      siblings.push({ kind: 'region', format, content: '', children: [{ kind, content: rest || '\n' }] })
    } else if (isCommand(paragraph, 'begin')) {
      const region: Region = { kind: 'region', format, content: chomped(rest), children: [] }
      siblings.push(region)
      open.push(region)
    } else if (isCommand(paragraph, 'end') && format === inner?.format) open.pop()
    else if (inner && !inner.format.startsWith(':') && /ordinary|verbatim/.test(paragraph.kind))
      siblings.push({ kind: 'data', content: paragraph.content })
    else siblings.push(paragraph)
  }
  return withoutBlanks(top)
}

/** Blank lines only matter between two verbatim or data paragraphs, which become one. */
function withoutBlanks(elements: readonly Element[]): Element[] {
  const kept: Element[] = []
  let blanks = ''
  let isRun = false
  for (const element of elements) {
    const last = kept.at(-1)
    if (element.kind === 'blank') {
      blanks += element.content
      continue
    }
    const joins = last?.kind === element.kind && (element.kind === 'verbatim' || element.kind === 'data')
    if (joins) last.content = `${isRun ? last.content : chomped(last.content)}\n${blanks}${chomped(element.content)}`
    else {
      if (last?.kind === 'data') last.content += blanks
      if (element.kind === 'region') kept.push({ ...element, children: withoutBlanks(element.children) })
      else kept.push({ ...element, content: element.kind === 'data' ? element.content : chomped(element.content) })
    }
    isRun = joins
    blanks = ''
  }
  return kept.filter(({ kind }) => kind !== 'gap')
}

export function underHeadings(elements: readonly Element[]): Element[] {
  return nested(elements, 'head1', ['head2', ...BELOW_HEAD2])
}

/** Each `heading` command takes the text and the `within` commands that follow it. Anything else ends it. */
export function nested(elements: readonly Element[], heading: string, within: string[]): Element[] {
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

export function writePod(elements: readonly Element[]): string {
  return elements.map(written).join('')
}

function written(element: Element): string {
  const { content } = element
  if (element.kind === 'region') return `${writtenRegion(element).replace(LAST_NEWLINES, '')}\n\n`
  if (element.kind !== 'command') return element.kind === 'data' ? content : `${content}\n\n`
  return `=${element.name}${content.trim() ? ' ' : ''}${content}\n\n${writePod(element.children ?? [])}`
}

function writtenRegion({ format, content, children }: Region): string {
  const [only] = children
  const isOneParagraph =
    children.length === 1 && /ordinary|data/.test(only?.kind ?? '') && !/^[^\S\n]*$/m.test(chomped(only?.content ?? ''))
  if (isOneParagraph && !content.trim()) return `=for ${format} ${writePod(children)}`
  const gap = children.at(-1)?.kind === 'data' ? '\n\n' : ''
  return `=begin ${format}${content.trim() ? ` ${content}` : ''}\n\n${writePod(children)}${gap}=end ${format}`
}
