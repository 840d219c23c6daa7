import { findNodeAtLocation, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser'
import { fail } from '../common/problem.ts'
import { lineAt } from '../common/words.ts'
import type { Field } from './manifest.ts'

/** Parses a JSON file, and returns a way to find the string at a path of keys. */
export function readJson(path: string, text: string): (...keys: string[]) => Field | undefined {
  const errors: ParseError[] = []
  const root = parseTree(text, errors, { allowTrailingComma: true })
  const [first] = errors
  if (first) {
    const message = `${path} is not valid JSON (${printParseErrorCode(first.error)}).`
    fail('bad-file', message, 'Mend the file, then run again.', { file: path, line: lineAt(text, first.offset) })
  }
  return (...keys) => {
    const node: Node | undefined = root && findNodeAtLocation(root, keys)
    if (node?.type !== 'string') return undefined
    return { path, start: node.offset + 1, end: node.offset + node.length - 1, value: node.value as string }
  }
}
