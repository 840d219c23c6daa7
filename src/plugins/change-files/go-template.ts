// The part of Go's text/template, and of Sprig's functions, that changie's formats use.
import { formatDate } from '../../common/date-format.ts'
import type { Moment } from '../../common/moment.ts'

class Unknown extends Error {}

const LAYOUT: Record<string, string> = {
  ...{ January: 'MMMM', Jan: 'MMM', Monday: 'EEEE', Mon: 'EEE', 2006: 'yyyy', '06': 'yy' },
  ...{ '01': 'MM', 1: 'M', '02': 'dd', 2: 'd', 15: 'HH', '04': 'mm', '05': 'ss' },
}

/** A moment, as a template may name it. */
export function timeOf(moment: Moment): Record<string, unknown> {
  const Format = (layout: unknown) =>
    textOf(layout).replace(/January|Jan|Monday|Mon|2006|0[12456]|15|[12]/g, (it) =>
      formatDate(moment, LAYOUT[it] ?? ''),
    )
  return { Format }
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
const isTrue = (value: unknown) => (Array.isArray(value) ? value.length > 0 : Boolean(value))

function textOf(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return String(value)
  if (value === undefined) return ''
  throw new Unknown()
}

/** A Map stands for Go's map, where a key may be missing, and any other object for a struct. */
function fieldOf(value: unknown, name: string): unknown {
  if (value instanceof Map) return value.get(name)
  if (typeof value !== 'object' || !value || !Object.hasOwn(value, name)) throw new Unknown()
  return (value as Record<string, unknown>)[name]
}

type Call = (...values: unknown[]) => unknown

const onTexts =
  (call: (a: string, b: string, c: string) => unknown): Call =>
  (a, b, c) =>
    call(textOf(a), textOf(b), textOf(c))
const each = (name: string) => (changes: unknown) => listOf(changes).map((it) => fieldOf(it, name))
const indent = (width: string, text: string) => text.replace(/^/gm, ' '.repeat(Math.min(Number(width), 100)))

const FUNCTIONS: Record<string, Call> = {
  and: (...all) => all[all.findIndex((it) => !isTrue(it))] ?? (all.every(isTrue) && all.at(-1)),
  or: (...all) => all.find(isTrue) ?? all.at(-1),
  not: (value) => !isTrue(value),
  empty: (value) => !isTrue(value),
  default: (usual, value) => (isTrue(value) ? value : usual),
  eq: (first, ...others) => others.some((it) => textOf(it) === textOf(first)),
  ne: onTexts((a, b) => a !== b),
  gt: (a, b) => Number(a) > Number(b),
  lt: (a, b) => Number(a) < Number(b),
  len: (value) => (Array.isArray(value) ? value : textOf(value)).length,
  index: (from, key) => (Array.isArray(from) ? listOf(from)[Number(key)] : fieldOf(from, textOf(key))),
  printf: (format, ...values) =>
    textOf(format).replace(/%./g, (code) => (code === '%%' ? '%' : textOf(/[sdv]/.test(code) ? values.shift() : null))),
  lower: onTexts((text) => text.toLowerCase()),
  upper: onTexts((text) => text.toUpperCase()),
  title: onTexts((text) => text.replace(/(?<![\p{L}\p{N}_])\p{L}/gu, (letter) => letter.toUpperCase())),
  trim: onTexts((text) => text.trim()),
  trimPrefix: onTexts((part, text) => (text.startsWith(part) ? text.slice(part.length) : text)),
  trimSuffix: onTexts((part, text) => (text.endsWith(part) ? text.slice(0, text.length - part.length) : text)),
  replace: onTexts((from, to, text) => text.split(from).join(to)),
  contains: onTexts((part, text) => text.includes(part)),
  hasPrefix: onTexts((part, text) => text.startsWith(part)),
  indent: onTexts(indent),
  nindent: onTexts((width, text) => `\n${indent(width, text)}`),
  splitList: onTexts((mark, text) => text.split(mark)),
  join: (mark, list) => listOf(list).map(textOf).join(textOf(mark)),
  list: (...all) => all,
  append: (list, value) => [...listOf(list), value],
  uniq: (list) => [...new Set(listOf(list))],
  compact: (list) => listOf(list).filter(isTrue),
  sortAlpha: (list) => listOf(list).map(textOf).sort(),
  count: (value, list) => listOf(list).filter((it) => it === value).length,
  kinds: each('Kind'),
  components: each('Component'),
  bodies: each('Body'),
  customs: (changes, key) => each('Custom')(changes).map((it) => fieldOf(it, textOf(key)) ?? ''),
}

/** An action's words and what it holds, up to its `end`. */
interface Action {
  words: string[]
  body?: Part[]
  otherwise?: Part[]
}
type Part = string | Action

const WORD = /"(?:\\.|[^"\\])*"|`[^`]*`|:=|[()|,=]|[^\s()|,=:]+/g

