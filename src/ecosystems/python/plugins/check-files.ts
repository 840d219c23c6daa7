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

/** pip would look for such a name on the index, where anyone may have taken it. */
export function checkNeeds({ workspace }: ReleaseContext, project: PythonProject, metadata: Metadata): Problem[] {
  const needs = (metadata.get('requires_dist') ?? []).filter((need) => !/;.*\bextra\b/.test(need))
  const names = needs.map((need) => normalisedName(/^[\w.-]+/.exec(need)?.[0]))
  return (workspace?.members ?? [])
    .filter(
      ({ name, ecosystem, isPrivate }) => ecosystem === 'python' && isPrivate && names.includes(normalisedName(name)),
    )
    .map(({ name }) => {
      const help = `Publish ${name} too, or move it to a dependency group.`
      return error('unresolved-range', `${project.name} needs ${name}, which is private.`, help, { file: project.file })
    })
}

/** The rules that PyPI applies only once it has the file. */
export function checkForWarehouse({ name: index }: Destination, project: PythonProject, file: DistFile): Problem[] {
  const { name } = file
  const stem = normalisedName(project.name).replaceAll('-', '_')
  const start = isWheel(name) ? `${stem}-` : `${stem}-${clean(partsOfName(name)?.version ?? '') ?? ''}.tar.gz`
  const problems = []
  if (!name.startsWith(start)) {
    const message = `${index} refuses the name ${name}, which must ${isWheel(name) ? 'start with' : 'be'} ${start}.`
    problems.push(error('pypi-package', message, "Build with a newer release of the project's build backend."))
  }
  if (/[-.]linux_(?!armv[67]l)\w+\.(?:\w+\.)*whl$/.test(name)) {
    const help =
      'Build the wheels with cibuildwheel or maturin and name them in files, or set only = sdist, under [PyPI::Publish].'
    problems.push(error('pypi-package', `${index} refuses ${name}, which works only on the Linux that built it.`, help))
  }
  if (file.read().length > USUAL_LIMIT)
    problems.push(
      warning('pypi-package', `${name} is above 100 MiB, so ${index} takes it only if the project's limit was raised.`),
    )
  return problems
}
