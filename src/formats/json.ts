import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser'
import { quoteUnlessNumber } from './field.ts'
import { guard, Tree } from './tree.ts'

/** Comments and trailing commas are allowed, as in deno.jsonc. */
export function readJson(path: string, text: string): Tree {
  const file = guard(path, text, 'JSON', 100)
  const top = new Tree()
  const open: Tree[] = []
  let key = ''
  const add = () => {
    const parent = open.at(-1)
    return parent ? parent.add(parent.isList ? undefined : key) : top
  }
  const begin = (isList: boolean) => (offset: number) => {
    file.checkDepth(open.push(Object.assign(add(), { isList })), offset)
  }
  const end = () => void open.pop()
  const visitor: JSONVisitor = {
    onObjectBegin: begin(false),
    onArrayBegin: begin(true),
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty: (name) => void (key = name),
    onLiteralValue(value: unknown, start, length) {
      const end = start + length
      add().field =
        typeof value === 'string'
          ? { path, start: start + 1, end: end - 1, value }
          : { path, start, end, value: text.slice(start, end), quote: quoteUnlessNumber('"') }
    },
    onError(code, offset) {
      const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&')
      file.invalid(words.toLowerCase(), offset)
    },
  }
  visit(text, visitor, { allowTrailingComma: true })
  return top
}
