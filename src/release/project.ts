import { basename, join, posix, resolve } from 'node:path'
import { globMatcher } from '../common/globs.ts'
import { parseInstant, type Moment } from '../common/moment.ts'
import type { Problem } from '../common/problem.ts'
import { configContext, type Config } from '../config/assemble.ts'
import { loadConfig } from '../config/load.ts'
import { openCheckout, type Checkout } from '../git/checkout.ts'
import { defaultRemoteName, Remote, type Access } from '../git/remote.ts'
import { connect, type GitHubApi } from '../github/api.ts'
import { readEvent, type WorkflowEvent } from '../github/event.ts'
import { findRepository, serverUrlOf } from '../github/repository.ts'
import type { ProjectContext } from '../model/context.ts'
import { readOptions } from '../model/options.ts'
import type { Description } from '../model/plugin.ts'
import type { Request } from '../model/request.ts'
import { findLeftovers, type Leftovers } from './journal.ts'
import { Plugins } from './phases.ts'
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
  const config = await loadConfig(files, path, given, env)
  const plugins = new Plugins(config.sections, path, problems)

  const setup = { directory: join(checkout.root, path), path, env, files, ...configContext(config) }
  const description = merged([describedBy(config), ...(await plugins.all('describe', setup))])
  const remoteName = description.remote ?? defaultRemoteName(checkout)
  const remote = remoteName === undefined ? undefined : new Remote(checkout, remoteName, accessFor(request))
  const github = gitHubFor(request, remote)
  const event = readEvent(env)
  const isAsset = globMatcher(config.options.assets ?? [])

  const context: ProjectContext = {
    ...setup,
    name:
      description.name ?? basename(path === '.' && remote ? remote.url.replace(/.*:/, '') : setup.directory, '.git'),
    declaredVersion: description.declaredVersion,
    moment: momentOf(config.options.date, description.timeZone),
    branch: event?.isPreview ? event.branch : (status.branch ?? event?.branch),
    dirty: status.dirty
      .filter((file) => !leftovers.files.has(file.path))
      .map((file) => ({ ...file, path: posix.relative(`/${path}`, `/${file.path}`) }))
      .filter((file) => file.state !== 'untracked' || !isAsset(file.path)),
    operation: status.operation,
    github,
  }
  return { request, checkout, tree, config, plugins, description, context, event, remote, leftovers, problems }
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

function merged(descriptions: readonly Description[]): Description {
  const facts = descriptions.toReversed().flatMap((description) => Object.entries(description))
  return Object.fromEntries(facts.filter(([, value]) => value !== undefined))
}

function momentOf(date: string | undefined, zone = 'UTC'): Moment {
  const timeZone = zone === 'local' ? Intl.DateTimeFormat().resolvedOptions().timeZone : zone
  return { timeZone, instant: (date === undefined ? undefined : parseInstant(date, timeZone)) ?? new Date() }
}

function gitHubFor({ env, token, signal, reporter }: Request, remote: Remote | undefined): ProjectContext['github'] {
  const repository = findRepository(env, remote?.url)
  if (!repository || !token) return repository && { repository }
  let api: Promise<GitHubApi> | undefined
  const patience = { signal, onWait: (text: string) => reporter.progress(text) }
  return { repository, api: () => (api ??= connect(repository, token, patience)) }
}
