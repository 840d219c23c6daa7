import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Scalar, type YAMLMap } from 'yaml'
import { error, fail, type Place, type Problem } from '../../common/problem.ts'
import { CODE_KEY, type KeyValue, type Source } from '../source.ts'
import { readHeader } from './header.ts'

/** Aliases can multiply a small file without end. */
const MOST_NODES = 20_000

/** Reads the YAML form of a config. Every scalar stays text. */
export function readYaml(text: string, file: string, problems: Problem[]): Source {
  const lineCounter = new LineCounter()
  // A lone CR ends a line in YAML, but not for this parser.
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
  })
  const placeAt = (offset = 0) => ({ file, line: Math.max(1, lineCounter.linePos(offset).line) })
  const placeOf = (node: unknown) => placeAt(isNode(node) ? node.range?.[0] : 0)
  const mistake = (message: string, help: string, place: Place) =>
    problems.push(error('config-syntax', message, help, place))
  const source: Source = { root: [], sections: [] }

  const [flaw] = document.errors
  if (flaw) {
    const help = 'Check the indentation, and quote a key or value that starts with @, % or *, as in "@Git":.'
    mistake(`This is not valid YAML: ${flaw.message}.`, help, placeAt(flaw.pos[0]))
    return source
  }

  const comments: string[] = []
  const keep = (...texts: (string | null | undefined)[]) => {
    for (const line of texts.flatMap((each) => each?.split('\n') ?? [])) if (line) comments.push(line)
  }
  let visits = 0
  function visit(node: unknown): unknown {
    if (++visits > MOST_NODES) fail('config-syntax', 'The config is too large.', 'Use fewer aliases.', placeOf(node))
    if (isNode(node)) keep(node.commentBefore, node.comment)
    if (!isAlias(node)) return node
    const target = node.resolve(document)
    if (!target) mistake(`There is no anchor ${node.source}.`, 'Quote a value that starts with *.', placeOf(node))
    return target
  }

  function* pairsOf(map: YAMLMap) {
    for (const pair of map.items) {
      const key = visit(pair.key)
      if (isScalar(key) && key.value) yield { key: textOf(key), value: pair.value, place: placeOf(key) }
      else mistake('This key is not text.', 'Write key: value.', placeOf(key ?? pair.value))
    }
  }

  function add(entries: KeyValue[], key: string, node: unknown, place: Place, mayNest: boolean): void {
    const push = (value: string, at: Place) => entries.push({ key, value, place: at, comments: comments.splice(0) })
    const addScalar = (scalar: Scalar, at: Place) => {
      const value = textOf(scalar).replace(/\n$/, '')
      const isCode = key === CODE_KEY || key.endsWith(`.${CODE_KEY}`)
      const first = placeOf(scalar).line + (scalar.type === 'BLOCK_LITERAL' ? 1 : 0)
      if (isCode) value.split('\n').forEach((line, index) => push(line, { file, line: first + index }))
      else push(value, at)
    }
    if (isMap(node) && mayNest) {
      for (const inner of pairsOf(node)) add(entries, `${key}.${inner.key}`, visit(inner.value), inner.place, false)
    } else if (isScalar(node)) addScalar(node, place)
    else if (isMap(node)) {
      const help = "Quote text that holds { or :. A section's name starts with a capital."
      mistake(`${key} takes text or a list.`, help, place)
    } else if (isSeq(node) && node.items.length > 0) {
      for (const written of node.items) {
        const item = visit(written)
        if (isScalar(item)) addScalar(item, placeOf(written))
        else if (item) mistake(`An item of ${key} is not text.`, 'Put it in quotes.', placeOf(written))
      }
    } else push('', place)
  }

  keep(document.commentBefore)
  const top = visit(document.contents)
  if (!isMap(top) && !isNothing(top)) mistake('The config is not a mapping.', 'Write key: value.', placeOf(top))
  for (const { key, value, place } of isMap(top) ? pairsOf(top) : []) {
    if (!/^[A-Z@%=]/.test(key)) {
      add(source.root, key, visit(value), place, false)
      continue
    }
    const above = comments.splice(0)
    const body = visit(value)
    const header = readHeader(key)
    const entries: KeyValue[] = []
    if (!header) mistake(`${key} is not a section header.`, 'Write Plugin: or Plugin / name:.', place)
    else if (isMap(body) || isNothing(body)) source.sections.push({ ...header, entries, place, comments: above })
    else mistake(`The section ${key} takes settings or nothing.`, 'Write key: value on the lines under it.', place)
    for (const each of isMap(body) ? pairsOf(body) : []) add(entries, each.key, visit(each.value), each.place, true)
  }
  keep(document.comment)
  return { ...source, closingComments: comments }
}

function textOf({ value }: Scalar): string {
  return typeof value === 'string' ? value : ''
}

function isNothing(node: unknown): boolean {
  return !node || (isScalar(node) && ['', '~', 'null'].includes(textOf(node)))
}
