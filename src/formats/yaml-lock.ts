import type { Field } from './field.ts'
import { Tree } from './tree.ts'

const LINE = /^( *)(?:\? )?("[^"\n]*"|'[^'\n]*'|[^\s#:][^\r\n:]*)(?:\r?\n)?:(?: (\S.*))?/dgm

/**
 * The mappings in a pnpm-lock.yaml or yarn.lock. Tools write these one key to a line, and they run to many
 * megabytes, which a YAML parser takes seconds over. A field includes its quotes; a mapping's field is its key.
 */
export function readYamlLock(path: string, text: string): Tree {
  const top = new Tree()
  const open: { indent: number; tree: Tree }[] = []
  const fieldOf = ([start, end]: readonly [number, number] = [0, 0]): Field => {
    const marks = /["']/.test(text.charAt(start)) ? 1 : 0
    return { path, start, end, value: text.slice(start + marks, end - marks) }
  }
  for (const { 1: { length: indent } = '', indices } of text.matchAll(LINE)) {
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop()
    const key = fieldOf(indices?.[2])
    const tree = (open.at(-1)?.tree ?? top).add(key.value)
    tree.field = indices?.[3] ? fieldOf(indices[3]) : key
    open.push({ indent, tree })
  }
  return top
}
