import { posix } from 'node:path'
import type { Files } from '../../common/files.ts'
import { isError, isUsageError, ProblemError, type Problem } from '../../common/problem.ts'
import type { BuildContext, WriteBack } from '../../model/build.ts'
import type { ReleaseContext } from '../../model/context.ts'
import type { Project } from '../project.ts'
import type { SourceTree } from '../tree.ts'
import { DistFiles } from './distribution.ts'
import { Outputs } from './outputs.ts'

const PHASES = ['gather', 'prune', 'munge', 'prereqs', 'meta'] as const

export interface Assembled {
  context: BuildContext
  dist: DistFiles
  writeBack: WriteBack[]
}

/** Runs the build's phases over the released files in `tree`. It only reads, and throws all its errors at once. */
export async function assemble(project: Project, release: ReleaseContext, tree: SourceTree): Promise<Assembled> {
  const { checkout } = project
  const dist = new DistFiles({
    root: checkout.root,
    folder: release.path,
    tree,
    isBuildOutput: new Outputs(checkout).hold,
  })
  const context = {
    ...release,
    dist,
    files: withNewFiles(tree.view(release.path), project, release.path),
    find: (finders: readonly string[], files: Files = dist) => release.find(finders, files),
    prerequisites: [] as BuildContext['prerequisites'],
    meta: {},
  }
  const writeBack: WriteBack[] = []
  const problems: Problem[] = []

  for (const phase of PHASES) {
    for await (const outcome of project.plugins.reportingTo(problems).each(phase, context)) {
      dist.apply(outcome, outcome.section.name)
      const all = [...context.prerequisites, ...(outcome.prerequisites ?? [])]
      context.prerequisites = all.filter(({ name }) => !outcome.notRequired?.includes(name))
      context.meta = merged(context.meta, outcome.meta ?? {}) as object
      writeBack.push(...(outcome.writeBack ?? []))
    }
    if (phase === 'prune') problems.push(...dist.duplicates())
  }
  problems.push(...dist.duplicates())
  // Several plugins may stumble over the same thing, such as a missing abstract.
  const firsts = problems.filter(
    (one) => !isUsageError(one) || problems.find(({ message }) => message === one.message) === one,
  )
  if (problems.some(isError)) throw new ProblemError(...firsts)
  project.problems.push(...problems)
  return { context, dist, writeBack }
}

/** The files that the release creates will be tracked by the time that anyone builds it again. */
function withNewFiles(files: Files, { tree }: Project, folder: string): Files {
  const written = tree.writes().map(({ path }) => posix.relative(`/${folder}`, `/${path}`))
  const listing = [...new Set([...files.list(), ...written.filter((path) => !path.startsWith('../'))])]
  return { ...files, list: (scope) => (scope ? files.list(scope) : listing) }
}

function merged(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later))
    return [...new Set<unknown>([...(earlier as unknown[]), ...(later as unknown[])])]
  if (!isMap(earlier) || !isMap(later)) return later ?? earlier
  const keys = new Set([...Object.keys(earlier), ...Object.keys(later)])
  return Object.fromEntries([...keys].map((key) => [key, merged(earlier[key], later[key])]))
}

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
