import { posix } from 'node:path'
import type { CommitSpec } from '../../api/plugin.ts'
import type { Problems } from '../../common/problem.ts'
import { count, listed } from '../../common/words.ts'
import type { Project, Repository } from '../survey/repository.ts'
import type { Write } from '../survey/tree.ts'
import type { Build, PlannedStep, Release } from './plan.ts'

export const BUILD_PHASES = ['beforeBuild', 'afterBuild'] as const
export const STEP_PHASES = [...BUILD_PHASES, 'test', 'beforeRelease'] as const

type Subject = Pick<Release, 'package' | 'context'>

interface Work extends Pick<Build, 'isRelease'> {
  phases: readonly (typeof STEP_PHASES)[number][]
  writes: readonly Write[]
  joins?: Build['joins']
  /** The release commit exists, and is what gets built. */
  isCommitted?: boolean
}

/** The project's commands and the builds, in the order in which they run. */
export async function planSteps(repository: Repository, releases: readonly Subject[], work: Work, problems: Problems) {
  const steps: PlannedStep[] = []
  const builds: Build[] = []
  for (const phase of work.phases) {
    for (const { plugins, context } of ownersOf(repository, releases)) {
      for (const { step } of await plugins.all(phase, context, problems))
        if (step) steps.push({ title: step.title, context, step })
    }
    if (phase === 'beforeBuild') {
      // The files can be known ahead, and their faults shown, only where they are on disk and no command runs first.
      const isKnown = steps.length === 0 && !repository.isElsewhere
      for (const release of releases) builds.push(...(await planBuild(repository, release, work, isKnown, problems)))
      const readsCommit = work.isCommitted
      for (const build of builds)
        steps.push({ title: folderTitle(build), context: build.context, build, makes: 'folder', readsCommit })
    }
    for (const build of phase === 'afterBuild' ? builds : [])
      steps.push({ title: `Pack ${build.paths.archive}`, context: build.context, build, makes: 'archive' })
  }
  const isLast = (each: PlannedStep) => Number('step' in each && each.step.isLast === true)
  return { steps: steps.toSorted((a, b) => isLast(a) - isLast(b)), builds }
}

/** Whether the commit takes in a file, by its path from the repository's root. */
export function joinsCommit({ path }: Project, commit: Partial<CommitSpec> | undefined): Build['joins'] {
  return (file) => commit?.includes?.(posix.relative(`/${path}`, `/${file}`)) ?? false
}

/**
 * The root's sections run once, in its folder, and then those that a package has of its own. The plugins that work on
 * the build run for each package.
 */
function ownersOf({ root }: Repository, releases: readonly Subject[]) {
  const [lead] = releases
  if (!lead?.package.member) return releases.map(({ context }) => ({ context, plugins: root.plugins }))
  const { directory, path, files } = root.context
  const released = releases.flatMap((each) => each.context.workspace?.released ?? [])
  const workspace = lead.context.workspace && { ...lead.context.workspace, path: '.', released }
  const up = posix.relative(`/${lead.context.path}`, `/${path}`)
  // The root's files, with the edits that the packages see.
  const edited = {
    ...files,
    read: (file: string, state?: 'unedited') => lead.context.files.read(posix.join(up, file), state),
  }
  const context = { ...lead.context, directory, path, files: edited, workspace, build: undefined }
  return [
    { context, plugins: root.plugins.only(({ plugin }) => !plugin.usesBuild) },
    ...releases.map(({ context, package: { plugins, config } }) => ({
      context,
      plugins: plugins.only(({ name, plugin }) => plugin.usesBuild === true || config.own?.includes(name) === true),
    })),
  ]
}

async function planBuild(repository: Repository, release: Subject, work: Work, isKnown: boolean, problems: Problems) {
  const { package: each, context } = release
  if (!context.build) return []
  const { isRelease, writes, joins = () => false } = work
  const builders = (await each.plugins.all('build', { ...context, isRelease }, problems)).flatMap(
    ({ step }) => step ?? [],
  )
  const build: Build = { package: each, context, paths: context.build, isRelease, builders, joins }
  if (builders.length > 0 || !isKnown) return [build]
  const { assemble } = await import('./distribution/assemble.ts')
  const created = repository.checkout.status.dirty.map(({ path }) => path).filter(joins)
  const sources = { tree: repository.tree.withWrites(writes), created }
  return [{ ...build, assembled: await assemble(repository, release, sources, problems).catch(problems.addThrown) }]
}

function folderTitle({ builders, assembled, paths }: Build): string {
  if (builders.length > 0) return builders.map(({ title }) => title).join(', then ')
  const size = assembled ? ` with ${count(assembled.dist.list().length, 'file')}` : ''
  const copies = assembled?.writeBack.map(({ path }) => path) ?? []
  return `Build ${paths.folder}/${size}${copies.length > 0 ? `, and write ${listed(copies)} from it` : ''}`
}
