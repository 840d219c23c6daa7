import { posix } from 'node:path'
import ecosystem, { majorOf, moduleIn } from './manifest.ts'
import { fieldAt, writing, type Field } from '../../formats/field.ts'
import type { Link } from '../shared/link.ts'
import type { Source } from '../../formats/source.ts'
import type { MemberManifest, Workspace } from '../shared/workspace.ts'

const IGNORED = /(?:^|\/)(?:testdata|vendor|node_modules|[._][^/]*)\//
const PRIVATE = /(?:^|\/)(?:examples?|samples?|internal|tools|hack|tests?|e2e|benchmarks?)\//
const REQUIREMENT = /^[ \t]*(?:require[ \t]+)?"?([^\s"]+)"?[ \t]+v(\d\S*)[ \t]*(?:$|\/\/)/dgm
const EXCLUSIONS = /^exclude[ \t]*\([^)]*\)/gm
const LOCAL_REPLACEMENT = /^[ \t]*(?:replace[ \t]+)?"?([^\s"]+)"?[ \t]+=>[ \t]+"?\./gm

export default function goWorkspace(source: Source): Workspace {
  const paths = source.list().filter((path) => (path === 'go.mod' || path.endsWith('/go.mod')) && !IGNORED.test(path))
  const packages = paths.flatMap((path): MemberManifest[] => {
    const manifest = ecosystem.read(path, source)
    if (!manifest) return []
    // A folder such as v2 holds a major version of the module above it, whose name it takes unless both are there.
    const owner = path.replace(/(^|\/)v(?:[2-9]|[1-9]\d+)\/go\.mod$/, '$1go.mod')
    const namesake = source.has(owner) ? path : owner
    const name = namesake === 'go.mod' ? manifest.name : posix.dirname(namesake)
    return [{ ...manifest, name, isPrivate: PRIVATE.test(path) }]
  })

  const byModule = new Map(packages.map(({ path }) => [moduleIn(path, source)?.value, path]))
  const requirements = paths.flatMap((from) => {
    const text = source.text(from).replace(EXCLUSIONS, (block) => ' '.repeat(block.length))
    return [...text.matchAll(REQUIREMENT)].flatMap(({ 1: module = '', 2: version = '', indices }) => {
      const to = byModule.get(module)
      return to ? [{ from, to, module, field: fieldAt(from, indices?.[2]?.[0] ?? 0, version) }] : []
    })
  })
  const links = () => requirements.map(({ from, to }): Link => ({ from, to, kind: 'plain', range: '' }))

  /** go.sum cannot hold the hash of a release that is not out, so a requirement moves only where none needs one. */
  function follow(path: string, version: string, previous?: string): Field[] {
    const users = requirements.filter(({ to }) => to === path)
    const isLocal = users.every(({ from, module }) => source.parse(from, replacedByFolders).has(module))
    // A module that is only ever built with its replacement often asks for v0.0.0.
    const isReal = ({ value }: Field) => !value.startsWith('0.0.0') && majorOf(value) === majorOf(version)
    // One that the last release left behind is the lowest version that will do.
    const isDue = (field: Field) => isReal(field) && field.value === (previous ?? field.value)
    return isLocal ? users.flatMap(({ field }) => (isDue(field) ? writing(field, version) : [])) : []
  }
  return { ecosystem, packages, links, follow }
}

function replacedByFolders(_path: string, text: string): Set<string | undefined> {
  return new Set([...text.matchAll(LOCAL_REPLACEMENT)].map(([, module]) => module))
}
