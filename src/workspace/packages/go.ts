import { posix } from 'node:path'
import ecosystem, { moduleIn } from '../../stamp/ecosystems/go.ts'
import type { Link } from '../../stamp/links/link.ts'
import type { Source } from '../../stamp/source.ts'
import type { Package, Packages } from './package.ts'

const IGNORED = /(?:^|\/)(?:testdata|vendor|node_modules|[._][^/]*)\//
const PRIVATE = /(?:^|\/)(?:examples?|samples?|internal|tools|hack|tests?|e2e|benchmarks?)\//

export default function goPackages(source: Source): Packages {
  const paths = source.list().filter((path) => (path === 'go.mod' || path.endsWith('/go.mod')) && !IGNORED.test(path))
  const packages = paths.flatMap((path): Package[] => {
    const manifest = ecosystem.read(path, source)
    if (!manifest) return []
    // A folder such as v2 holds a major version of the module above it, and shares that module's tags.
    const owner = path.replace(/(^|\/)v(?:[2-9]|[1-9]\d+)\/go\.mod$/, '$1go.mod')
    if (owner !== path && source.has(owner)) return []
    const name = owner === 'go.mod' ? manifest.name : posix.dirname(owner)
    return [{ ...manifest, name, isPrivate: PRIVATE.test(path) }]
  })

  function links(): Link[] {
    const byModule = new Map(packages.map(({ path }) => [moduleIn(path, source)?.value, path]))
    return packages.flatMap(({ path: from }) =>
      [...source.text(from).matchAll(/^[ \t]*(?:require[ \t]+)?"?([^\s"]+)"?[ \t]+v\d\S*[ \t]*(?:$|\/\/)/gm)].flatMap(
        ([, module]): Link[] => {
          const to = byModule.get(module)
          return to ? [{ from, to, kind: 'plain', range: '' }] : []
        },
      ),
    )
  }
  return { kind: 'go', ecosystem, packages, links }
}
