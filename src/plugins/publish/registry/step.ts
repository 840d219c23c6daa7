import { posix } from 'node:path'
import { error, type Problem } from '../../../common/problem.ts'
import { untrustedEvent } from '../../../common/trust.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { PublishContext, PublishStep, StepContext } from '../../../api/steps.ts'
import type { WorkspaceName } from '../../../ecosystems/table.ts'

/** Takes one package to a registry. */
export interface PackagePublisher {
  /** Checks the tool, the credentials and, unless the release is resumed, that the version is free. */
  verify(step: StepContext): Promise<Problem[]>
  /** Packs it before the push. A resumed release skips this, so `publish` must be able to pack too. */
  prepare(step: StepContext): Promise<unknown>
  /** The names of the files that `prepare` made, where they are uploaded one by one. */
  packed?(): readonly string[]
  isDone(step: PublishContext): Promise<boolean>
  publish(step: PublishContext): Promise<void>
}

interface Work {
  title: string
  packTitle: string
  /** What a dry run leaves unchecked: `npm's credentials`. */
  subject: string
  /** One for each package, in publishing order. It is called once, when first needed. */
  load(): Promise<PackagePublisher[]>
}

/** The step that takes a release's packages to one registry, a package at a time. */
export function registryStep(release: ReleaseContext, work: Work): PublishStep {
  let made: Promise<PackagePublisher[]> | undefined
  const all = () => (made ??= work.load())
  async function each<T>(ask: (publisher: PackagePublisher) => Promise<T>): Promise<T[]> {
    const results = []
    for (const publisher of await all()) results.push(await ask(publisher))
    return results
  }
  return {
    title: work.title,
    // A stranger's config could send the job's secrets anywhere.
    runsCommands: untrustedEvent(release.env) !== undefined,
    access: { subject: work.subject, verify: async (step) => (await each((it) => it.verify(step))).flat() },
    prepare: { title: work.packTitle, run: (step) => each((it) => it.prepare(step)).then(() => undefined) },
    packed: async () => (await all()).flatMap((it) => it.packed?.() ?? []),
    isDone: async (step) => (await each((it) => it.isDone(step))).every(Boolean),
    async run(step) {
      const maySomeBeDone = step.resumed && (await all()).length > 1
      await each(async (it) => (maySomeBeDone && (await it.isDone(step))) || it.publish(step))
      return undefined
    },
  }
}

export function alreadyPublished({ tag, options }: ReleaseContext, registry: string, spec: string): Problem {
  const help = options.snapshot
    ? 'Run again, with a later date if one is set.'
    : `Tag the commit that it was published from as ${tag}, or choose a higher version.`
  return error('already-published', `${registry} has ${spec} already.`, help)
}

/** What is published next may need this package. */
export function isOneOfSeveral({ together, workspace }: ReleaseContext): boolean {
  return together.length > 1 || (workspace?.released.length ?? 0) > 1
}

/** Where a package has no other version, its users get even a snapshot unasked. */
export function wouldBeLatest(registry: string, name: string): Problem {
  const message = `${registry} shows no release of ${name}, so a snapshot would become its latest version.`
  return error('snapshot-first', message, 'Release it first. In a monorepo, package can leave it out.')
}

/** For a package that someone else has published since the check that its version was free. */
export function otherCopy(registry: string, what: string): [message: string, help: string] {
  return [
    `${registry} has ${what} already, with other content than was packed here.`,
    'A version can never be replaced. If that copy is wrong, release a higher one.',
  ]
}

/** The folders that a release covers and that may hold such a package, each after those that it needs. */
export function releasedFolders({ workspace, path: own }: ReleaseContext, kind?: WorkspaceName): string[] {
  if (!workspace) return ['.']
  return workspace.released
    .filter(({ ecosystem = kind }) => !kind || ecosystem === kind)
    .map(({ path }) => posix.relative(`/${own}`, posix.join('/', own, workspace.path, path)) || '.')
}

/** Whether any package of the workspace has a file that passes. A publisher that none is for must not pass in silence. */
export function someMemberHas(
  release: ReleaseContext,
  isWanted: (path: string) => boolean,
  kind?: WorkspaceName,
): boolean {
  const { workspace, files } = release
  if (!workspace) return false
  const folders = new Set(
    releasedFolders({ ...release, workspace: { ...workspace, released: workspace.members } }, kind),
  )
  return files.list('repository').some((path) => isWanted(path) && folders.has(posix.dirname(path)))
}
