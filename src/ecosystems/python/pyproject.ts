import { writing, type Field } from '../../formats/field.ts'
import { readTomlLock } from '../../formats/toml-lock.ts'
import { readToml } from '../../formats/toml.ts'
import type { Tree } from '../../formats/tree.ts'
import { rewriteRanges, writingAll } from '../shared/link.ts'
import { membersOf } from '../shared/members.ts'
import { manifestOf, type Ecosystem } from '../shared/manifest.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'
import { normalisedName } from '../shared/spellings.ts'
import { assigned, attributeVersion, moduleVersion, PYTHON } from './module.ts'
import { wholeFile } from '../version-file.ts'

export default {
  ...PYTHON,
  read(path, source) {
    const toml = source.parse(path, readToml)
    const isWorkspace = toml.get('tool', 'uv', 'workspace') !== undefined
    const name = toml.text('project', 'name') ?? toml.text('tool', 'poetry', 'name')
    const own = toml.at('project', 'version') ?? toml.at('tool', 'poetry', 'version')
    if (name === undefined && !own && !isWorkspace) return undefined
    const isDynamic = toml.texts('project', 'dynamic', '*').includes('version')
    const version = own ?? (isDynamic ? dynamicVersion(path, toml, name ?? '', source) : undefined)
    // Tools that bump the version keep a copy of it.
    const copies = version && [
      toml.at('tool', 'poetry', 'version'),
      toml.at('tool', 'commitizen', 'version'),
      toml.at('tool', 'bumpversion', 'current_version'),
    ]
    return { ...manifestOf(path, name, version, ...(copies ?? [])), isWorkspace }
  },
  async references(stamped, source, moves) {
    const above = (name: string) => [...new Set(stamped.flatMap(({ path }) => source.upwards(path, name)))]
    const locked = above('uv.lock').flatMap((lock) =>
      source.parse(lock, readTomlLock).flatMap(({ name, version, source: origin = '' }) => {
        const folder = /\b(?:editable|virtual|directory) *= *"([^"]*)"/.exec(origin)?.[1]
        return folder === undefined ? [] : [{ name, version, path: source.beside(lock, folder, 'pyproject.toml') }]
      }),
    )
    const byName = new Map(stamped.map(({ name, path }) => [normalisedName(name), moves.versions.get(path)?.to]))
    const entries = locked.flatMap(({ name, version }) => writing(version, byName.get(name)))

    const members = above('pyproject.toml').flatMap((root) => {
      const below = unlessBroken(() => uvMembers(root, source)) ?? []
      return below.length > 0 ? [root, ...below] : []
    })
    const projects = [...new Set([...members, ...locked.map(({ path }) => path)])]
    if (projects.length < 2) return entries
    const { PYTHON_RANGES, pythonLinks } = await import('./links.ts')
    return [...entries, ...writingAll(rewriteRanges(pythonLinks(projects, source), PYTHON_RANGES, moves))]
  },
} satisfies Ecosystem

function dynamicVersion(path: string, toml: Tree, name: string, source: Source): Field | undefined {
  const setuptools = toml.get('tool', 'setuptools', 'dynamic', 'version')
  const attribute = setuptools?.text('attr')
  if (attribute) return attributeVersion(path, attribute, source)
  const file =
    toml.text('tool', 'hatch', 'version', 'path') ??
    toml.text('tool', 'pdm', 'version', 'path') ??
    setuptools?.text('file') ??
    setuptools?.text('file', '0')
  if (!file) return moduleVersion(path, toml.text('tool', 'flit', 'module', 'name') ?? name, source)
  const target = source.beside(path, file)
  return assigned(target, source) ?? wholeFile(target, source)
}

export function uvMembers(root: string, source: Source): string[] {
  const workspace = source.parse(root, readToml).get('tool', 'uv', 'workspace')
  const exclusions = workspace?.texts('exclude', '*').map((glob) => `!${glob}`) ?? []
  return membersOf(root, [...(workspace?.texts('members', '*') ?? []), ...exclusions], source)
}
