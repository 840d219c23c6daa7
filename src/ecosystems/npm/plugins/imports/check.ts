import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import packlist from 'npm-packlist'
import { ProblemError, type Problem } from '../../../../common/problem.ts'
import type { ReleaseContext } from '../../../../api/context.ts'
import type { Step } from '../../../../api/steps.ts'
import { HOOK_PHASES } from '../../../../plugins/hooks/names.ts'
import { fromPerlPattern } from '../../../../common/perl-pattern.ts'
import { RUN_PHASES } from '../../../../plugins/run/names.ts'
import { matchesAny } from '../../../../plugins/shared-settings.ts'
import { packagesOf, type PackageJson, type NpmPackage } from '../package.ts'
import { undeclaredImports, type Shipped } from './undeclared.ts'

const PHASES_BEFORE_COMMIT: readonly unknown[] = ['beforeBuild', 'afterBuild', 'test', 'beforeRelease']

/** For the plan. Where a build will follow, what an earlier one left on the disk says nothing. */
export function checkSources(context: ReleaseContext): Promise<Problem[]> {
  const tracked = new Set(context.files.list())
  const isPublished = context.sectionsOf('NPM::Publish').length > 0
  const hasCommands = runsCommands(context)
  return check(context, (path, { scripts = {} }) => {
    const isRebuilt = hasCommands || (isPublished && (scripts.prepack ?? scripts.prepare) !== undefined)
    return !isRebuilt || tracked.has(path)
  })
}

/** The same again, once the project's commands have built what it ships. */
export function checkAfterCommands(context: ReleaseContext): Step | undefined {
  if (!runsCommands(context)) return undefined
  return {
    title: 'Check the imports of the built code',
    isLast: true,
    run: async () => refuse(await check(context, () => true)),
  }
}

/** The same for npm's tarball, which its own scripts may have added to. */
export function checkPacked(context: ReleaseContext, manifest: PackageJson, files: readonly Shipped[]): void {
  refuse(undeclaredImports(manifest, files, skipping(context)))
}

function refuse(problems: Problem[]): void {
  if (problems.length > 0) throw new ProblemError(...problems)
}

function runsCommands(context: ReleaseContext): boolean {
  return Object.entries({ ...RUN_PHASES, ...HOOK_PHASES }).some(
    ([plugin, phase]) => PHASES_BEFORE_COMMIT.includes([phase].flat()[0]) && context.sectionsOf(plugin).length > 0,
  )
}

function skipping(context: ReleaseContext) {
  const patterns = context.sectionsOf('AutoPrereqs').flatMap(({ settings }) => settings.skip as readonly string[])
  return matchesAny(patterns.map(fromPerlPattern))
}

async function check(context: ReleaseContext, isCurrent: (path: string, manifest: PackageJson) => boolean) {
  const problems: Problem[] = []
  for (const target of packagesOf(context).filter(({ manifest }) => !manifest.private || !context.workspace)) {
    const files = (await shippedBy(target, context.directory)).filter(({ path }) => isCurrent(path, target.manifest))
    problems.push(...undeclaredImports(target.manifest, files, skipping(context)))
  }
  return problems
}

async function shippedBy({ path: folder, manifest }: NpmPackage, directory: string): Promise<Shipped[]> {
  const { bin, main, browser, files } = manifest as Record<string, unknown>
  // npm tidies the manifest before it lists the files.
  const tidy = (path: unknown) => (typeof path === 'string' ? posix.normalize(path) : undefined)
  const packing = {
    files: Array.isArray(files) ? files.filter((each) => typeof each === 'string') : undefined,
    bin: Object.values(typeof bin === 'string' ? [bin] : (bin ?? {})).flatMap((path) => tidy(path) ?? []),
    main: tidy(main),
    browser: tidy(browser),
  }
  const root = join(directory, folder)
  const paths = await packlist({ path: root, package: packing, isProjectRoot: true, edgesOut: new Map() })
  const read = (path: string) => readFileSync(join(root, path), 'utf8')
  return paths.sort().map((path) => ({ path: posix.join(folder, path), read: () => read(path) }))
}
