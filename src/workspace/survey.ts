import { posix } from 'node:path'
import { unlessBrokenAsync, type Source } from '../formats/source.ts'
import type { Package, Packages } from '../ecosystems/shared/workspace.ts'

interface Kind {
  manifest: string
  /** A cheap test that spares a single project the reader and its parser. */
  mayBeWorkspace(source: Source): boolean
  load(): Promise<{ default: (source: Source) => Packages | Promise<Packages> }>
}

const KINDS: Kind[] = [
  {
    manifest: 'package.json',
    mayBeWorkspace: (source) =>
      source.has('pnpm-workspace.yaml') || source.text('package.json').includes('"workspaces"'),
    load: () => import('../ecosystems/npm/workspace.ts'),
  },
  {
    manifest: 'Cargo.toml',
    mayBeWorkspace: (source) => source.text('Cargo.toml').includes('workspace'),
    load: () => import('../ecosystems/cargo/workspace.ts'),
  },
  {
    manifest: 'pyproject.toml',
    mayBeWorkspace: (source) => source.text('pyproject.toml').includes('workspace'),
    load: () => import('../ecosystems/python/workspace.ts'),
  },
  {
    manifest: 'go.mod',
    mayBeWorkspace: (source) => source.has('go.mod') || source.has('go.work'),
    load: () => import('../ecosystems/go/workspace.ts'),
  },
]

/** One ecosystem's claim on a folder. */
export interface Claim extends Package {
  group: Packages
}

/** The claims on each member's folder, the one that speaks for it first. Empty where there is no workspace. */
export async function survey(source: Source): Promise<Map<string, [Claim, ...Claim[]]>> {
  const groups = new Map<Kind, Packages | undefined>()
  for (const kind of KINDS) {
    const below = `/${kind.manifest}`
    if (source.list().some((path) => path.endsWith(below)) && kind.mayBeWorkspace(source)) {
      groups.set(kind, await (await kind.load()).default(source))
    }
  }
  const folders = new Map<string, [Claim, ...Claim[]]>()
  if (![...groups.values()].some((group) => group?.packages.some(({ path }) => path.includes('/')))) return folders

  // The top's own package may belong to another ecosystem than the workspace does.
  for (const kind of KINDS.filter((it) => !groups.has(it) && source.has(it.manifest))) {
    const { default: read } = await kind.load()
    groups.set(kind, await unlessBrokenAsync(() => read(source)))
  }
  const claims = [...groups.values()].flatMap((group) => group?.packages.map((it) => ({ ...it, group })) ?? [])
  for (const claim of claims.sort((a, b) => Number(a.isPrivate) - Number(b.isPrivate))) {
    const folder = posix.dirname(claim.path)
    if (claim.name || folder !== '.') folders.set(folder, [...(folders.get(folder) ?? []), claim])
  }
  return folders
}
