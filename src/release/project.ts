import { basename, join, posix, resolve } from 'node:path'
import type { Files } from '../common/files.ts'
import { globMatcher } from '../common/globs.ts'
import { parseInstant, type Moment } from '../common/moment.ts'
import type { Problem } from '../common/problem.ts'
import { configContext, type Config } from '../config/assemble.ts'
import { loadConfig } from '../config/load.ts'
import { openCheckout, type Checkout } from '../git/checkout.ts'
import { withoutCredentials } from '../git/git.ts'
import { defaultRemoteName, Remote, type Access } from '../git/remote.ts'
import type { DirtyFile } from '../git/status.ts'
import { connect, type GitHubApi } from '../github/api.ts'
import { readEvent, type WorkflowEvent } from '../github/event.ts'
import { findRepository, serverUrlOf } from '../github/repository.ts'
import type { ProjectContext } from '../api/context.ts'
import { readOptions, type Options } from '../api/options.ts'
import type { Description } from '../api/plugin.ts'
import type { Request } from '../api/request.ts'
import type { Member } from '../workspace/member.ts'
import { Outputs } from './build/outputs.ts'
import { findLeftovers, type Leftovers } from './journal.ts'
import { overlaid, Plugins } from './phases.ts'
import { SourceTree } from './tree.ts'

/** All that is known before any history is read. */
export interface Project {
  request: Request
  checkout: Checkout
  tree: SourceTree
  config: Config
  plugins: Plugins
  description: Description
  context: ProjectContext
  event?: WorkflowEvent
  remote?: Remote
  /** What a killed run left, which a dry run looks past. */
  leftovers: Leftovers
  /** Gathered through the whole run. */
  problems: Problem[]
}

export function openCheckoutFor({ options, cwd, env }: Request): Promise<Checkout> {
  return openCheckout(resolve(cwd, readOptions(options)['working-directory'] ?? '.'), env)
}

export async function openProject(request: Request, checkout: Checkout, problems: Problem[]): Promise<Project> {
  const { env } = request
  const given = readOptions(request.options)
  const { path, status } = checkout
  const leftovers = await findLeftovers(checkout)
  const tree = new SourceTree(checkout, leftovers.files)
  const files = tree.view(path)
  const host = { root: checkout.root, env, isForReal: request.isForReal, implies: request.implies }
  let config = await loadConfig(files, path, given, host)
  // The config may itself be in the encoding that it names.
  if (tree.assume(config.root.encoding)) config = await loadConfig(files, path, given, host)
  problems.push(
    ...config.problems,
    ...tree.vouchFor(JSON.stringify([config.root, config.metadata, config.sections.map((it) => it.settings)])),
  )
  const plugins = new Plugins(config.sections, path, problems)

  const setup = { directory: join(checkout.root, path), path, env, files, ...configContext(config) }
  const description = overlaid<Description>([...(await plugins.all('describe', setup)), describedBy(config)])
  const remoteName = description.remote ?? defaultRemoteName(checkout)
  const remote = remoteName === undefined ? undefined : new Remote(checkout, remoteName, accessFor(request))
  const github = gitHubFor(request, remote)
  const event = readEvent(env)
  const name =
    description.name ?? basename(path === '.' && remote ? remote.url.replace(/.*:/, '') : setup.directory, '.git')
  const branch = event?.isPreview ? event.branch : (status.branch ?? event?.branch)

  const outputs = new Outputs(checkout)

  const context: ProjectContext = {
    ...setup,
    options: withChannelOf(branch, config.options),
    name,
    find: finderIn(config, description, name, files),
    declaredVersion: description.declaredVersion,
    ...builtAs(config, description),
    author: authorOf(config, checkout),
    moment: momentOf(config.options.date, description.timeZone, new Date()),
    branch,
    dirty: seenFrom(
      path,
      status.dirty.filter(
        (file) => !leftovers.files.has(file.path) && !(file.state === 'untracked' && outputs.hold(file.path)),
      ),
    ),
    operation: status.operation,
    remoteUrl: (named) => withoutCredentials(checkout.config.get(`remote.${named}.url`) ?? '') || undefined,
    github,
  }
  return { request, checkout, tree, config, plugins, description, context, event, remote, leftovers, problems }
}

