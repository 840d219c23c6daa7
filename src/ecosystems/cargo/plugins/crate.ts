import { posix } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import { fail } from '../../../common/problem.ts'
import { Source } from '../../../formats/source.ts'
import { readToml } from '../../../formats/toml.ts'
import type { Tree } from '../../../formats/tree.ts'
import { SEMVER } from '../../shared/spellings.ts'
import { workspaceOf } from '../links.ts'

export interface Crate {
  name: string
  /** The release's version, as Cargo has it, without build metadata. */
  version: string
  /** Its Cargo.toml, from the project's folder. */
  file: string
  /** The folder of its workspace, or else its own, from the project's. Cargo runs there. */
  top: string
  /** The registries that its `publish` allows. Undefined for any. */
  allowed?: string[]
  /** A key of `[package]`, which it may inherit. */
  field(key: string): Tree | undefined
  /** Each has a `range` unless it is only a path or a git URL. */
  dependencies(): { name: string; range?: string; registry?: string }[]
}

const KINDS = ['dependencies', 'build-dependencies', 'dev-dependencies']

export const withoutBuild = (version: string) => version.replace(/\+.*/, '')

/** The crates in these folders, in their order. */
export function cratesIn(release: ReleaseContext, folders: readonly string[]): Crate[] {
  const source = new Source(release)
  return folders.flatMap((folder) => {
    const file = posix.join(folder, 'Cargo.toml')
    const toml = source.parse(file, readToml)
    const name = toml.text('package', 'name')
    if (name === undefined) return []
    const version = SEMVER.of(release.version)
    if (version === undefined)
      fail('crates-package', `Cargo has no spelling of ${release.version}.`, SEMVER.help ?? '', { file })

    const root = rootOf(file, source)
    const workspace = source.parse(root, readToml).get('workspace')
    const inherits = (own?: Tree) => own?.text('workspace') === 'true'
    const field = (key: string) =>
      inherits(toml.get('package', key)) ? workspace?.get('package', key) : toml.get('package', key)
    const dependencies = () =>
      KINDS.flatMap((kind) =>
        [...toml.all(kind), ...toml.all('target', '*', kind)].flatMap((table) =>
          table.keys().map((key) => {
            const entry = inherits(table.get(key)) ? workspace?.get('dependencies', key) : table.get(key)
            const range = entry?.field?.value ?? entry?.text('version')
            return { name: entry?.text('package') ?? key, range, registry: entry?.text('registry') }
          }),
        ),
      )
    const publish = field('publish')
    const isPrivate = publish?.field?.value === 'false' || !field('version')
    const allowed = isPrivate ? [] : publish?.isList ? publish.texts('*') : undefined
    return { name, version: withoutBuild(version), file, top: posix.dirname(root), allowed, field, dependencies }
  })
}

/** The manifest of the workspace that has this crate as a member, or else its own. */
function rootOf(file: string, source: Source): string {
  const root = workspaceOf(file, source) ?? file
  const isUnder = (key: string) =>
    source
      .parse(root, readToml)
      .texts('workspace', key, '*')
      .some((folder) => `${source.between(root, file)}/`.startsWith(posix.join(folder, '/')))
  return isUnder('exclude') && !isUnder('members') ? file : root
}
