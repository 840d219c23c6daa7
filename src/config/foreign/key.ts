import type { Place } from '../../common/problem.ts'
import { lineAt } from '../../common/words.ts'
import type { Tree } from '../../formats/tree.ts'

/** A parsed file, which remembers what has been read of it. */
export interface Parsed {
  /** From the project's folder, and from the repository's root. */
  path: string
  file: string
  text: string
  read: Set<Tree>
  /** Better names than their paths, for some of its keys. */
  names: Map<Tree, string>
}

const TRUTHS: Readonly<Record<string, boolean>> = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false,
}

/** A key of another tool's config, which may be absent. Reading its value marks it as used. */
export class Key {
  readonly source: Parsed
  /** As the user would call it: `git.tagName`. */
  readonly name: string
  private readonly tree?: Tree

  constructor(source: Parsed, tree: Tree | undefined, name = '') {
    this.source = source
    this.tree = tree
    this.name = (tree && source.names.get(tree)) ?? name
  }

  get exists(): boolean {
    const field = this.tree?.field
    return this.tree !== undefined && !(field?.quote && field.value === 'null')
  }

  get isTable(): boolean {
    return this.tree !== undefined && !this.tree.field && !this.tree.isList
  }

  get isList(): boolean {
    return this.tree?.isList ?? false
  }

  get place(): Place {
    const first = (tree?: Tree): number | undefined => tree?.field?.start ?? (tree && first(tree.all('*')[0]))
    const start = first(this.tree)
    return { file: this.source.file, ...(start !== undefined && { line: lineAt(this.source.text, start) }) }
  }

  get(...keys: string[]): Key {
    return keys.reduce<Key>((parent, key) => {
      const name = parent.isList
        ? `${parent.name}[${key}]`
        : [parent.name, key.includes('.') ? `"${key}"` : key].filter(Boolean).join('.')
      return new Key(this.source, parent.tree?.get(key), name)
    }, this)
  }

  /** The same key under another name, such as that of the plugin whose options it holds. */
  called(name: string): Key {
    if (this.tree) this.source.names.set(this.tree, name)
    return new Key(this.source, this.tree, name)
  }

  /** The first of these that exists. Those after it are overridden, which counts as a use. */
  or(...others: Key[]): Key {
    const [first = this, ...overridden] = [this, ...others].filter(({ exists }) => exists)
    for (const each of overridden) each.use()
    return first
  }

  text(): string | undefined {
    return this.tree?.field && this.use().exists ? this.tree.field.value : undefined
  }

  flag(): boolean | undefined {
    const value = this.tree?.field?.value.toLowerCase() ?? ''
    if (!Object.hasOwn(TRUTHS, value)) return undefined
    this.use()
    return TRUTHS[value]
  }

  /** A single value is a list of one. */
  items(): Key[] {
    if (!this.isList) return this.exists ? [this] : []
    return this.entries().map(([, item]) => item)
  }

  texts(): string[] {
    return this.items().flatMap((item) => item.text() ?? [])
  }

  entries(): [string, Key][] {
    return (this.tree?.keys() ?? []).map((key) => [key, this.get(key)])
  }

  /** Marks all that it holds as used. */
  use(): this {
    if (this.tree) this.source.read.add(this.tree)
    return this
  }

  /** For keys that ask for what nextcut does anyway, or that say nothing about the release. */
  pass(...keys: string[]): void {
    for (const key of keys) this.get(key).use()
  }

  /** The outermost keys of which nothing was read. */
  unused(): Key[] {
    const { tree, source } = this
    const isSettled = (each: Tree) => source.read.has(each) || (!each.field && each.keys().length === 0)
    if (!tree || isSettled(tree)) return []
    const isTouched = (each: Tree): boolean => isSettled(each) || each.all('*').some(isTouched)
    return this.name && !isTouched(tree) ? [this] : this.entries().flatMap(([, child]) => child.unused())
  }
}
