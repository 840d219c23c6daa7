import { posix } from 'node:path'
import ecosystem from './manifest.ts'
import { readToml } from '../../formats/toml.ts'
import { cargoLinks, withPathDependencies } from './links.ts'
import { membersOf } from '../shared/members.ts'
import { CARGO_RANGES } from '../shared/range.ts'
import type { Source } from '../../formats/source.ts'
import type { MemberManifest, Workspace } from '../shared/workspace.ts'

const ROOT = 'Cargo.toml'

export default function cargoWorkspace(source: Source): Workspace {
  const workspace = source.parse(ROOT, readToml).get('workspace')
  const isUnder = (key: string, path: string) =>
    workspace?.texts(key, '*').some((folder) => path.startsWith(posix.join(folder, '/')))
  // To Cargo, `exclude` holds folders and not globs, and a member that is listed by name outweighs it.
  const isMember = (path: string) =>
    !path.startsWith('../') && (!isUnder('exclude', path) || isUnder('members', path) === true)
  const listed = membersOf(ROOT, workspace?.texts('members', '*') ?? [], source).filter(isMember)
  const paths = workspace ? withPathDependencies([ROOT, ...listed], source, isMember) : [ROOT]

  const packages = paths.flatMap((path): MemberManifest[] => {
    const table = source.parse(path, readToml).get('package')
    if (!table) return []
    const inherits = (key: string) => table.text(key, 'workspace') === 'true'
    const publish = (inherits('publish') ? workspace?.get('package') : table)?.get('publish')
    const isMarked = publish?.isList ? publish.keys().length === 0 : publish?.field?.value === 'false'
    const { fields, version, ...manifest } = ecosystem.read(path, source)
    // The top crate's manifest also holds the shared version, which is not its own unless it says so.
    const own = table.get('version') ? { version, fields: fields.slice(0, 1) } : { fields: [] }
    return [{ ...manifest, ...own, isPrivate: isMarked || !own.version, inheritsVersion: inherits('version') }]
  })
  const links = () => paths.flatMap((path) => cargoLinks(path, source))
  return { ecosystem, dialect: CARGO_RANGES, resolvesDevRanges: true, packages, links }
}
