import { basename, join, posix } from 'node:path'
import type { ProjectContext, SetupContext } from '../../api/context.ts'
import { readOptions, type Options } from '../../api/options.ts'
import type { Description } from '../../api/plugin.ts'
import type { Request } from '../../api/request.ts'
import { globMatcher } from '../../common/globs.ts'
import { parseInstant, type Moment } from '../../common/moment.ts'
import type { Problems } from '../../common/problem.ts'
import { configContext, type Config } from '../../config/assemble.ts'
import { loadConfig } from '../../config/load.ts'
import type { Checkout } from '../../git/checkout.ts'
import { withoutCredentials } from '../../git/git.ts'
import { defaultRemoteName, Remote, type Access } from '../../git/remote.ts'
import type { DirtyFile } from '../../git/status.ts'
import { connect, type GitHubApi } from '../../github/api.ts'
import { findRepository, serverUrlOf } from '../../github/repository.ts'
import { majorOf, type Member } from '../../workspace/member.ts'
import { Outputs } from '../state/outputs.ts'
import { checkEncodings } from './encoding-problems.ts'
import { overlaid, Plugins } from './plugins.ts'
import type { Clone, Project, RepositoryTop } from './repository.ts'

/** Reads the config in `path`, which also says what the remote is and how the files are encoded. */
export async function openRoot(clone: Clone, path: string, problems: Problems): Promise<Omit<RepositoryTop, 'refs'>> {
  const { request, checkout, event, leftovers } = clone
  const { env, mayRunCommands, implies } = request
  const { status } = checkout
  const host = { root: checkout.root, env, mayRunCommands, implies, otherTool: clone.otherTool }
  let config = await loadConfig(clone.tree.view(path), path, readOptions(request.options), host)
  const tree = clone.tree.withEncoding(config.root.encoding)
  const files = tree.view(path)
  // The config may itself be in the encoding that it names.
  if (tree !== clone.tree && clone.tree.legacy.files.size > 0)
    config = await loadConfig(files, path, readOptions(request.options), host)
  const settings = JSON.stringify([config.root, config.metadata, config.sections.map((it) => it.settings)])
  problems.add(...config.problems, ...checkEncodings(tree, settings))

  const plugins = new Plugins(config.sections, path)
  const setup = {
    directory: join(checkout.root, path),
    path,
    env,
    files,
    mainManifest: clone.ruling?.mainManifest,
    ...configContext(config),
  }
  const description = overlaid([...(await plugins.all('describe', setup, problems)), describedBy(config)])
  const remoteName = description.remote ?? defaultRemoteName(checkout)
  const remote = remoteName === undefined ? undefined : new Remote(checkout, remoteName, accessFor(request))
  const outputs = new Outputs(checkout)
  const isOwn = ({ path, state }: DirtyFile) =>
    leftovers.files.has(path) || (state === 'untracked' && outputs.hold(path))
  const dirty = status.dirty.filter((file) => !isOwn(file))
  const root = projectOf(clone, config, plugins, description, {
    ...setup,
    name:
      description.name ?? basename(path === '.' && remote ? remote.url.replace(/.*:/, '') : setup.directory, '.git'),
    author: authorOf(config, checkout),
    branch: event?.isPreview ? event.branch : (status.branch ?? event?.branch),
    dirty: seenFrom(path, dirty),
    operation: status.operation,
    remoteUrl: (named) => withoutCredentials(checkout.config.get(`remote.${named}.url`) ?? '') || undefined,
    github: gitHubFor(request, remote),
  })
  return { ...clone, tree, remote, root }
}

/** One member of a workspace, as a project of its own. `tagFormat` holds unless its config gives another. */
export async function openMember(
  top: RepositoryTop,
  member: Member,
  { config, tagFormat, workspace }: { config: Config; tagFormat: string; workspace: SetupContext['workspace'] },
  problems: Problems,
): Promise<Project> {
  const { root, checkout, tree } = top
  const path = posix.join(root.path, member.path)
  const plugins = new Plugins(config.sections, path, member.name)
  const own = { path, workspace, directory: join(checkout.root, path), files: tree.view(path) }
  const setup = { ...root.context, ...configContext(config), ...own }
  const described = await plugins.all('describe', setup, problems)
  const changelogs = described.flatMap((each) => each.changelogs ?? [])
  const major = majorOf(member)
  const firstVersion = major === undefined ? undefined : `${major}.0.0`
  const facts = [
    { tagFormat, firstVersion },
    ...described,
    { declaredVersion: member.version, changelogs },
    describedBy(config),
  ]
  const dirty = seenFrom(member.path, root.context.dirty)
  return projectOf(top, config, plugins, overlaid<Description>(facts), { ...setup, name: member.name, dirty })
}

function projectOf(
  { now }: Clone,
  config: Config,
  plugins: Plugins,
  description: Description,
  known: Omit<ProjectContext, 'find' | 'moment'>,
): Project {
  const { name, path, branch } = known
  const built = builtAs(config, description)
  const context: ProjectContext = {
    ...known,
    ...built,
    options: withChannelOf(branch, config.options),
    declaredVersion: description.declaredVersion,
    moment: momentOf(config.options.date, description.timeZone, now),
    find: async (finders, files = known.files) =>
      (await import('./finders.ts')).findFiles({ ...config, metadata: built.metadata }, name, files, finders),
  }
  return { name, path, config, plugins, description, context }
}

function builtAs({ metadata, sections }: Config, description: Description) {
  const { archiveFormat = 'tar.gz', metadata: found = {} } = description
  const authors = metadata.authors.length > 0 ? metadata.authors : (found.authors ?? [])
  return {
    metadata: { ...overlaid([found, metadata]), authors },
    archiveFormat: sections.some(({ plugin }) => plugin.gather ?? plugin.build) ? archiveFormat : undefined,
  }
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
