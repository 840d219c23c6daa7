import { fieldAt, writing, type Field } from '../../formats/field.ts'
import { readTomlLock } from '../../formats/toml-lock.ts'
import { readToml } from '../../formats/toml.ts'
import { cargoLinks, withPathDependencies, workspaceOf } from './links.ts'
import { rewriteRanges, writingAll } from '../shared/link.ts'
import { membersOf } from '../shared/members.ts'
import { CARGO_RANGES } from '../shared/range.ts'
import { manifestOf, type Ecosystem, type Manifest, type Move } from '../shared/manifest.ts'
import { whySetAside } from '../shared/set-aside.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'
import { SEMVER } from '../shared/spellings.ts'

export default {
  language: 'rust',
  spelling: SEMVER,
  read,
  references(stamped, source, moves) {
    const crates = cratesAround(stamped, source)
    // A crate that inherits its version moves with the workspace, whether or not it was chosen.
    const placeOf = (field?: Field) => field && `${field.start} ${field.path}`
    const byPlace = new Map(
      stamped.flatMap(({ path, fields }) => fields.map((field) => [placeOf(field), moves.versions.get(path)] as const)),
    )
    const moving = crates.flatMap(({ path, name, fields }) => {
      const move = byPlace.get(placeOf(fields[0]))
      return move ? [{ path, name, move }] : []
    })
    const versions = new Map(moving.map(({ path, move }) => [path, move]))
    const links = crates.flatMap(({ path }) => cargoLinks(path, source))
    const locks = new Set(crates.flatMap(({ path }) => source.upwards(path, 'Cargo.lock').slice(0, 1)))
    const byName = new Map(moving.map(({ name, move }) => [name, move]))
    // The lock of some crate on the side, such as a fuzzer, follows only where it has kept up.
    const own = new Set(moving.flatMap(({ path }) => source.upwards(path, 'Cargo.lock').slice(0, 1)))
    const olds = new Set(moving.map(({ move }) => move.from))
    const isKept = (lock: string, { value }: Field) => own.has(lock) || olds.has(value)
    return [
      ...writingAll(rewriteRanges(links, CARGO_RANGES, { ...moves, versions })),
      ...[...locks].flatMap((lock) => lockEntries(lock, byName, source).filter((field) => isKept(lock, field))),
    ]
  },
} satisfies Ecosystem

function read(path: string, source: Source): Manifest {
  const toml = source.parse(path, readToml)
  const root = toml.text('package', 'version', 'workspace') === 'true' ? workspaceOf(path, source) : undefined
  const shared = source.parse(root ?? path, readToml).at('workspace', 'package', 'version')
  const manifest = manifestOf(path, toml.text('package', 'name'), toml.at('package', 'version'), shared)
  return { ...manifest, isWorkspace: toml.get('workspace') !== undefined }
}

/** The project's crates, and every member of their workspaces. */
function cratesAround(stamped: readonly Manifest[], source: Source): Manifest[] {
  const roots = new Set(stamped.flatMap(({ path }) => workspaceOf(path, source) ?? []))
  const paths = [
    ...stamped.map(({ path }) => path),
    ...source.list().filter((path) => path.endsWith('/Cargo.toml') && !whySetAside(path)),
    ...roots,
    ...[...roots].flatMap((it) => membersOf(it, source.parse(it, readToml).texts('workspace', 'members', '*'), source)),
  ]
  return withPathDependencies(paths, source).flatMap((path) => unlessBroken(() => read(path, source)) ?? [])
}

function lockEntries(lock: string, byName: Map<string | undefined, Move>, source: Source): Field[] {
  const own = source.parse(lock, readTomlLock).filter((it) => it.source === undefined && byName.has(it.name))
  // Where two crates share a name, their users are listed as needing "name version".
  const labels = new Set(own.map(({ name, version }) => `${name} ${version?.value ?? ''}`))
  const uses = [...source.text(lock).matchAll(/"([\w-]+) (\d[\w.+-]*)"/g)]
    .filter(([whole]) => labels.has(whole.slice(1, -1)))
    .map(({ index, 1: name = '', 2: old = '' }) => ({ name, version: fieldAt(lock, index + name.length + 2, old) }))
  return [...own, ...uses].flatMap(({ name, version }) => writing(version, byName.get(name)?.to))
}
