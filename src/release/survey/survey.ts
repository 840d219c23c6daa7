import { posix, relative, resolve } from 'node:path'
import { readOptions } from '../../api/options.ts'
import { withoutTokens } from '../../api/publishers.ts'
import type { Request } from '../../api/request.ts'
import { Problems, problemsOf, warning } from '../../common/problem.ts'
import { openCheckout, type Checkout } from '../../git/checkout.ts'
import { differingFiles } from '../../git/replay.ts'
import { readEvent } from '../../github/event.ts'
import { findLeftovers } from '../state/journal-file.ts'
import { withOtherConfig } from './other-config.ts'
import { openPackages } from './packages/open.ts'
import { findRoot, type WithRefs } from './packages/root.ts'
import { accessFor } from './project.ts'
import { readRefs } from './refs.ts'
import type { Clone, KnownRefs, Repository, RepositoryTop } from './repository.ts'
import { SourceTree } from './tree.ts'
import { nextRuling } from './witnesses/ruling.ts'

export function openCheckoutFor(request: Request): Promise<Checkout> {
  const { options, cwd, env } = request
  return openCheckout(
    resolve(cwd, readOptions(options)['working-directory'] ?? '.'),
    withoutTokens(env),
    accessFor(request),
  )
}

/** Finds the config, the packages and their tags. Without `needsRemote`, the clone's own tags will do offline. */
export async function survey(
  request: Request,
  problems: Problems,
  given: { checkout?: Checkout; tree?: SourceTree; needsRemote?: boolean } = {},
): Promise<Repository> {
  const { checkout = await openCheckoutFor(request), needsRemote } = given
  const leftovers = await findLeftovers(checkout)
  const clone = {
    ...{ request, checkout, leftovers, now: new Date(), event: readEvent(request.env) },
    ...{ commit: checkout.head, isElsewhere: false, takenBack: [] },
    tree: given.tree ?? SourceTree.of(checkout).with(leftovers.files),
  }
  return open(clone, problems, { needsRemote })
}

/** The same repository under other options, or with other files. */
export function reopened(repository: Repository, changes: Partial<Clone>, problems: Problems): Promise<Repository> {
  return open({ ...repository, ...changes }, problems, { refs: repository.refs })
}

/** The repository with the files and the config of another commit. The work tree stays where it is. */
export async function repositoryAt(repository: Repository, commit: string, problems: Problems): Promise<Repository> {
  if (commit === repository.commit) return repository
  const differing = await differingFiles(repository.checkout.git, repository.commit, commit)
  const at = (files: typeof differing) =>
    reopened(
      repository,
      { commit, isElsewhere: differing.length > 0, tree: repository.tree.withBlobs(files) },
      problems,
    )

  // The project's own plugins and bundles are loaded from the disk.
  const { input, expanded } = repository.root.config
  const loaded = expanded.leaves.flatMap(({ located, place }) => [
    located && relative(repository.checkout.root, located.file),
    place.file,
  ])
  const configFile = input.file && posix.join(input.folder, input.file)
  const warnOf = (path: string) => {
    const message = `${path} has changed since commit ${commit.slice(0, 7)}, and is used as this checkout has it.`
    problems.add(warning('resumed-elsewhere', message, 'To release with the earlier one, run on that commit.'))
  }
  for (const { path } of differing) if (path !== configFile && loaded.includes(path)) warnOf(path)
  return at(differing).catch((thrown: unknown) => {
    if (!configFile || !problemsOf(thrown).some(({ code }) => code.startsWith('config-missing-p'))) throw thrown
    warnOf(configFile)
    return at(differing.filter(({ path }) => path !== configFile))
  })
}

function open(clone: Clone, problems: Problems, known: { refs?: KnownRefs; needsRemote?: boolean }) {
  let { refs } = known
  return withOtherConfig(({ tool: otherTool, tagFormat, onFound }, said) => {
    async function withRefs(opened: Omit<RepositoryTop, 'refs'>): Promise<RepositoryTop> {
      onFound?.(opened.root.config.input.other?.unread ?? [])
      const mayBeOffline = !known.needsRemote || !opened.root.plugins.has('push')
      return { ...opened, refs: (refs ??= await readRefs(opened, mayBeOffline, problems)) }
    }
    const { request } = clone
    const options = tagFormat === undefined ? request.options : { ...request.options, 'tag-format': tagFormat }
    return settle({ ...clone, otherTool, request: { ...request, options } }, withRefs, said)
  }, problems)
}

/** Reads the repository by the usual rules, and again for as long as the witnesses overrule what was found. */
async function settle(clone: Clone, withRefs: WithRefs, problems: Problems): Promise<Repository> {
  for (let ruling: Repository['ruling']; ;) {
    const found = new Problems()
    try {
      const { members, startedIn, ...top } = await findRoot({ ...clone, ruling }, withRefs, found)
      const repository: Repository = { ...top, ...(await openPackages(top, members, startedIn, found)) }
      ruling = await nextRuling(repository)
      if (ruling && !ruling.isFinal) continue
      problems.add(...found.all)
      return ruling ? { ...repository, ruling } : repository
    } catch (thrown) {
      problems.add(...found.all)
      throw thrown
    }
  }
}
