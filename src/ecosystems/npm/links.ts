import validRange from 'semver/ranges/valid.js'
import type { Field } from '../../formats/field.ts'
import { readYamlLock } from '../../formats/yaml-lock.ts'
import type { Source } from '../../formats/source.ts'
import type { Link } from '../shared/link.ts'
import { catalogOf, jsonOf, NPM_LOCKS, type NpmWorkspace } from './layout.ts'

export const SECTIONS = {
  dependencies: 'plain',
  optionalDependencies: 'plain',
  devDependencies: 'dev',
  peerDependencies: 'peer',
} as const

export interface NpmLink extends Link {
  /** The name under which it is asked for. */
  key: string
  section?: string
  /** The name of the catalog that holds the range. */
  catalog?: string
}

/** Makes a reader of what a specifier asks for, where that is one of the workspace's packages. */
export function specifierReader({ root, manifests }: NpmWorkspace, source: Source) {
  const byName = new Map(manifests.map((path) => [jsonOf(path, source)?.text('name'), path]))
  const known = new Set(manifests)
  const inFolder = (from: string, folder: string) =>
    [from, root].map((base) => source.beside(base, folder, 'package.json')).find((path) => known.has(path))

  return (from: string, key: string, specifier: string) => {
    const [, protocol, rest = ''] = /^(?:(workspace|npm|file|link|portal):)?(.*)$/s.exec(specifier) ?? []
    if (protocol && protocol !== 'workspace' && protocol !== 'npm') {
      const to = inFolder(from, rest)
      return to === undefined ? undefined : { to, range: '', isWritten: false }
    }
    const [, name = key, range = rest] = (protocol && /^(@?[^@]+)@(.*)$/.exec(rest)) || []
    const isOperator = protocol === 'workspace' && /^[*^~]?$/.test(range)
    const isRange = !isOperator && validRange(range) !== null
    const to = isOperator || isRange ? byName.get(name) : protocol && (inFolder(from, rest) ?? byName.get(rest))
    if (!to) return undefined
    if (isRange) return { to, range, isWritten: true }
    const version = protocol === 'workspace' && jsonOf(to, source)?.text('version')
    return { to, range: version ? (isOperator ? range.replace('*', '') : '') + version : '', isWritten: false }
  }
}

export function npmLinks(workspace: NpmWorkspace, source: Source): NpmLink[] {
  const { root, manifests, settings } = workspace
  const read = specifierReader(workspace, source)
  const linkAt = (field: Field | undefined, use: Omit<NpmLink, 'to' | 'range'>): NpmLink[] => {
    const target = field && read(use.from ?? root, use.key, field.value)
    return target ? [{ ...use, to: target.to, range: target.range, field: target.isWritten ? field : undefined }] : []
  }

  const used = manifests.flatMap((from) =>
    Object.entries(SECTIONS).flatMap(([section, kind]) => {
      const table = jsonOf(from, source)?.get(section)
      return (table?.keys() ?? []).flatMap((key) => {
        const own = table?.at(key)
        const field = own?.value.startsWith('catalog:') ? catalogOf(workspace, own.value)?.at(key) : own
        return linkAt(field, { from, key, section, kind })
      })
    }),
  )
  const listed = ['default', ...(settings?.get('catalogs')?.keys() ?? [])].flatMap((catalog) => {
    const table = catalogOf(workspace, `catalog:${catalog}`)
    return (table?.keys() ?? []).flatMap((key) => linkAt(table?.at(key), { key, catalog, kind: 'dev' }))
  })
  const fetched = new Set(used.filter((link) => isFetched(link, root, source)).map(({ field }) => field))
  return [...used, ...listed].filter(({ field }) => !fetched.has(field))
}

/** Whether a lock file takes the package from the registry. Such a range cannot move before the release is out. */
function isFetched({ from = '', key, field, kind }: NpmLink, root: string, source: Source): boolean {
  if (!field || kind === 'peer' || field.value.startsWith('workspace:')) return false
  const folder = source.between(root, from)
  const lock = (name: string) => source.parse(source.beside(root, name), readYamlLock)

  const versions = lock('pnpm-lock.yaml').all('importers', folder || '.', '*', key, 'version')
  if (versions.some((it) => !/link:|file:/.test(it.field?.value ?? ''))) return true
  const descriptors = source.parse(source.beside(root, 'yarn.lock'), fetchedByYarn)
  if (descriptors.has(`${key}@${field.value}`) || descriptors.has(`${key}@npm:${field.value}`)) return true
  // npm links every member that fits, but never one under another name.
  return field.value.startsWith('npm:') && NPM_LOCKS.some((name) => source.has(source.beside(root, name)))
}

function fetchedByYarn(_path: string, text: string): Set<string> {
  const headers = text.match(/^[^\s#].*/gm)?.filter((header) => !header.includes('@workspace:')) ?? []
  return new Set(headers.flatMap((header) => header.replace(/^\? |"|:$/g, '').split(', ')))
}
