import { posix } from 'node:path'
import { isObject } from '../../../api/answer.ts'
import type { BuildContext, WriteBack } from '../../../api/build.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { Files } from '../../../common/files.ts'
import { error, isUsageError, ProblemError, Problems, problemsOf, type Problem } from '../../../common/problem.ts'
import { WORKSPACE_KINDS } from '../../../ecosystems/table.ts'
import { ROLES } from '../../../plugins/registry.ts'
import { Outputs } from '../../state/outputs.ts'
import type { Package, Repository } from '../../survey/repository.ts'
import type { SourceTree } from '../../survey/tree.ts'
import { commitAuthors } from './authors.ts'
import { DistFiles } from './dist-files.ts'

const PHASES = ['gather', 'prune', 'munge', 'prereqs', 'meta'] as const

export interface Assembled {
  context: BuildContext
  dist: DistFiles
  writeBack: WriteBack[]
}

/** The released files. */
export interface Sources {
  tree: SourceTree
  /** Those that git does not track yet, by paths from the repository's root. */
  created: readonly string[]
}

interface Subject {
  package: Package
  context: ReleaseContext
}

/** Runs the build's phases. It only reads, and throws all its errors at once. */
export async function assemble(repository: Repository, release: Subject, sources: Sources, problems: Problems) {
  const first = await runPhases(repository, release, sources, [])
  // What an earlier build copied into the project gives way to the file that it is a copy of.
  const copies = first.writeBack.map(({ path }) => path).filter((path) => first.dist.wasAddedTwice(path))
  const { found, ...assembled } = copies.length > 0 ? await runPhases(repository, release, sources, copies) : first
  // Several plugins may stumble over the same thing, such as a missing abstract.
  const firsts = found.all.filter(
    (one, _, all) => !isUsageError(one) || all.find(({ message }) => message === one.message) === one,
  )
  if (found.hasError) throw new ProblemError(...firsts)
  problems.add(...found.all)
  return assembled satisfies Assembled
}

async function runPhases(repository: Repository, subject: Subject, { tree, created }: Sources, copies: string[]) {
  const { checkout } = repository
  const { context: release } = subject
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
    async metaAhead(): Promise<BuildContext['meta']> {
      const asking = { ...context, metaAhead: () => Promise.resolve(context.meta) }
      // Its problems are reported when the phase's turn comes.
      const answers = await subject.package.plugins.all('meta', asking, new Problems())
      return answers.reduce<unknown>((all, { meta }) => merged(all, meta), context.meta) as BuildContext['meta']
    },
    commitAuthors: (paths: readonly string[] = []) => commitAuthors(repository, release, paths),
  }
  const writeBack: WriteBack[] = []
  const found = new Problems()

  for (const phase of PHASES) {
    for await (const outcome of subject.package.plugins.each(phase, context, found)) {
      dist.apply(outcome, outcome.section.name)
      const all = [...context.prerequisites, ...(outcome.prerequisites ?? [])]
      context.prerequisites = all.filter(({ name }) => !outcome.notRequired?.includes(name))
      context.meta = merged(context.meta, outcome.meta ?? {}) as object
      writeBack.push(...(outcome.writeBack ?? []))
    }
    if (phase !== 'gather') found.add(...dist.dropUnfit())
    if (phase !== 'prune') continue
    found.add(...dist.duplicates())
    await resolveLocalRanges(context, dist, found)
  }
  found.add(...dist.duplicates())
  if (dist.list().length === 0 && !found.hasError)
    found.add(
      error('missing-file', 'The build has no files.', 'Commit the project, or gather and prune less strictly.'),
    )
  return { context, dist, writeBack, found }
}

async function resolveLocalRanges(context: BuildContext, dist: DistFiles, problems: Problems): Promise<void> {
  for (const { manifest: path, localRanges } of WORKSPACE_KINDS) {
    const written = localRanges && dist.about(path)?.source === path ? dist.read(path) : undefined
    if (!written || !localRanges?.sign.test(written)) continue
    try {
      const text = await (await localRanges.load()).withRangesResolved(context, '.', written)
      if (text !== undefined) dist.apply({ edits: [{ path, text }] }, ROLES.archiver)
    } catch (thrown) {
      // The archive of an application need not be installable.
      problems.add(...problemsOf(thrown).map((problem): Problem => ({ ...problem, level: 'warning' })))
    }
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
  if (!isObject(earlier) || !isObject(later)) return later ?? earlier
  const keys = new Set([...Object.keys(earlier), ...Object.keys(later)])
  return Object.fromEntries([...keys].map((key) => [key, merged(earlier[key], later[key])]))
}
