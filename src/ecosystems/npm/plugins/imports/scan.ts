import jsTokens from 'js-tokens'

interface Import {
  specifier: string
  line: number
}

interface Word {
  text: string
  line: number
  /** Set for a string. */
  value?: string
}

/** What a JavaScript or TypeScript file loads at run time by a fixed name. */
export function importsIn(source: string, hasJsx = false): Import[] {
  const words = wordsOf(source, hasJsx)
  return words.flatMap(({ value, line }, at) => (value && isLoaded(words, at) ? { specifier: value, line } : []))
}

function wordsOf(source: string, hasJsx: boolean): Word[] {
  const words: Word[] = []
  let line = 1
  for (const { type, value: text } of hasJsx ? jsTokens(source, { jsx: true }) : jsTokens(source)) {
    const isString = type === 'StringLiteral' || type === 'NoSubstitutionTemplate'
    if (isString) words.push({ text, line, value: text.slice(1, -1) })
    else if (!/Comment|WhiteSpace|LineTerminator/.test(type))
      words.push({ text: type === 'JSXText' ? '<text>' : text, line })
    line += text.match(/\r\n?|\n/g)?.length ?? 0
  }
  return words
}

function isLoaded(words: readonly Word[], at: number): boolean {
  const before = (distance: number) => words[at - distance]?.text ?? ''
  const isMember = (distance: number) => before(distance + 1) === '.' || before(distance + 1) === '?.'
  if (before(1) === 'import') return !isMember(1)
  if (before(1) === 'from') return bringsValues(words, at - 1)
  if (before(1) !== '(' || ![')', ','].includes(before(-1))) return false
  if (before(2) === 'resolve') return before(3) === '.' && before(4) === 'require' && !isMember(4)
  if (before(2) === 'require') return !isMember(2) && !(before(6) === 'import' && before(5) === 'type')
  // A promise has no other members, so `import('x').Name` names a type.
  const namesType = before(3) === 'typeof' || (before(-2) === '.' && !['then', 'catch', 'finally'].includes(before(-3)))
  return before(2) === 'import' && !isMember(2) && !namesType
}

/** Whether the clause that ends at `from` belongs to an import or an export of more than types. */
function bringsValues(words: readonly Word[], from: number): boolean {
  const clause: string[] = []
  let isInBraces = false
  for (let at = from - 1; at >= 0; at--) {
    const { text = '', value } = words[at] ?? {}
    if (!isInBraces && (text === 'import' || text === 'export')) {
      const names = clause.reverse().join(' ')
      return !/^type (?!,)|^\{(?: type (?!as \S+ [,}])[^\s,}]+(?: as \S+)?(?: ,)?)+ \}$/.test(names)
    }
    const isQuotedName = isInBraces || words[at - 1]?.text === 'as'
    if (value === undefined ? !/^[\p{ID_Continue}$]+$|^[{},*]$/u.test(text) : !isQuotedName) break
    if (text === '}' || text === '{') isInBraces = text === '}'
    clause.push(text)
  }
  return false
}
