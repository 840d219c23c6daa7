import { posix } from 'node:path'
import { WORKSPACE_KINDS, type WorkspaceKind } from '../ecosystems/table.ts'
import { unlessBrokenAsync, type Source } from '../formats/source.ts'
import type { MemberManifest, Workspace } from '../ecosystems/shared/workspace.ts'

/** One ecosystem's claim on a folder. */
export interface Claim extends MemberManifest {
  kind: WorkspaceKind
  group: Workspace
}

/** The claims on each member's folder, the one that speaks for it first. Empty where there is no workspace. */
export async function survey(source: Source): Promise<Map<string, [Claim, ...Claim[]]>> {
  const groups = new Map<WorkspaceKind, Workspace | undefined>()
  for (const kind of WORKSPACE_KINDS) {
    const below = `/${kind.manifest}`
    const { text, files = [] } = kind.signs
    const hasSign = () => files.some((it) => source.has(it)) || (text && source.text(kind.manifest).includes(text))
    if (source.list().some((path) => path.endsWith(below)) && hasSign()) {
      groups.set(kind, await (await kind.load()).default(source))
    }
  }
  const folders = new Map<string, [Claim, ...Claim[]]>()
  if (![...groups.values()].some((group) => group?.packages.some(({ path }) => path.includes('/')))) return folders

  // The top's own package may belong to another ecosystem than the workspace does.
  for (const kind of WORKSPACE_KINDS.filter((it) => !groups.has(it) && source.has(it.manifest))) {
    const { default: read } = await kind.load()
    groups.set(kind, await unlessBrokenAsync(() => read(source)))
  }
  const claims = [...groups].flatMap(([kind, group]) => group?.packages.map((it) => ({ ...it, kind, group })) ?? [])
  for (const claim of claims.sort((a, b) => Number(a.isPrivate) - Number(b.isPrivate))) {
    const folder = posix.dirname(claim.path)
    if (claim.name || folder !== '.') folders.set(folder, [...(folders.get(folder) ?? []), claim])
  }
  return folders
}
