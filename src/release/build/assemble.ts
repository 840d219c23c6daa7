import { posix } from 'node:path'
import type { Files } from '../../common/files.ts'
import { error, isError, isUsageError, ProblemError, problemsOf, type Problem } from '../../common/problem.ts'
import type { BuildContext, WriteBack } from '../../api/build.ts'
import type { ReleaseContext } from '../../api/context.ts'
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

/** The released files. */
interface Sources {
  tree: SourceTree
  /** Those that git does not track yet, by paths from the repository's root. */
  created: readonly string[]
}

/** Runs the build's phases. It only reads, and throws all its errors at once. */
export async function assemble(project: Project, release: ReleaseContext, sources: Sources): Promise<Assembled> {
  const first = await runPhases(project, release, sources, [])
  // What an earlier build copied into the project gives way to the file that it is a copy of.
  const copies = first.writeBack.map(({ path }) => path).filter((path) => first.dist.wasAddedTwice(path))
  const { problems, ...assembled } = copies.length > 0 ? await runPhases(project, release, sources, copies) : first
  // Several plugins may stumble over the same thing, such as a missing abstract.
  const firsts = problems.filter(
    (one) => !isUsageError(one) || problems.find(({ message }) => message === one.message) === one,
  )
  if (problems.some(isError)) throw new ProblemError(...firsts)
  project.problems.push(...problems)
  return assembled
}

async function runPhases(project: Project, release: ReleaseContext, { tree, created }: Sources, copies: string[]) {
  const { checkout } = project
  const outputs = new Outputs(checkout)
  const copied = new Set(copies.map((path) => posix.join(release.path, path)))
  const dist = new DistFiles({
    root: checkout.root,
    folder: release.path,
    tree,
    isBuildOutput: (path) => outputs.hold(path) || copied.has(path),
  })
  const context = {
    ...release,
    dist,
    files: withNewFiles(tree.view(release.path), created, release.path),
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
    if (phase !== 'gather') problems.push(...dist.dropUnfit())
    if (phase === 'prune') problems.push(...dist.duplicates(), ...(await resolveRanges(context, dist)))
  }
  problems.push(...dist.duplicates())
  if (dist.list().length === 0 && !problems.some(isError))
    problems.push(
      error('missing-file', 'The build has no files.', 'Commit the project, or gather and prune less strictly.'),
    )
  return { context, dist, writeBack, problems }
}

/** `workspace:` and `catalog:` ranges mean nothing outside the repository. */
async function resolveRanges(context: BuildContext, dist: DistFiles): Promise<Problem[]> {
  const path = 'package.json'
  const written = dist.about(path)?.source === path ? dist.read(path) : undefined
  if (!written || !/"(?:workspace|catalog):/.test(written)) return []
  const { withRangesResolved } = await import('../../ecosystems/npm/plugins/pack.ts')
  try {
    const text = await withRangesResolved(context, { path: '.' }, written)
    if (text !== undefined) dist.apply({ edits: [{ path, text }] }, 'Archive')
    return []
  } catch (thrown) {
    // The archive of an application need not be installable.
    return problemsOf(thrown).map((problem) => ({ ...problem, level: 'warning' }))
  }
}

function withNewFiles(files: Files, created: readonly string[], folder: string): Files {
  const written = created.map((path) => posix.relative(`/${folder}`, `/${path}`))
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