function parse(template: string): Part[] {
  const pieces = template.split(/\s*\{\{-\s([^]*?)(?:\s-\}\}\s*|\}\})|\{\{([^]*?)(?:\s-\}\}\s*|\}\})/)
  const tokens = pieces.flatMap((piece: string | undefined, at): Part[] => {
    if (piece === undefined) return []
    if (at % 3 === 0) return [piece]
    return piece.trim().startsWith('/*') ? [] : [{ words: piece.match(WORD) ?? [] }]
  })
  function block(words: string[]): Action {
    const [body, last] = upToEnd()
    if (!last) throw new Unknown()
    if (last[0] === 'end') return { words, body }
    return { words, body, otherwise: last.length > 1 ? [block(last.slice(1))] : block([]).body }
  }
  function upToEnd(): [Part[], string[]?] {
    const parts: Part[] = []
    for (let token; (token = tokens.shift()) !== undefined;) {
      if (typeof token === 'string') parts.push(token)
      else if (/^(?:end|else)$/.test(token.words[0] ?? '')) return [parts, token.words]
      else parts.push(/^(?:if|with|range)$/.test(token.words[0] ?? '') ? block(token.words) : token)
    }
    return [parts]
  }
  const [parts, stray] = upToEnd()
  if (stray) throw new Unknown()
  return parts
}

type Variables = Map<string, { value: unknown }>

/** Uses up the words of one pipeline, and the bracket that closes it. */
function evaluate(words: string[], dot: unknown, variables: Variables): unknown {
  function operand(word: string): unknown {
    if (word === '(') return evaluate(words, dot, variables)
    if (word.startsWith('"')) return JSON.parse(word)
    if (word.startsWith('`')) return word.slice(1, -1)
    if (/^-?\d+$|^true$|^false$/.test(word)) return JSON.parse(word)
    const [start = '', ...names] = word.split('.')
    if (start && !variables.has(start)) return fieldOf(FUNCTIONS, word)
    return names.filter(Boolean).reduce(fieldOf, start ? variables.get(start)?.value : dot)
  }
  for (let piped: unknown[] = []; ;) {
    const values: unknown[] = []
    let word
    while ((word = words.shift()) !== undefined && word !== '|' && word !== ')') values.push(operand(word))
    const [first, ...rest] = [...values, ...piped]
    if (typeof first !== 'function' && rest.length > 0) throw new Unknown()
    const value = typeof first === 'function' ? (first as Call)(...rest) : first
    if (word !== '|') return value
    piped = [value]
  }
}

function render(parts: readonly Part[], dot: unknown, outer: Variables): string {
  const variables = new Map(outer)
  function run({ words, body, otherwise = [] }: Action): string {
    const rest = words.slice(body ? 1 : 0)
    const head = rest.splice(0, rest.findIndex((it) => it === ':=' || it === '=') + 1)
    const names = head.filter((it) => it.startsWith('$'))
    const value = evaluate(rest, dot, variables)
    if (words[0] === 'range' && isTrue(value)) {
      if (!Array.isArray(value)) throw new Unknown()
      const turn = (item: unknown, at: number) => {
        const named = names.map((name, place) => [name, { value: place === names.length - 1 ? item : at }] as const)
        return render(body ?? [], item, new Map([...variables, ...named]))
      }
      return value.map(turn).join('')
    }
    for (const name of names) {
      const known = head.includes('=') ? variables.get(name) : undefined
      if (known) known.value = value
      else variables.set(name, { value })
    }
    if (!body) return names.length > 0 ? '' : textOf(value)
    return isTrue(value)
      ? render(body, words[0] === 'with' ? value : dot, variables)
      : render(otherwise, dot, variables)
  }
  return parts.map((part) => (typeof part === 'string' ? part : run(part))).join('')
}

/** Undefined where the template is broken, or uses what is not known here. */
export function fillIn(template: string, data: object): string | undefined {
  try {
    return render(parse(template), data, new Map([['$', { value: data }]]))
  } catch (thrown) {
    if (thrown instanceof Unknown || thrown instanceof SyntaxError) return undefined
    throw thrown
  }
}
