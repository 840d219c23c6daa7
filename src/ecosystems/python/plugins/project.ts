import { posix } from 'node:path'
import { fail } from '../../../common/problem.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import { Source } from '../../../formats/source.ts'
import { releasedFolders, someMemberHas } from '../../../plugins/publish/registry/step.ts'
import type { Manifest } from '../../shared/manifest.ts'
import { isPlaceholder, PEP_440 } from '../../shared/spellings.ts'
import pyproject from '../pyproject.ts'
import setuptools from '../setuptools.ts'

export interface PythonProject {
  name: string
  /** The release's version, as Python spells it. */
  version: string
  /** What its stamped files say, unless the build takes the version from elsewhere. */
  declared?: string
  /** From the project's folder. */
  path: string
  /** The manifest that names it. */
  file: string
}

const READERS = Object.entries({ 'pyproject.toml': pyproject, 'setup.cfg': setuptools, 'setup.py': setuptools })

/** The Python projects that a release covers, each after those that it needs. */
export function projectsOf(
  release: ReleaseContext,
  { directory = '.', name: given }: { directory?: string; name?: string },
): PythonProject[] {
  const source = new Source(release)
  const isPrivate = (name: string) => release.workspace?.members.some((it) => it.name === name && it.isPrivate)
  const members = releasedFolders(release, 'python')
  // Beside npm's or Cargo's workspace, the Python project is the package's own.
  return (members.length > 0 || hasPythonMembers(release) ? members : ['.']).flatMap((folder) => {
    const path = posix.join(folder, directory.replaceAll('\\', '/'), '.')
    const manifests = READERS.flatMap(([base, reader]) => {
      const file = posix.join(path, base)
      return source.has(file) ? (reader.read(file, source) ?? { path: file }) : []
    })
    const manifest: Partial<Manifest> = manifests.find((it) => 'name' in it && it.name) ?? manifests.at(-1) ?? {}
    const { name = given, path: file, version: written } = manifest
    if (!name || !file || isPrivate(name)) return []
    const version =
      PEP_440.of(release.version) ??
      fail('pypi-package', `Python has no spelling of ${release.version}.`, PEP_440.help ?? '', { file })
    return { name, version, declared: written && !isPlaceholder(written) ? written : undefined, path, file }
  })
}

/** Whether a release with no project to publish is as it should be, since the publisher is for other packages. */
export function isForOthers(release: ReleaseContext): boolean {
  const isManifest = (path: string) => READERS.some(([base]) => base === posix.basename(path))
  const source = new Source(release)
  const hasManifest = (folder: string) => READERS.some(([base]) => source.has(posix.join(folder, base)))
  return (
    hasPythonMembers(release) || (someMemberHas(release, isManifest) && !releasedFolders(release).some(hasManifest))
  )
}

function hasPythonMembers({ workspace }: ReleaseContext): boolean {
  return workspace?.members.some(({ ecosystem }) => ecosystem === 'python') ?? false
}
