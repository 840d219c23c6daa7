import { matchFields, type Field } from '../field.ts'
import { readTomlLock } from '../formats/toml-lock.ts'
import { readToml } from '../formats/toml.ts'
import type { Tree } from '../formats/tree.ts'
import { manifestOf, type Ecosystem } from '../manifest.ts'
import type { Source } from '../source.ts'
import { assigned, attributeVersion, moduleVersion, PYTHON } from './python-module.ts'
import { wholeFile } from './version-file.ts'

const REQUIREMENTS = [
  ['project', 'dependencies'],
  ['project', 'optional-dependencies', '*'],
  ['dependency-groups', '*'],
]

const normalised = (name = '') => name.toLowerCase().replace(/[-_.]+/g, '-')

export default {
  ...PYTHON,
  read(path, source) {
    const toml = source.parse(path, readToml)
    const isWorkspace = toml.get('tool', 'uv', 'workspace') !== undefined
    const name = toml.text('project', 'name') ?? toml.text('tool', 'poetry', 'name')
    if (name === undefined && !isWorkspace) return undefined
    const isDynamic = toml.texts('project', 'dynamic', '*').includes('version')
    const own = toml.at('project', 'version') ?? toml.at('tool', 'poetry', 'version')
    const version = own ?? (isDynamic ? dynamicVersion(path, toml, name ?? '', source) : undefined)
    // Tools that bump the version keep a copy of it.
    const copies = version && [
      toml.at('tool', 'poetry', 'version'),
      toml.at('tool', 'commitizen', 'version'),
      toml.at('tool', 'bumpversion', 'current_version'),
    ]
    return { ...manifestOf(path, name, version, ...(copies ?? [])), isWorkspace }
  },
  references(stamped, source) {
    const versions = new Map(stamped.map(({ name, version }) => [normalised(name), version]))
    const locks = new Set(stamped.flatMap(({ path }) => source.upwards(path, 'uv.lock')))
    return [...locks].flatMap((lock) =>
      source.parse(lock, readTomlLock).flatMap(({ name, version, source: origin = '' }) => {
        const folder = /\b(?:editable|virtual|directory) *= *"([^"]*)"/.exec(origin)?.[1]
        if (folder === undefined) return []
        const pins = pinsIn(source.beside(lock, folder, 'pyproject.toml'), versions, source)
        return version && versions.has(name) ? [version, ...pins] : pins
      }),
    )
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

/** Where one member of a uv workspace asks for exactly the old version of another. */
function pinsIn(path: string, versions: Map<string, string | undefined>, source: Source): Field[] {
  const toml = source.parse(path, readToml)
  return REQUIREMENTS.flatMap((keys) => toml.all(...keys, '*')).flatMap(({ field }) => {
    if (!field) return []
    const old = versions.get(normalised(/^[\w.-]+/.exec(field.value)?.[0]))
    const pins = matchFields(path, field.value, /^[\w.-]+(?:\[[^\]]*\])? *== *([\w.+!]+)/dg, field.start)
    return pins.filter(({ value }) => value === old)
  })
}
