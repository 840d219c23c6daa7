import { hasRawBytes } from '../common/encoding/raw-bytes.ts'
import { fail } from '../common/problem.ts'
import { lineAt } from '../common/words.ts'
import type { Field } from './field.ts'

const DEEPEST = 200

/** A value in a JSON, YAML, TOML or XML file. A list's keys are its indexes; an attribute's key starts with `@`. */
export class Tree {
  /** Set for a single value. */
  field?: Field
  isList = false
  /** A key may repeat, as XML's elements do. */
  private children?: Map<string, Tree[]>

  /** Without a key, adds to the end of a list. */
  add(key = String(this.children?.size ?? 0), child = new Tree()): Tree {
    this.children ??= new Map()
    const siblings = this.children.get(key)
    if (siblings) siblings.push(child)
    else this.children.set(key, [child])
    return child
  }

  /** Everything at a path of keys, in which `*` stands for any key. */
  all(...keys: string[]): Tree[] {
    const step = (tree: Tree, key: string) =>
      key === '*' ? [...(tree.children?.values() ?? [])].flat() : tree.named(key)
    return keys.reduce<Tree[]>((trees, key) => trees.flatMap((tree) => step(tree, key)), [this])
  }

  named(key: string): Tree[] {
    return this.children?.get(key) ?? []
  }

  /** Of a repeated key the last counts, as it does for JSON's readers. */
  get(...keys: string[]): Tree | undefined {
    return keys.reduce<Tree | undefined>((tree, key) => tree?.named(key).at(-1), this)
  }

  at(...keys: string[]): Field | undefined {
    return this.get(...keys)?.field
  }

  text(...keys: string[]): string | undefined {
    return this.at(...keys)?.value
  }

  texts(...keys: string[]): string[] {
    return this.all(...keys).flatMap(({ field }) => field?.value ?? [])
  }

  keys(): string[] {
    return [...(this.children?.keys() ?? [])]
  }
}

/** The ways in which a reader refuses a file. A file above `megabytes` is refused at once. */
export function guard(path: string, text: string, format: string, megabytes: number) {
  const refuse = (message: string, help: string, offset: number) =>
    fail('bad-file', `${path} ${message}.`, help, { file: path, line: lineAt(text, offset) })
  const instead = 'Stamp it with a pattern instead.'
  if (text.length > megabytes * 2 ** 20) refuse(`is above the limit of ${megabytes} MB for ${format}`, instead, 0)
  // In Shift_JIS or GBK, the second byte of a character may read as a backslash.
  const remedy = () =>
    hasRawBytes(text) ? 'It is not UTF-8: save it as that, or set encoding.' : 'Mend the file, then run again.'
  return {
    invalid: (reason: string, offset: number): never =>
      refuse(`is not valid ${format} (${reason.replace(/\.$/, '')})`, remedy(), offset),
    checkDepth(depth: number, offset: number): void {
      if (depth > DEEPEST) refuse(`is nested more than ${DEEPEST} levels deep`, instead, offset)
    },
  }
}
