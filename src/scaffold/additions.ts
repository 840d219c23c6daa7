import { existsSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { findChangelogs } from '../changelog/find.ts'
import { withMarker } from '../changelog/mark.ts'
import { insideRoot, readIfFile } from '../common/paths.ts'
import { conventionsOf } from '../ecosystems/conventions.ts'
import { locateChangelog } from '../plugins/changelog/locate.ts'
import { ROLES } from '../plugins/registry.ts'
import type { Package, Repository } from '../release/survey/repository.ts'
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

/** A package of a monorepo is not given a changelog, as it may do without. */
export function changelogAddition({ tree }: Repository, each: Package): Addition | undefined {
  const { context, description, member } = each
  const mayCreate = !member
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
  const changelog = locateChangelog({ ...context, files: { ...context.files, list: () => paths } }, named)
  if (!changelog) {
    const [pointer] = findChangelogs(paths)
    if (pointer !== undefined) return { path: pathOf(pointer), action: 'keep', reason: 'it points to notes elsewhere' }
    return mayCreate ? created(usualName) : undefined
  }

  const path = pathOf(changelog.path)
  if (changelog.hasMarker) return { path, action: 'keep', reason: 'it has a place for the next notes already' }
  const bytes = tree.decode(path, tree.bytesOf(path) ?? Buffer.alloc(0)).encode(withMarker(changelog, marker))
  return { path, action: 'amend', reason: `the marker ${marker}`, bytes }
}

export function workflowAddition({ checkout: { root }, root: { context, config } }: Repository): Addition {
  const folder = insideRoot(root, WORKFLOWS)
  const names = namesIn(join(root, folder))
  const textOf = (name: string) => readIfFile(join(root, insideRoot(root, join(folder, name))))?.toString() ?? ''
  const using = names.find((name) => /\.ya?ml$/.test(name) && RUNS_NEXTCUT.test(textOf(name)))
  if (using !== undefined) return { path: posix.join(folder, using), action: 'keep', reason: 'it uses nextcut already' }

  const taken = new Set(names.map((name) => name.toLowerCase().replace(/\.ya?ml$/, '')))
  let name = 'release'
  for (let count = 1; taken.has(name); count++) name = count === 1 ? 'nextcut' : `nextcut-${count}`
  const install = config.expanded.dependencies.length > 0 ? installCommand(root, context.path) : undefined
  return {
    path: posix.join(folder, `${name}.yml`),
    action: 'create',
    reason: 'a workflow that releases on request, and previews on pull requests',
    bytes: Buffer.from(
      releaseWorkflow({
        folder: context.path,
        install,
        dzil: config.root.builder === 'dzil',
        readsPulls: context.sectionsOf(ROLES.pullRequests).length > 0,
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
