import ecosystem from './manifest.ts'
import { jsonOf, npmWorkspace } from './layout.ts'
import { npmLinks } from './links.ts'
import { NPM_RANGES } from '../shared/range.ts'
import type { Source } from '../../formats/source.ts'
import type { Workspace } from '../shared/workspace.ts'

export default async function npmMembers(source: Source): Promise<Workspace> {
  const workspace = await npmWorkspace('package.json', source)
  const packages = workspace.manifests
    .filter((path) => source.has(path))
    .map((path) => {
      const manifest = ecosystem.read(path, source)
      const isMarked = jsonOf(path, source)?.text('private') === 'true'
      return { ...manifest, isPrivate: isMarked || !manifest.name || (path === workspace.root && !manifest.version) }
    })
  return { ecosystem, dialect: NPM_RANGES, packages, links: () => npmLinks(workspace, source) }
}
