import { writing, type Field } from '../../formats/field.ts'
import { readJson } from '../../formats/json.ts'
import type { Tree } from '../../formats/tree.ts'
import { readYamlLock } from '../../formats/yaml-lock.ts'
import type { Moves } from '../shared/manifest.ts'
import type { Source } from '../../formats/source.ts'
import { rewriteRanges, writingAll } from '../shared/link.ts'
import { NPM_LOCKS, type NpmWorkspace } from './layout.ts'
import { npmLinks, type NpmLink } from './links.ts'
import { NPM_RANGES } from '../shared/range.ts'

/** A link as lock files know it. `after` is `before` where it stays. */
interface Locked extends NpmLink {
  /** From the workspace's top; empty for the top itself. */
  folder?: string
  before: string
  after: string
}

/** The ranges on the moving packages, in the manifests and in the lock files' copies of them. */
export function followInWorkspace(workspace: NpmWorkspace, moves: Moves, source: Source): Field[] {
  const { root } = workspace
  const links = npmLinks(workspace, source).filter(({ to }) => moves.versions.has(to))
  const texts = rewriteRanges(links, NPM_RANGES, moves)
  const locked = links.flatMap(({ field, ...link }): Locked[] => {
    const folder = link.from && source.between(root, link.from)
    return field ? [{ ...link, folder, before: field.value, after: texts.get(field) ?? field.value }] : []
  })
  const inLock = (name: string, reader: typeof readJson, follow: (lock: Tree) => Field[]) => {
    const path = source.beside(root, name)
    return locked.length > 0 && source.has(path) ? follow(source.parse(path, reader)) : []
  }
  return [
    ...writingAll(texts),
    ...NPM_LOCKS.flatMap((name) => inLock(name, readJson, (lock) => inNpmLock(lock, locked))),
    ...inLock('pnpm-lock.yaml', readYamlLock, (lock) => inPnpmLock(lock, locked, moves)),
    ...inLock('yarn.lock', readYamlLock, (lock) => inYarnLock(lock, locked)),
  ]
}

const isMoved = ({ before, after }: Locked) => before !== after

function inNpmLock(lock: Tree, links: readonly Locked[]): Field[] {
  // Versions 1 and 2 list each member again, by name.
  const byTarget = new Map(lock.all('dependencies', '*').map((entry) => [entry.text('version'), entry]))
  return links.filter(isMoved).flatMap(({ folder, section = '', key, kind, before, after }) => {
    if (folder === undefined) return []
    const required = kind === 'peer' ? undefined : byTarget.get(`file:${folder}`)?.at('requires', key)
    const copies = [lock.at('packages', folder, section, key), required]
    return copies.flatMap((field) => (field?.value === before ? writing(field, after) : []))
  })
}

function inPnpmLock(lock: Tree, links: readonly Locked[], moves: Moves): Field[] {
  const quoted = (text: string) => (/^[>*]|^\d+(?:\.\d+)?$/.test(text) ? `'${text}'` : text)
  return links.flatMap((link) => {
    const { folder, catalog = '', key, before, after } = link
    const entry = lock.get('catalogs', catalog, key)
    const importer = folder === undefined ? undefined : lock.get('importers', folder || '.')
    // Before version 6, the specifiers had a table of their own.
    const specifiers = [importer?.get('specifiers', key), ...(importer?.all('*', key, 'specifier') ?? [])]
    const copies = isMoved(link) ? [entry?.get('specifier'), ...specifiers] : []
    const move = moves.versions.get(link.to)
    return [
      ...copies.flatMap((copy) => (copy?.field?.value === before ? writing(copy.field, quoted(after)) : [])),
      ...(entry?.text('version') === move?.from ? writing(entry?.at('version'), move?.to) : []),
    ]
  })
}

/** Yarn 1 keeps members out of its lock file. Later ones refuse a file that differs by a byte from their own. */
function inYarnLock(lock: Tree, links: readonly Locked[]): Field[] {
  const quoted = (text: string) => (/^[>*]|:/.test(text) ? `"${text}"` : text)
  const members = new Map<string | undefined, Tree>()
  const asked = new Set<string>()
  for (const entry of lock.all('*')) {
    const folder = /^@?[^@]+@workspace:(.*)/.exec(entry.text('resolution') ?? '')?.[1]
    const needs = entry.get('dependencies')
    if (folder !== undefined) members.set(folder === '.' ? '' : folder, entry)
    else for (const key of needs?.keys() ?? []) asked.add(`${key}@${needs?.text(key) ?? ''}`)
  }

  const copies: Field[] = []
  const successors = new Map<string, Set<string>>()
  for (const link of links) {
    const { folder, key, kind, before, after } = link
    const field = members.get(folder)?.at(kind === 'peer' ? 'peerDependencies' : 'dependencies', key)
    // From version 4 on, a plain range gains a protocol.
    for (const protocol of field ? ['', 'npm:'] : []) {
      if (isMoved(link) && field?.value === protocol + before) copies.push(...writing(field, quoted(protocol + after)))
      if (kind === 'peer') continue
      const descriptor = `${key}@${protocol}${before}`
      const next = successors.get(descriptor) ?? new Set(asked.has(descriptor) ? [descriptor] : [])
      successors.set(descriptor, next.add(`${key}@${protocol}${after}`))
    }
  }
  // An entry's key lists every way in which it is asked for.
  const headers = [...members.values()].flatMap(({ field }) => {
    const descriptors = field?.value.split(', ').flatMap((it) => [...(successors.get(it) ?? [it])])
    return writing(field, `"${[...new Set(descriptors)].sort().join(', ')}"`)
  })
  return [...copies, ...headers]
}
