// What can be told of the files before the push. Afterwards a fault would cost the version.
import { clean } from '@renovatebot/pep440'
import { error, warning, type Problem } from '../../../common/problem.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import { normalisedName } from '../../shared/spellings.ts'
import type { Destination } from './destination.ts'
import { isOf, isWheel, partsOfName, type DistFile, type Metadata } from './dist-file.ts'
import type { PythonProject } from './project.ts'

const USUAL_LIMIT = 100 * 2 ** 20

export function checkIdentity(
  project: PythonProject,
  { name }: DistFile,
  metadata: Metadata,
  wasBuiltHere: boolean,
): Problem[] {
  const [inside = '', version] = [metadata.get('name')?.[0], metadata.get('version')?.[0]]
  if (version === undefined) return [error('pypi-package', `${name} is broken: it has no metadata.`, 'Build it again.')]
  if (isOf(project, partsOfName(name)) && isOf(project, { project: inside, version })) return []
  const help = wasBuiltHere
    ? 'Let [Stamp] write the version where the build reads it, or take it from the tag with setuptools-scm or hatch-vcs.'
    : 'Clear out older builds, and build with the version that nextcut next prints, or in [Run::BeforeBuild].'
  const message = `${name} holds ${inside} ${version}, and the release is ${project.name} ${project.version}.`
  return [error('pypi-package', message, help)]
}

/** What no user could install. pip would look for a private member on the index, where anyone may have taken its name. */
export function checkNeeds({ workspace }: ReleaseContext, project: PythonProject, metadata: Metadata): Problem[] {
  const needs = (metadata.get('requires_dist') ?? []).filter((need) => !/;.*\bextra\b/.test(need))
  const privates = (workspace?.members ?? []).flatMap(({ name, ecosystem, isPrivate }) =>
    ecosystem === 'python' && isPrivate ? normalisedName(name) : [],
  )
  const unresolved = (what: string, help: string) =>
    error('unresolved-range', `${project.name} needs ${what}.`, help, { file: project.file })
  return needs.flatMap((need) => {
    const name = /^[\w.-]+/.exec(need)?.[0] ?? need
    if (privates.includes(normalisedName(name)))
      return unresolved(`${name}, which is private`, `Publish ${name} too, or move it to a dependency group.`)
    const isLocal = /^[^;@]*@ *(?:(?:\w+\+)?file:|[./])/.test(need)
    return isLocal ? unresolved(`${name} from a path on this machine`, 'Ask for it by version.') : []
  })
}

/** PyPI refuses a name that is not normalised, and uv passes over such a file and reports success. */
export function checkName(refuser: string, project: PythonProject, { name }: DistFile): Problem[] {
  const stem = `${normalisedName(project.name).replaceAll('-', '_')}-${clean(partsOfName(name)?.version ?? '') ?? ''}`
  if (isWheel(name) ? name.startsWith(`${stem}-`) : name === `${stem}.tar.gz`) return []
  const message = `${refuser} refuses the name ${name}, which must ${isWheel(name) ? `start with ${stem}-` : `be ${stem}.tar.gz`}.`
  return [error('pypi-package', message, "Build with a newer release of the project's build backend.")]
}

/** The other rules that PyPI applies only once it has the file. */
export function checkForWarehouse(
  { name: index }: Destination,
  file: DistFile,
  { paths, metadata }: { paths: readonly string[]; metadata: Metadata },
): Problem[] {
  const { name } = file
  const problems = []
  if (/[-.]linux_(?!armv[67]l)\w+\.(?:\w+\.)*whl$/.test(name)) {
    const help =
      'Build the wheels with cibuildwheel or maturin and name them in files, or set only = sdist, under [PyPI::Publish].'
    problems.push(error('pypi-package', `${index} refuses ${name}, which works only on the Linux that built it.`, help))
  }
  if (/[-.]macosx_(?!10_)\d+_[1-9]/.test(name)) {
    const message = `${index} refuses ${name}, since it takes no minor version of macOS 11 or later.`
    problems.push(error('pypi-package', message, 'Build it with a MACOSX_DEPLOYMENT_TARGET such as 14.0.'))
  }
  const inside = new Set(
    paths.map((path) => path.replace(isWheel(name) ? /^[^/]+\.dist-info\/licenses\// : /^[^/]+\//, '')),
  )
  // Before metadata 2.4 the field had no rule for where the file lies.
  const licences = Number(metadata.get('metadata_version')?.[0]) >= 2.4 ? metadata.get('license_file') : []
  for (const licence of (licences ?? []).filter((path) => !inside.has(path))) {
    const message = `${index} refuses ${name}, which names the licence file ${licence} and lacks it.`
    problems.push(error('pypi-package', message, 'Have the build backend include it.'))
  }
  if (file.read().length > USUAL_LIMIT)
    problems.push(
      warning('pypi-package', `${name} is above 100 MiB, so ${index} takes it only if the project's limit was raised.`),
    )
  return problems
}
