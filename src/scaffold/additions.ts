import { existsSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { findChangelogs } from '../changelog/find.ts'
import { withMarker } from '../changelog/mark.ts'
import { insideRoot, readIfFile } from '../common/paths.ts'
import type { Source } from '../config/source.ts'
import { conventionsOf } from '../ecosystems/conventions.ts'
import { locateChangelog } from '../plugins/changelog/locate.ts'
import { ROLES } from '../plugins/registry.ts'
import type { Package, Repository } from '../release/survey/repository.ts'
import { findDefaultBranch } from '../release/survey/refs.ts'
import { learntChangelog } from './learnt-changelog.ts'
import { releaseWorkflow } from './workflow.ts'

/** What init does about one file, whose path is from the repository's root. */
export interface Addition {
  path: string
  action: 'create' | 'amend' | 'keep'
  /** What the file gets, or why it is left as it is. */
  reason: string
  bytes?: Buffer
}

const WORKFLOWS = '.github/workflows'
const RUNS_NEXTCUT = /^[^#\n]*(uses:\s*\S*\/nextcut@|\bnextcut(@\S+)? release\b)/m

const namesIn = (folder: string) => (existsSync(folder) ? readdirSync(folder).sort() : [])

/** A package of a monorepo is not given a changelog, as it may do without. Nor is a project in which another tool made the notes. */
export async function changelogAddition(
  repository: Repository,
  each: Package,
  writtenBy?: string,
): Promise<Addition | undefined> {
  const { tree } = repository
  const { context, description, member } = each
  const mayCreate = !member && !writtenBy
  const [writer] = context.sectionsOf(ROLES.changelog)
  if (!writer) return undefined
  const pathOf = (path: string) => tree.locate(context.path, path)
  const { marker, changelog: usualName } = conventionsOf(description)
  const created = (name: string): Addition => {
    const title = /\.(md|markdown)$/i.test(name) ? '# Changelog' : `Revision history for ${context.name}`
    const bytes = Buffer.from(`${title}\n\n${marker}\n`)
    return { path: pathOf(name), action: 'create', reason: `a changelog with the marker ${marker}`, bytes }
  }

  const named = context.options.changelog ?? (writer.settings.filename as string | undefined)
  if (named !== undefined && context.files.read(named) === undefined) return mayCreate ? created(named) : undefined
  // One that is not committed yet counts too, such as the one that init made before.
  const paths = [...new Set([...context.files.list(), ...namesIn(context.directory)])].filter(
    (path) => findChangelogs([path]).length > 0 && context.files.read(path) !== undefined,
  )
  const changelog =
    (await learntChangelog(repository, each)) ??
    locateChangelog({ ...context, files: { ...context.files, list: () => paths } }, named)
  if (!changelog) {
    const [pointer] = findChangelogs(paths)
    if (pointer !== undefined) return { path: pathOf(pointer), action: 'keep', reason: 'it points to notes elsewhere' }
    return mayCreate ? created(usualName) : undefined
  }

  const path = pathOf(changelog.path)
  if (changelog.hasMarker) return { path, action: 'keep', reason: 'it has a place for the next notes already' }
  if (writtenBy)
    return { path, action: 'keep', reason: `it needs no marker, as the notes come as they did with ${writtenBy}` }
  const bytes = tree.decode(path, tree.bytesOf(path) ?? Buffer.alloc(0)).encode(withMarker(changelog, marker))
  return { path, action: 'amend', reason: `the marker ${marker}`, bytes }
}

/** The workflows in the work tree, by paths from the repository's root. */
export function workflowsIn(root: string): { path: string; text: string }[] {
  const folder = insideRoot(root, WORKFLOWS)
  return namesIn(join(root, folder))
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => ({
      path: posix.join(folder, name),
      text: readIfFile(join(root, insideRoot(root, join(folder, name))))?.toString() ?? '',
    }))
}

/** `carried` is the config that init makes of another tool's. */
export async function workflowAddition(repository: Repository, carried?: Source): Promise<Addition> {
  const { root } = repository.checkout
  const { context, config } = repository.root
  const folder = insideRoot(root, WORKFLOWS)
  const names = namesIn(join(root, folder))
  const using = workflowsIn(root).find(({ text }) => RUNS_NEXTCUT.test(text))
  if (using) return { path: using.path, action: 'keep', reason: 'it uses nextcut already' }

  const taken = new Set(names.map((name) => name.toLowerCase().replace(/\.ya?ml$/, '')))
  let name = 'release'
  for (let count = 1; taken.has(name); count++) name = count === 1 ? 'nextcut' : `nextcut-${count}`
  const valuesOf = (wanted: string) => carried?.root.flatMap(({ key, value }) => (key === wanted ? value : [])) ?? []
  const registries = valuesOf('publish').filter((target) => target !== 'github' && target !== 'none')
  const runsCommands = carried?.sections.some(({ plugin }) => plugin.startsWith('Run::'))
  const needsPackages = registries.includes('npm') || (runsCommands && context.files.read('package.json') !== undefined)
  const install =
    needsPackages || config.expanded.dependencies.length > 0 ? installCommand(root, context.path) : undefined
  const pushesTo = valuesOf('mode').includes('pr')
    ? ((await findDefaultBranch(repository)) ?? context.branch ?? 'main')
    : undefined
  const comments = carried?.sections.some(({ plugin }) => plugin === 'GitHub::Comment')
  const permissions = [
    ...((pushesTo ?? comments) ? ['pull-requests'] : []),
    ...(registries.length > 0 ? ['id-token'] : []),
  ]
  return {
    path: posix.join(folder, `${name}.yml`),
    action: 'create',
    reason: `a workflow that ${pushesTo ? 'keeps a release pull request' : 'releases on request'}, and previews on pull requests`,
    bytes: Buffer.from(
      releaseWorkflow({
        folder: context.path,
        install,
        pushesTo,
        permissions,
        secrets: context.sectionsOf('UploadToCPAN').length > 0 ? ['PAUSE_USERNAME', 'PAUSE_PASSWORD'] : [],
        readsPulls: context.sectionsOf(ROLES.pullRequests).length > 0,
        dzil: config.root.builder === 'dzil',
      }),
    ),
  }
}

const INSTALLS = {
  'pnpm-lock.yaml': 'npx --yes pnpm install --frozen-lockfile',
  'yarn.lock': 'corepack enable && yarn install --frozen-lockfile',
  'package-lock.json': 'npm ci',
}

/** Each leaves the tree clean. */
function installCommand(root: string, folder: string): string {
  const has = (lock: string) => [folder, '.'].some((each) => existsSync(join(root, each, lock)))
  return Object.entries(INSTALLS).find(([lock]) => has(lock))?.[1] ?? 'npm install --no-package-lock'
}
