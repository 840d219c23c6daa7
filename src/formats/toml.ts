import { ParseError, parseTOML, type AST } from 'toml-eslint-parser'
import { quoteUnlessNumber, type Field } from './field.ts'
import { guard, Tree } from './tree.ts'

export function readToml(path: string, text: string): Tree {
  const file = guard(path, text, 'TOML', 10)

  function descend(from: Tree, keys: readonly (string | number)[]): Tree {
    return keys.reduce((tree, key) => {
      tree.isList = typeof key === 'number'
      return tree.get(String(key)) ?? tree.add(String(key))
    }, from)
  }

  function fill(tree: Tree, node: AST.TOMLContentNode | AST.TOMLKeyValue | AST.TOMLTable, depth: number): void {
    file.checkDepth(depth, node.range[0])
    if (node.type === 'TOMLValue') {
      tree.field = fieldOf(path, text, node)
    } else if (node.type === 'TOMLArray') {
      tree.isList = true
      for (const element of node.elements) fill(tree.add(), element, depth + 1)
    } else if (node.type === 'TOMLKeyValue') {
      const keys = node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value))
      fill(descend(tree, keys), node.value, depth + keys.length)
    } else {
      const keys = node.type === 'TOMLTable' ? node.resolvedKey : []
      const table = descend(tree, keys)
      for (const pair of node.body) fill(table, pair, depth + keys.length)
    }
  }

  const top = new Tree()
  try {
    for (const node of parseTOML(text, { tomlVersion: '1.1' }).body[0].body) fill(top, node, 0)
  } catch (thrown) {
    if (thrown instanceof ParseError) file.invalid(thrown.message, thrown.index)
    // The parser's own recursion gave out, far beyond the limit.
    if (thrown instanceof Error && thrown.name === 'RangeError') file.checkDepth(Infinity, 0)
    throw thrown
  }
  return top
}

function fieldOf(path: string, text: string, node: AST.TOMLValue): Field {
  const [start, end] = node.range
  if (node.kind !== 'string') return { path, start, end, value: text.slice(start, end), quote: quoteUnlessNumber('"') }
  const marks = node.multiline ? 3 : 1
  // A line end right after the opening quotes is not part of the value.
  const lead = /^\r?\n/.exec(text.slice(start + marks, start + marks + 2))?.[0].length ?? 0
  return { path, start: start + marks + lead, end: end - marks, value: node.value }
}
