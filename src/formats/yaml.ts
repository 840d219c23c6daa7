import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, Parser, type CST, type Scalar } from 'yaml'
import { fieldAt, quoteUnlessNumber, type Field } from './field.ts'
import { guard, Tree } from './tree.ts'

/** The documents of one file share a top, so a key that several have is a repeated key. */
export function readYaml(path: string, text: string): Tree {
  const file = guard(path, text, 'YAML', 10)
  const anchors = new Map<string, Tree>()

  // Composing recurses, so the depth is watched before it.
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser()
    // A lone CR ends a line in YAML, but not for this lexer.
    for (const lexeme of new Lexer().lex(text.replace(/\r(?!\n)/g, '\n'))) {
      yield* parser.next(lexeme)
      file.checkDepth(parser.stack.length - 2, parser.offset)
    }
    yield* parser.end()
  }

  function build(node: unknown, tree = new Tree()): Tree {
    if (isAlias(node)) return anchors.get(node.source) ?? tree
    if (isScalar(node)) {
      tree.field = fieldOf(path, text, node)
    } else if (isSeq(node)) {
      tree.isList = true
      for (const item of node.items) tree.add(undefined, build(item))
    } else if (isMap(node)) {
      for (const { key, value } of node.items) tree.add(build(key).field?.value ?? '', build(value))
    } else {
      return tree
    }
    if (node.anchor) anchors.set(node.anchor, tree)
    return tree
  }

  const top = new Tree()
  // The check for repeated keys takes quadratic time.
  for (const { errors, contents } of new Composer({ uniqueKeys: false }).compose(tokens())) {
    if (errors[0]) file.invalid(errors[0].message, errors[0].pos[0])
    build(contents, top)
  }
  return top
}

function fieldOf(path: string, text: string, node: Scalar): Field | undefined {
  const [start, end] = node.range ?? [0, 0]
  const value = node.source ?? ''
  if (node.type === 'QUOTE_DOUBLE' || node.type === 'QUOTE_SINGLE')
    return { path, start: start + 1, end: end - 1, value }
  if (value.trim() === '') return undefined
  if (node.type === 'PLAIN') {
    const quote = (next: string) => {
      if (!/^\d+(?:\.\d+)?$/.test(next) || value.startsWith('v') || node.tag) return next
      return typeof node.value === 'number' ? quoteUnlessNumber('"')(next) : `"${next}"`
    }
    return { path, start, end, value, quote }
  }
  const inBlock = text.slice(start, end).lastIndexOf(value.trim())
  return inBlock === -1 ? undefined : fieldAt(path, start + inBlock, value.trim())
}
