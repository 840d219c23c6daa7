import { CLOSERS, closingOf } from '../../../../formats/code.ts'

export type TokenType =
  | 'word'
  /** A variable with its sigil, or a sigil that dereferences what follows. */
  | 'symbol'
  | 'number'
  | 'string'
  /** `qw(…)` */
  | 'words'
  | 'regex'
  /** Any other value: a command, `<FILE>`, `tr///`, a prototype, the start of a here-document. */
  | 'term'
  | 'operator'
  | 'open'
  | 'close'
  | 'semicolon'
  | 'comment'
  | 'pod'
  /** The lines of a here-document or a format. */
  | 'body'
  /** `__DATA__`, which is the last token, or `__END__`, which only POD follows. */
  | 'end'

export interface Token {
  type: TokenType
  text: string
  start: number
  end: number
  /** What stands between a quote's first delimiters. */
  inner?: string
  flags?: string
}

const NAME = String.raw`(?:::)?[\p{L}\w]+(?:::[\p{L}\w]*|'[a-zA-Z]\w*)*`
const WORD = /isn't\b|(?:::)?[\p{L}_][\p{L}\w]*(?:::[\p{L}\w]*)*/uy
const NUMBER =
  /v\d+(?:\.\d[\d_]*)*(?![\w:]|\s*=>)|\d+(?:\.\d[\d_]*){2,}|0[xb][\da-f_]+|\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:e[+-]?\d+)?/iy
