import { readJson } from '../../formats/json.ts'
import type { Tree } from '../../formats/tree.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'
import { membersOf } from '../shared/members.ts'

export const NPM_LOCKS = ['package-lock.json', 'npm-shrinkwrap.json']

export interface NpmWorkspace {
  root: string
  /** The manifests of its packages, the root's first. */
  manifests: string[]
  /** The file that holds its catalogs. */
  settings?: Tree
}

export async function npmWorkspace(root: string, source: Source): Promise<NpmWorkspace> {
  // Single projects keep settings in these files too, and must not pay for a YAML parser.
  const yaml = async (name: string) => {
    const path = source.beside(root, name)
    if (!/^["']?(?:packages|catalogs?)["']? *:/m.test(source.text(path))) return undefined
    return source.parse(path, (await import('../../formats/yaml.ts')).readYaml)
  }
  const pnpm = await yaml('pnpm-workspace.yaml')
  const globs = pnpm?.get('packages') ? pnpm.texts('packages', '*') : workspaceGlobs(root, source)
  const members = membersOf(root, globs, source).filter((path) => !/(?:^|\/)node_modules\//.test(path))
  return { root, manifests: [root, ...members], settings: pnpm ?? (await yaml('.yarnrc.yml')) }
}

export function workspaceGlobs(path: string, source: Source): string[] {
  const json = jsonOf(path, source)
  return [...(json?.texts('workspaces', '*') ?? []), ...(json?.texts('workspaces', 'packages', '*') ?? [])]
}

export function jsonOf(path: string, source: Source): Tree | undefined {
  return source.has(path) ? unlessBroken(() => source.parse(path, readJson)) : undefined
}

/** The catalog that `catalog:` or `catalog:name` stands for. */
export function catalogOf({ settings }: NpmWorkspace, specifier: string): Tree | undefined {
  const name = specifier.slice('catalog:'.length).trim() || 'default'
  return (name === 'default' ? settings?.get('catalog') : undefined) ?? settings?.get('catalogs', name)
}
