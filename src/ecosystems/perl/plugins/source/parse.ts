import { tokenize, type Token } from './tokens.ts'

/** Brackets with what they hold. `text` is the opening one. */
export interface Group {
  type: 'group'
  text: string
  start: number
  end: number
  statements: Statement[]
}

export type Item = Token | Group

/** A statement, or the expression between brackets. Its items end with its semicolon, if it has one. */
export interface Statement {
  items: Item[]
  start: number
  end: number
  /** The one that follows between the same brackets. */
  next?: Statement
}

export interface PerlFile {
  /** With `\n` for every line ending. All offsets are into this. */
  text: string
  tokens: Token[]
  /** At every depth, in the order in which they start. */
  statements: Statement[]
}

export interface PerlPackage {
  name: string
  version?: string
  block?: Group
  statement: Statement
  /** Its name stands on a line of its own, which is how authors hide it from PAUSE. */
  isHidden: boolean
}

const ENDS_WITH_BLOCK =
  /^(?:if|unless|while|until|for|foreach|given|when|default|package|BEGIN|END|INIT|CHECK|UNITCHECK|AUTOLOAD|DESTROY)$/

export function isCode({ type }: Token): boolean {
  return type !== 'comment' && type !== 'pod' && type !== 'body' && type !== 'end'
}

export function parsePerl(source: string): PerlFile {
  const text = source.replace(/\r\r?\n|\r/g, '\n')
  const tokens = tokenize(text)
  const statements: Statement[] = []
  const outer: { siblings: Statement[]; statement: Statement; group: Group }[] = []
  let siblings: Statement[] = []
  let current: Statement | undefined

  for (const token of tokens.filter(isCode)) {
    if (token.type === 'close') {
      const level = outer.pop()
      if (!level) continue
      level.group.end = level.statement.end = token.end
      siblings = level.siblings
      current = level.statement
      continue
    }
    if (!current || isComplete(current, token)) {
      const previous = siblings.at(-1)
      current = { items: [], start: token.start, end: token.end }
      if (previous) previous.next = current
      siblings.push(current)
      statements.push(current)
    }
    current.end = token.end
    if (token.type === 'open') {
      const group: Group = { ...token, type: 'group', statements: [] }
      current.items.push(group)
      outer.push({ siblings, statement: current, group })
      siblings = group.statements
      current = undefined
    } else current.items.push(token)
  }
  return { text, tokens, statements }
}

function isComplete({ items }: Statement, next: Token): boolean {
  const [first, second] = items
  const last = items.at(-1)
  if (last?.type === 'semicolon') return true
  if (items.length === 2 && first?.type === 'word' && last?.text === ':') return first.text !== 'sub'
  if (last?.text !== '{' || !first || /^(?:elsif|else|continue)$/.test(next.text)) return false
  if (items.length === 1) return next.type !== 'operator'
  if (first.text === 'sub') return second?.type === 'word'
  return ENDS_WITH_BLOCK.test(first.text) && second?.text !== '=>'
}

export function packagesIn({ text, statements }: PerlFile): PerlPackage[] {
  return statements.flatMap((statement) => {
    const [keyword, name, third] = statement.items
    if (keyword?.text !== 'package' || name?.type !== 'word') return []
    const last = statement.items.at(-1)
    return {
      name: name.text,
      version: third?.type === 'number' ? third.text : undefined,
      block: last?.type === 'group' ? last : undefined,
      statement,
      isHidden: text.slice(keyword.end, name.start).includes('\n'),
    }
  })
}

/** The strings that a quote or a `qw` list holds. */
export function stringsOf(item: Item | undefined): string[] {
  if (item?.type === 'string') return [item.inner ?? '']
  return item?.type === 'words' ? (item.inner?.match(/\S+/g) ?? []) : []
}

export function isPerlFile(path: string, text: string): boolean {
  return /\.(?:pm|pl|t|psgi)$/i.test(path) || /^#!.*perl(?:$|\s)/.test(text)
}