const VARIABLE = new RegExp(
  String.raw`(?:\$#|[$@%&*])(?:${NAME}|::|\^[A-Z]|\{\^\w+\}|(?=\{|\$[\p{L}\w${'$'}{:]))`,
  'uy',
)
const PUNCTUATION_VARIABLE = /\$[^\s\w}]|[@%][-+!]|\*[^\s\w(*=]/y
const POSTFIX_DEREFERENCE = /(?:\$#|[$@%&*])\*|[@%](?=[[{])/y
const OPERATOR = /<=>|\.\.\.?|->|=>|[=!]~|~~|\+\+|--|(?:\*\*|\|\||&&|\/\/|<<|>>|[-+*/%.&|^<>=!])=?|[^]/y
const FILE_TEST = /-[rwxoRWXOezsfdlpSbctugkTBAMC]\b(?!\s*=>)/y
const HERE_DOCUMENT = /<<(~?)(?:[ \t]*(["'`])(.{0,200}?)\2|\\?([A-Za-z_]\w*))/y
const READLINE = /<<>>|<(?![\s=])[^\n<>;]{0,200}>/y
const PROTOTYPE = /\([\s$@%&*;\\[\]+_]*\)/y
const FORMAT = /format(?:[ \t]+[\w:]+)?[ \t]*=[ \t]*\n/y
const QUOTES = new Map<string, TokenType>([
  ['q', 'string'],
  ['qq', 'string'],
  ['qw', 'words'],
  ['m', 'regex'],
  ['qr', 'regex'],
  ['s', 'regex'],
  ['qx', 'term'],
  ['tr', 'term'],
  ['y', 'term'],
])
const TAKES_A_VALUE =
  /^(?:if|elsif|unless|while|until|when|for|foreach|and|or|xor|not|x|eq|ne|lt|gt|le|ge|cmp|return|split|grep|map|join|push|unshift|print|say|die|warn|scalar|defined|keys|values|each|my|our|local|sort|reverse)$/

/** Reads Perl whose lines end in `\n`, in one pass. It never fails: what is left open runs to the end. */
export function tokenize(text: string): Token[] {
  return new Tokenizer(text).run()
}

class Tokenizer {
  private readonly text: string
  private readonly tokens: Token[] = []
  private at = 0
  /** The last two tokens of code. */
  private last?: Token
  private beforeLast?: Token
  private awaited: { terminator: string; isIndented: boolean }[] = []
  private isInSignature = false

  constructor(text: string) {
    this.text = text
  }

  run(): Token[] {
    while (this.at < this.text.length) this.step(this.text.charAt(this.at))
    return this.tokens
  }

  private step(char: string): void {
    if (char <= ' ') {
      this.at++
      if (char === '\n') this.hereDocuments()
    } else if (char === '#') this.aside('comment', this.endOfLine(this.at))
    else if (char === '=' && this.startsPod()) this.pod()
    else if (char === ';') this.emit('semicolon', this.at + 1)
    else if ('([{'.includes(char)) this.open(char)
    else if (')]}'.includes(char)) {
      this.isInSignature = false
      this.emit('close', this.at + 1)
    } else if ('\'"`'.includes(char)) this.quote(char === '`' ? 'term' : 'string', this.at, 1)
    else if (char === '/' && this.expectsValue()) this.quote('regex', this.at, 1, true)
    else if (!this.value(char)) this.take('operator', OPERATOR)
  }

  private value(char: string): boolean {
    if ('$@%&*'.includes(char)) return this.variable(char)
    if (char === '<') return this.hereDocumentStart() || (this.expectsValue() && this.take('term', READLINE))
    if (char === '-') return this.expectsValue() && this.take('word', FILE_TEST)
    return this.take('number', NUMBER) || this.word()
  }

  private match(pattern: RegExp, at = this.at): RegExpExecArray | null {
    pattern.lastIndex = at
    return pattern.exec(this.text)
  }

  private take(type: TokenType, pattern: RegExp): boolean {
    const found = this.match(pattern)
    if (found) this.emit(type, this.at + found[0].length)
    return found !== null
  }

  private aside(type: TokenType, end: number): Token {
    const token = { type, text: this.text.slice(this.at, end), start: this.at, end }
    this.tokens.push(token)
    this.at = end
    return token
  }

  private emit(type: TokenType, end: number): Token {
    this.beforeLast = this.last
    return (this.last = this.aside(type, end))
  }

  private endOfLine(from: number): number {
    const end = this.text.indexOf('\n', from)
    return end < 0 ? this.text.length : end
  }

  /** Sets aside the lines from here through the first that passes the test, its newline included. */
  private asideLines(type: TokenType, isLast: (line: string) => boolean): void {
    let end = this.at
    while (end < this.text.length) {
      const line = this.text.slice(end, this.endOfLine(end))
      end += line.length + 1
      if (isLast(line)) break
    }
    this.aside(type, Math.min(end, this.text.length))
  }

  /** Whether `/`, `<`, `%` and the like begin a value here. Only perl can be sure after a word, so spacing decides. */
  private expectsValue(): boolean {
    const { last, text, at } = this
    if (!last) return true
    if (last.type === 'operator') return last.text !== '++' && last.text !== '--'
    if (last.text === '}') return text.slice(last.end, at).includes('\n') && /[^\s=]/.test(text.charAt(at + 1))
    if (last.type !== 'word') return last.type === 'open' || last.type === 'semicolon'
    if (this.beforeLast?.text === '->') return false
    return (
      TAKES_A_VALUE.test(last.text) ||
      (last.end < at && /[^\s=/\d]/.test(text.charAt(at + 1)) && !/^[A-Z\d_]+$/.test(last.text))
    )
  }

  private startsPod(): boolean {
    return (this.at === 0 || this.text[this.at - 1] === '\n') && this.match(/=[a-zA-Z]/y) !== null
  }

  private pod(): void {
    this.asideLines('pod', (line) => /^=cut\b/.test(line))
  }

  private open(char: string): void {
    const followsSub = this.last?.text === 'sub' || this.last?.text === 'prototype' || this.beforeLast?.text === 'sub'
    if (char === '(' && followsSub && this.last?.type === 'word') {
      if (this.take('term', PROTOTYPE)) return
      this.isInSignature = true
    }
    this.emit('open', this.at + 1)
  }

  private variable(sigil: string): boolean {
    if (this.last?.text === '->' && this.take('symbol', POSTFIX_DEREFERENCE)) return true
    if (this.isInSignature && this.take('symbol', /[$@%](?=\s*[,)=])/y)) return true
    // After a block, as in `map { … } %h`, a name that touches the sigil is a variable.
    const isSigil = '$@'.includes(sigil) || this.expectsValue() || (this.last?.text === '}' && this.last.end < this.at)
    return isSigil && (this.take('symbol', VARIABLE) || this.take('symbol', PUNCTUATION_VARIABLE))
  }

  private hereDocumentStart(): boolean {
    const { last } = this
    const found = this.match(HERE_DOCUMENT)
    const isShift = last?.type === 'number' || last?.text === ')' || (last?.type === 'symbol' && last.end === this.at)
    if (!found || isShift) return false
    this.awaited.push({ terminator: found[3] ?? found[4] ?? '', isIndented: found[1] === '~' })
    this.emit('term', this.at + found[0].length)
    return true
  }

  private hereDocuments(): void {
    for (const { terminator, isIndented } of this.awaited.splice(0)) {
      this.asideLines('body', (line) => (isIndented ? line.trimStart() : line) === terminator)
    }
  }

  private word(): boolean {
    const word = this.match(WORD)?.[0]
    if (word === undefined) return false
    const end = this.at + word.length
    const before = this.last?.text
    const isName = () =>
      before === '->' ||
      before === 'sub' ||
      this.match(/\s*=>/y, end) !== null ||
      ((before === '{' || before === '-') && this.match(/\s*\}/y, end) !== null)
    const quoted = QUOTES.get(word)

    if (quoted && !isName()) {
      const parts = /^(?:s|tr|y)$/.test(word) ? 2 : 1
      this.quote(quoted, this.skipSpace(end), parts, quoted === 'regex' || parts === 2)
    } else if ((word === '__END__' || word === '__DATA__') && !isName()) this.rest(end)
    else if (word === 'format' && /^[;{}]?$/.test(before ?? '') && this.match(FORMAT)) {
      this.asideLines('body', (line) => line.trimEnd() === '.')
    } else this.emit('word', end)
    return true
  }

  private rest(end: number): void {
    if (this.emit('end', end).text === '__DATA__') this.at = this.text.length
    while (this.at < this.text.length) {
      if (this.startsPod()) this.pod()
      else this.at = this.endOfLine(this.at) + 1
    }
  }

  /** A `#` that touches a quote's operator is its delimiter. After a space it starts a comment. */
  private skipSpace(from: number): number {
    let at = from
    while (at < this.text.length) {
      if (this.text.charAt(at) <= ' ') at++
      else if (this.text[at] === '#' && at > from) at = this.endOfLine(at)
      else break
    }
    return at
  }

  private quote(type: TokenType, opening: number, parts: number, takesFlags = false): void {
    const closing = closingOf(this.text, opening)
    const isBracketed = this.text.charAt(opening) in CLOSERS
    const last = parts === 1 ? closing : closingOf(this.text, isBracketed ? this.skipSpace(closing + 1) : closing)
    const flags = (takesFlags && this.match(/[a-z]+/y, last + 1)?.[0]) || ''
    const token = this.emit(type, Math.min(last + 1 + flags.length, this.text.length))
    token.inner = this.text.slice(opening + 1, closing)
    token.flags = flags
  }
}
