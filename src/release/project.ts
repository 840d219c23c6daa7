import { basename, join, posix, resolve } from 'node:path'
import { parseInstant, type Moment } from '../common/moment.ts'
import type { Problem } from '../common/problem.ts'
import type { Config } from '../config/assemble.ts'
import { loadConfig } from '../config/load.ts'
import { openCheckout, type Checkout } from '../git/checkout.ts'
import { defaultRemoteName, Remote } from '../git/remote.ts'
import { connect, type GitHubApi } from '../github/api.ts'
import { readEvent, type WorkflowEvent } from '../github/event.ts'
import { findRepository, serverUrlOf } from '../github/repository.ts'
import type { ProjectContext } from '../model/context.ts'
import { readOptions } from '../model/options.ts'
import type { Description } from '../model/plugin.ts'
import type { Request } from '../model/request.ts'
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
  /** Gathered through the whole run. */
  problems: Problem[]
}

export async function openProject(request: Request, problems: Problem[]): Promise<Project> {
  const { env, token, signal } = request
  const given = readOptions(request.options)
  const checkout = await openCheckout(resolve(request.cwd, given['working-directory'] ?? '.'), env)
  const { path, status } = checkout
  const tree = new SourceTree(checkout)
  const files = tree.view(path)
  const config = await loadConfig(files, path, given)
  const plugins = new Plugins(config.sections, path, problems)

  const setup = { directory: join(checkout.root, path), path, options: config.options, env, files }
  const description = merged([describedBy(config), ...(await plugins.all('describe', setup))])
  const remoteName = description.remote ?? defaultRemoteName(checkout)
  const access = { token, signal, serverUrl: serverUrlOf(env) }
  const remote = remoteName === undefined ? undefined : new Remote(checkout, remoteName, access)
  const github = gitHubFor(request, remote)
  const event = readEvent(env)

  const context: ProjectContext = {
    ...setup,
    name: description.name ?? (path === '.' ? github?.repository.repo : undefined) ?? basename(setup.directory),
    declaredVersion: description.declaredVersion,
    moment: momentOf(config.options.date, description.timeZone),
    branch: event?.isPreview ? event.branch : (status.branch ?? event?.branch),
    dirty: status.dirty.map((file) => ({ ...file, path: posix.relative(`/${path}`, `/${file.path}`) })),
    operation: status.operation,
    github,
  }
  return { request, checkout, tree, config, plugins, description, context, event, remote, problems }
}

function describedBy({ root, options }: Config): Description {
  return {
    name: root.name,
    version: root.version,
    scheme: options.scheme ?? (options['calver-format'] ? 'calver' : undefined),
    calverFormat: options['calver-format'],
    tagFormat: options['tag-format'],
    timeZone: options['time-zone'],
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
