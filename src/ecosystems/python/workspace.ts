import ecosystem, { uvMembers } from './pyproject.ts'
import { readToml } from '../../formats/toml.ts'
import { PYTHON_RANGES, pythonLinks } from './links.ts'
import type { Source } from '../../formats/source.ts'
import type { MemberManifest, Workspace } from '../shared/workspace.ts'

const ROOT = 'pyproject.toml'

export default function pythonWorkspace(source: Source): Workspace {
  const paths = [ROOT, ...uvMembers(ROOT, source)]
  const packages = paths.flatMap((path): MemberManifest[] => {
    const manifest = ecosystem.read(path, source)
    if (!manifest?.name) return []
    const toml = source.parse(path, readToml)
    const isPackage = (toml.text('tool', 'uv', 'package') ?? String(Boolean(toml.get('build-system')))) === 'true'
    const isMarked = toml.texts('project', 'classifiers', '*').some((it) => it.startsWith('Private ::'))
    const hasVersion = manifest.version !== undefined || toml.texts('project', 'dynamic', '*').includes('version')
    return [{ ...manifest, isPrivate: isMarked || !isPackage || !hasVersion }]
  })
  return { ecosystem, dialect: PYTHON_RANGES, packages, links: () => pythonLinks(paths, source) }
}
