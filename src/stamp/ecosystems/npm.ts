import { warning } from '../../common/problem.ts'
import type { Field } from '../field.ts'
import { readJson } from '../formats/json.ts'
import type { Tree } from '../formats/tree.ts'
import { manifestOf, type Ecosystem, type Manifest } from '../manifest.ts'
import { following } from '../requirement.ts'
import { whySetAside } from '../set-aside.ts'
import { unlessBroken, type Source } from '../source.ts'
import { SEMVER } from '../spellings.ts'
import { membersOf } from '../workspace.ts'

const LOCKS = ['package-lock.json', 'npm-shrinkwrap.json']
const DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies']

export default {
  language: 'javascript',
  spelling: SEMVER,
  read(path, source) {
    const json = source.parse(path, readJson)
    const manifest = manifestOf(path, json.text('name'), json.at('version'))
    const isAuxiliary = json.text('private') === 'true' || !manifest.version
    return { ...manifest, isAuxiliary, isWorkspace: workspaceGlobs(path, source).length > 0 }
  },
  references(stamped, source) {
    const roots = new Set(stamped.flatMap(({ path }) => source.upwards(path, 'package.json')))
    return [
      ...stamped.flatMap(({ path }) => lockEntries(path, source)),
      ...[...roots].flatMap((root) => requirementsIn(root, stamped, source)),
    ]
  },
  check({ path, name, version }, _release, source) {
    if (!name || !version) return []
    // These two record the range by which one member asks for another.
    return ['pnpm-lock.yaml', 'yarn.lock']
      .flatMap((lock) => source.upwards(path, lock))
      .filter((lock) => source.parse(lock, linkedByVersion).has(`${name}@${version}`))
      .map((lock) => {
        const help = 'Refresh it in the release, or ask for members of the workspace with workspace:^ or workspace:*.'
        return warning('stale-lock', `${lock} asks for a member of the workspace by its old version.`, help, {
          file: lock,
        })
      })
  },
} satisfies Ecosystem

function workspaceGlobs(path: string, source: Source): string[] {
  if (source.has(source.beside(path, 'pnpm-workspace.yaml'))) return ['**', '!../**']
  const json = unlessBroken(() => source.parse(path, readJson))
  return [...(json?.texts('workspaces', '*') ?? []), ...(json?.texts('workspaces', 'packages', '*') ?? [])]
}

function lockEntries(path: string, source: Source): Field[] {
  return LOCKS.flatMap((name) => source.upwards(path, name)).flatMap((lock) => {
    const folder = source.between(lock, path)
    const json = folder ? unlessBroken(() => source.parse(lock, readJson)) : source.parse(lock, readJson)
    return [folder ? undefined : json?.at('version'), json?.at('packages', folder, 'version')].flatMap((it) => it ?? [])
  })
}

/** Left as they are, these ranges would make npm fetch the old version in place of linking the member. */
function requirementsIn(root: string, stamped: readonly Manifest[], source: Source): Field[] {
  const globs = workspaceGlobs(root, source)
  if (globs.length === 0) return []
  const members = new Set(membersOf(root, globs, source).filter((path) => globs[0] !== '**' || !whySetAside(path)))
  const moving = new Map(stamped.filter(({ path }) => members.has(path)).map(({ name, version }) => [name, version]))
  if (moving.size === 0) return []

  const ranges = (json: Tree | undefined) =>
    DEPENDENCIES.flatMap((kind) =>
      (json?.get(kind)?.keys() ?? []).flatMap((name) => {
        const old = moving.get(name)
        return old ? following(json?.at(kind, name), old, { isLoose: kind === 'peerDependencies' }) : []
      }),
    )
  const locks = LOCKS.map((name) => source.beside(root, name)).filter((lock) => source.has(lock))
  return [root, ...members].flatMap((path) => [
    ...ranges(unlessBroken(() => source.parse(path, readJson))),
    ...locks.flatMap((lock) => ranges(source.parse(lock, readJson).get('packages', source.between(root, path)))),
  ])
}

/** `name@version` for each member that pnpm or Yarn has linked by a range that names a version. */
function linkedByVersion(_path: string, text: string): Set<string> {
  const pnpm = /^ +'?([^\s':]+)'?:\r?\n +specifier: (?:workspace:)?[~^]?(\d\S*)\r?\n +version: link:/gm
  const yarn = /^"(@?[^\s@]+)@(?:npm|workspace):[~^]?(\d[^\s,]*), (?=.*@workspace:)/gm
  return new Set([...text.matchAll(pnpm), ...text.matchAll(yarn)].map((match) => match.slice(1).join('@')))
}