/** One package of a monorepo, as a project of its own that shares the root's checkout and tree. */
export async function openPackage(
  root: Project,
  config: Config,
  member: Member,
  tagFormat: string,
  workspace: ProjectContext['workspace'],
): Promise<Project> {
  const path = posix.join(root.context.path, member.path)
  const plugins = new Plugins(config.sections, path, root.problems, member.name)
  const setup = {
    ...root.context,
    ...configContext(config),
    directory: join(root.checkout.root, path),
    path,
    files: root.tree.view(path),
    workspace,
  }
  const described = await plugins.all('describe', setup)
  const description = overlaid<Description>([
    { tagFormat },
    ...described,
    { declaredVersion: member.version },
    describedBy(config),
  ])
  const context: ProjectContext = {
    ...setup,
    name: member.name,
    find: finderIn(config, description, member.name, setup.files),
    options: withChannelOf(setup.branch, config.options),
    ...builtAs(config, description),
    declaredVersion: description.declaredVersion,
    moment: momentOf(config.options.date, description.timeZone, root.context.moment.instant),
    dirty: seenFrom(member.path, root.context.dirty),
  }
  return { ...root, config, plugins, description, context }
}

function builtAs({ metadata, sections }: Config, description: Description) {
  const { archiveFormat = 'tar.gz', metadata: found = {} } = description
  const authors = metadata.authors.length > 0 ? metadata.authors : (found.authors ?? [])
  return {
    metadata: { ...overlaid([found, metadata]), authors },
    archiveFormat: sections.some(({ plugin }) => plugin.gather ?? plugin.build) ? archiveFormat : undefined,
  }
}

function finderIn(given: Config, description: Description, name: string, tracked: Files): ProjectContext['find'] {
  const config = { ...given, metadata: builtAs(given, description).metadata }
  return async (finders, files = tracked) => (await import('./finders.ts')).findFiles(config, name, files, finders)
}

function seenFrom(folder: string, files: readonly DirtyFile[]): DirtyFile[] {
  return files.map((file) => ({ ...file, path: posix.relative(`/${folder}`, `/${file.path}`) }))
}

function withChannelOf(branch: string | undefined, options: Options): Options {
  const rule = options.channels?.map((item) => item.split(':')).find(([glob = '']) => globMatcher([glob])(branch ?? ''))
  return rule ? { channel: rule.at(-1), ...options } : options
}

export function accessFor({ token, signal, env }: Request): Access {
  return { token, signal, serverUrl: serverUrlOf(env) }
}

function describedBy({ root, options }: Config): Description {
  return {
    name: root.name,
    version: root.version,
    scheme: options.scheme ?? (options['calver-format'] ? 'calver' : undefined),
    calverFormat: options['calver-format'],
    tagFormat: options['tag-format'],
    timeZone: options['time-zone'],
    draft: options.draft,
  }
}

function authorOf({ stashes }: Config, { config }: Checkout): ProjectContext['author'] {
  return {
    name: stashes['%User']?.name ?? config.get('user.name'),
    email: stashes['%User']?.email ?? config.get('user.email'),
    pauseId: stashes['%PAUSE']?.username?.toUpperCase(),
  }
}

function momentOf(date: string | undefined, zone: string | undefined, now: Date): Moment {
  const timeZone = zone === 'local' ? Intl.DateTimeFormat().resolvedOptions().timeZone : (zone ?? 'UTC')
  return { timeZone, instant: (date === undefined ? undefined : parseInstant(date, timeZone)) ?? now }
}

function gitHubFor({ env, token, signal, reporter }: Request, remote: Remote | undefined): ProjectContext['github'] {
  const repository = findRepository(env, remote?.url)
  if (!repository || !token) return repository && { repository }
  let api: Promise<GitHubApi> | undefined
  const patience = { signal, onWait: (text: string) => reporter.progress(text) }
  return { repository, api: () => (api ??= connect(repository, token, patience)) }
}
