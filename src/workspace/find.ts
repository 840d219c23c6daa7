import { posix } from 'node:path'
import type { Files } from '../common/files.ts'
import type { Link } from '../ecosystems/shared/link.ts'
import { Source } from '../formats/source.ts'
import { withoutV } from '../version/spelling.ts'
import type { Member, Need } from './member.ts'
import { survey, type Claim } from './survey.ts'

/** The packages of the workspaces at the top of `files`, by path. Empty where none lies below the top. */
export async function findMembers(files: Files): Promise<Member[]> {
  const folders = await survey(new Source({ files, path: '.' }))
  const claims = new Map([...folders.values()].flat().map((claim) => [claim.path, claim]))
  const needs = new Map([...folders.keys()].map((folder): [string, Need[]] => [folder, []]))
  for (const group of new Set([...claims.values()].map((claim) => claim.group))) {
    for (const link of group.links()) {
      const target = claims.get(link.to)
      const need = target && needOf(link, target)
      const folder = link.from && posix.dirname(link.from)
      if (need && folder && folder !== need.path) needs.get(folder)?.push(need)
    }
  }
  return [...folders]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, [{ name = path, kind, version, inheritsVersion, isPrivate }]]) => ({
      name,
      path,
      ecosystem: kind.name,
      ...(version !== undefined && { version }),
      ...(inheritsVersion && { inheritsVersion }),
      ...(isPrivate && { isPrivate }),
      needs: needs.get(path) ?? [],
    }))
}

function needOf({ range, kind }: Link, { path, version, group }: Claim): Need | undefined {
  const { dialect, ecosystem, resolvesDevRanges } = group
  const fits = (it: string) => dialect?.fits(range, ecosystem.spelling?.of(withoutV(it)) ?? it) ?? true
  // Such a range means a release from the registry.
  if (version !== undefined && !fits(version)) return undefined
  const isDev = kind === 'dev'
  return { path: posix.dirname(path), isDev, ...(isDev && resolvesDevRanges && range && { comesFirst: true }), fits }
}
