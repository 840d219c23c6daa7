import { fieldAt, type Field } from '../field.ts'
import { readTomlLock } from '../formats/toml-lock.ts'
import { readToml } from '../formats/toml.ts'
import { manifestOf, type Ecosystem, type Manifest } from '../manifest.ts'
import { following } from '../requirement.ts'
import { whySetAside } from '../set-aside.ts'
import { unlessBroken, type Source } from '../source.ts'
import { SEMVER } from '../spellings.ts'
import { membersOf } from '../workspace.ts'

const KINDS = ['dependencies', 'dev-dependencies', 'build-dependencies']
const TABLES = [
  ...KINDS.flatMap((kind) => [[kind], ['target', '*', kind]]),
  ['workspace', 'dependencies'],
  ['patch', '*'],
]

export default {
  language: 'rust',
  spelling: SEMVER,
  read,
  references(stamped, source) {
    const crates = cratesAround(stamped, source)
    // A crate that inherits its version moves with the workspace, whether or not it was chosen.
    const place = ({ fields: [field] }: Manifest) => field && `${field.start} ${field.path}`
    const places = new Set(stamped.flatMap(({ fields }) => fields.map(({ start, path }) => `${start} ${path}`)))
    const moving = crates.filter((crate) => places.has(place(crate) ?? ''))
    const versions = new Map(moving.map(({ path, version }) => [path, version]))
    const locks = new Set(crates.flatMap(({ path }) => source.upwards(path, 'Cargo.lock').slice(0, 1)))
    return [
      ...crates.flatMap(({ path }) => pathDependencies(path, versions, source)),
      ...[...locks].flatMap((lock) => lockEntries(lock, new Set(moving.map(({ name }) => name)), source)),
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

function workspaceOf(path: string, source: Source): string | undefined {
  const named = source.parse(path, readToml).text('package', 'workspace')
  if (named !== undefined) return source.beside(path, named, 'Cargo.toml')
  return source
    .upwards(path, 'Cargo.toml')
    .find((it) => unlessBroken(() => source.parse(it, readToml).get('workspace')))
}

/** The project's crates, and every member of their workspaces. */
function cratesAround(stamped: readonly Manifest[], source: Source): Manifest[] {
  const roots = new Set(stamped.flatMap(({ path }) => workspaceOf(path, source) ?? []))
  const paths = new Set([
    ...stamped.map(({ path }) => path),
    ...source.list().filter((path) => path.endsWith('/Cargo.toml') && !whySetAside(path)),
    ...roots,
    ...[...roots].flatMap((it) => membersOf(it, source.parse(it, readToml).texts('workspace', 'members', '*'), source)),
  ])
  // A path dependency is a member without being listed. A Set's loop also visits what is added to it.
  for (const path of paths) {
    for (const { crate } of unlessBroken(() => dependenciesOf(path, source)) ?? [])
      if (source.has(crate)) paths.add(crate)
  }
  return [...paths].flatMap((path) => unlessBroken(() => read(path, source)) ?? [])
}

function dependenciesOf(path: string, source: Source): { crate: string; requirement?: Field }[] {
  return TABLES.flatMap((table) => source.parse(path, readToml).all(...table, '*')).flatMap((dependency) => {
    const folder = dependency.text('path')
    return folder ? [{ crate: source.beside(path, folder, 'Cargo.toml'), requirement: dependency.at('version') }] : []
  })
}

function pathDependencies(path: string, versions: Map<string, string | undefined>, source: Source): Field[] {
  return dependenciesOf(path, source).flatMap(({ crate, requirement }) => {
    const old = versions.get(crate)
    return old ? following(requirement, old, { bare: '^' }) : []
  })
}

function lockEntries(lock: string, names: Set<string | undefined>, source: Source): Field[] {
  const own = source.parse(lock, readTomlLock).filter((it) => it.source === undefined && names.has(it.name))
  // Where two crates share a name, their users are listed as needing "name version".
  const labels = new Set(own.map(({ name, version }) => `${name} ${version?.value ?? ''}`))
  const uses = [...source.text(lock).matchAll(/"([\w-]+ )(\d[\w.+-]*)"/g)]
    .filter(([whole]) => labels.has(whole.slice(1, -1)))
    .map(({ index, 1: name = '', 2: version = '' }) => fieldAt(lock, index + 1 + name.length, version))
  return [...own.flatMap(({ version }) => version ?? []), ...uses]
}
