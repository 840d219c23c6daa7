import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join, posix, resolve } from 'node:path'
import { fail } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import { requireWholeCheckout } from '../../../plugins/publish/registry/whole-checkout.ts'
import { normalisedName } from '../../shared/spellings.ts'
import { partsOfName, sourcesIn, type DistFile } from './dist-file.ts'
import type { PythonProject } from './project.ts'
import { complaintIn, type Tool } from './tools.ts'

/** The tag does not exist yet, so each tool that would read it is told the version. */
const VERSION_VARIABLES = [
  'SETUPTOOLS_SCM_PRETEND_VERSION',
  'PDM_BUILD_SCM_VERSION',
  'POETRY_DYNAMIC_VERSIONING_BYPASS',
  'UV_DYNAMIC_VERSIONING_BYPASS',
  'PBR_VERSION',
]

/** Builds into a new folder, so that nothing from an earlier build is taken along. */
export function build(
  step: StepContext,
  builder: Tool,
  release: ReleaseContext,
  { name, version, path }: PythonProject,
  { only, isolation }: { only?: string; isolation: boolean },
): Promise<DistFile[]> {
  requireWholeCheckout(step, release, path)
  return inScratchFolder(async (scratch) => {
    const isUv = builder.name === 'uv'
    const args = isUv ? ['build', '--out-dir', scratch] : ['--outdir', scratch]
    if (only) args.push(`--${only}`)
    if (!isolation) args.push(...(isUv ? ['--no-build-isolation'] : ['--no-isolation', '--skip-dependency-check']))
    const env = Object.fromEntries(VERSION_VARIABLES.map((variable) => [variable, version]))
    if (only === 'wheel' && !release.env.DIST_EXTRA_CONFIG) {
      // With no sdist to start from, setuptools would take along whatever an earlier build has left in build/lib.
      env.DIST_EXTRA_CONFIG = join(scratch, 'extra.cfg')
      writeFileSync(env.DIST_EXTRA_CONFIG, `[build]\nbuild_base = ${join(scratch, 'build').replaceAll('%', '%%')}\n`)
    }
    const output = await builder.run([...args, resolve(release.directory, path)], { env })
    const names = readdirSync(scratch).filter(partsOfName)
    if (output.code !== 0 || names.length === 0)
      fail(
        'pypi-package',
        `${builder.name} could not build ${name}. ${complaintIn(output)}`,
        'Its output is in the log.',
      )
    const files = names.map((file) => {
      const bytes = readFileSync(join(scratch, file))
      return { name: file, read: () => bytes }
    })
    for (const file of files) step.requireOwnBuild((await sourcesIn(file)).map((source) => posix.join(path, source)))
    return files
  })
}

/** The files that were built before. In a workspace the globs are tried at its top too, where uv builds. */
export async function builtFiles(
  step: StepContext,
  { directory, workspace }: ReleaseContext,
  project: PythonProject,
  globs: readonly string[],
): Promise<DistFile[]> {
  const { glob } = await import('tinyglobby')
  const isOwn = (name: string) => {
    const said = partsOfName(name)
    return said !== undefined && (!workspace || normalisedName(said.project) === normalisedName(project.name))
  }
  for (const folder of workspace ? [project.path, workspace.path] : ['.']) {
    const found = await glob(globs, { cwd: join(directory, folder), expandDirectories: false })
    const paths = found.filter((path) => isOwn(basename(path))).map((path) => posix.join(folder, path))
    if (paths.length === 0) continue
    step.requireOwnBuild(paths)
    // The jobs of a matrix may each have built the sdist.
    const byName = new Map(paths.sort().map((path) => [basename(path), resolve(directory, path)]))
    return Array.from(byName, ([name, file]) => ({ name, read: () => readFileSync(file) }))
  }
  const help = 'Build or download them before nextcut runs, or mend files under [PyPI::Publish].'
  fail('pypi-package', `No sdist or wheel of ${project.name} matches ${globs.join(' or ')}.`, help)
}
