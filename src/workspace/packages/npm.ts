import ecosystem from '../../stamp/ecosystems/npm.ts'
import { jsonOf, npmWorkspace } from '../../stamp/links/npm-workspace.ts'
import { npmLinks } from '../../stamp/links/npm.ts'
import { NPM_RANGES } from '../../stamp/links/range.ts'
import type { Source } from '../../stamp/source.ts'
import type { Packages } from './package.ts'

export default async function npmPackages(source: Source): Promise<Packages> {
  const workspace = await npmWorkspace('package.json', source)
  const packages = workspace.manifests
    .filter((path) => source.has(path))
    .map((path) => {
      const manifest = ecosystem.read(path, source)
      const isMarked = jsonOf(path, source)?.text('private') === 'true'
      return { ...manifest, isPrivate: isMarked || !manifest.name || (path === workspace.root && !manifest.version) }
    })
  return { kind: 'npm', ecosystem, dialect: NPM_RANGES, packages, links: () => npmLinks(workspace, source) }
}
