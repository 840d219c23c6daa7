import { readToml } from '../../formats/toml.ts'
import type { Tree } from '../../formats/tree.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'
import type { Link } from '../shared/link.ts'

const KINDS = { dependencies: 'plain', 'build-dependencies': 'plain', 'dev-dependencies': 'dev' } as const

export function workspaceOf(path: string, source: Source): string | undefined {
  const named = source.parse(path, readToml).text('package', 'workspace')
  if (named !== undefined) return source.beside(path, named, 'Cargo.toml')
  const isWorkspace = (it: string) => unlessBroken(() => source.parse(it, readToml).get('workspace'))
  return source.upwards(path, 'Cargo.toml').find(isWorkspace)
}

/** What a manifest asks of crates in other folders. */
export function cargoLinks(path: string, source: Source): Link[] {
  const toml = source.parse(path, readToml)
  const root = workspaceOf(path, source) ?? path
  const top = source.parse(root, readToml)

  function linkOf(file: string, key: string, entry: Tree | undefined, use: Pick<Link, 'from' | 'kind'>): Link[] {
    // A patch turns a crate from the registry into one of ours.
    const patch = entry?.get('git') ? undefined : top.text('patch', 'crates-io', entry?.text('package') ?? key, 'path')
    const own = entry?.text('path')
    const to = own ? source.beside(file, own, 'Cargo.toml') : patch && source.beside(root, patch, 'Cargo.toml')
    const field = entry?.field ?? entry?.at('version')
    return to ? [{ ...use, to, range: field?.value ?? '', field }] : []
  }
  function linksIn(tables: Tree[], use: Pick<Link, 'from' | 'kind'>): Link[] {
    const entries = tables.flatMap((table) => table.keys().map((key) => [key, table.get(key)] as const))
    return entries.flatMap(([key, entry]) => {
      if (entry?.text('workspace') !== 'true') return linkOf(path, key, entry, use)
      return linkOf(root, key, top.get('workspace', 'dependencies', key), use)
    })
  }

  return [
    ...Object.entries(KINDS).flatMap(([name, kind]) =>
      linksIn([...toml.all(name), ...toml.all('target', '*', name)], { from: path, kind }),
    ),
    ...linksIn([...toml.all('workspace', 'dependencies'), ...toml.all('patch', '*')], { kind: 'dev' }),
  ]
}

/** These crates, and those that they reach by path. */
export function withPathDependencies(
  paths: Iterable<string>,
  source: Source,
  isWanted: (path: string) => boolean = () => true,
): string[] {
  const crates = new Set(paths)
  // A Set's loop also visits what is added to it.
  for (const path of crates) {
    for (const { to } of unlessBroken(() => cargoLinks(path, source)) ?? []) {
      if (isWanted(to) && source.has(to)) crates.add(to)
    }
  }
  return [...crates]
}
