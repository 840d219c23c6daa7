// The one set of checks that every plan goes through. They only read.
import { posix } from 'node:path'
import { readOptions } from '../../api/options.ts'
import { globMatcher } from '../../common/globs.ts'
import { error, Problems, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { hiddenEdits } from '../../git/status.ts'
import { ROLES } from '../../plugins/registry.ts'
import { checkIsOwnBuild, findAssets } from '../plan/assets.ts'
import type { Finding, Plan, Release } from '../plan/plan.ts'
import type { Repository } from '../survey/repository.ts'
import { checkBranch } from './branch.ts'
import { checkFloatingTag } from './floating-tag.ts'
import { checkTagEvents } from './workflow-runs.ts'

/** The checks that need no plan, such as that for a dirty tree. */
export async function inspect({ root, packages }: Repository, problems: Problems): Promise<void> {
  const { context, config } = root
  const members = packages[0]?.context.workspace?.members ?? []
  const matchers = [{ name: undefined, path: '.' }, ...members].map(({ name, path }) => {
    const own = config.packages.find((section) => section.name === name)?.entries.filter(({ key }) => key === 'assets')
    const matches = globMatcher([...(context.options.assets ?? []), ...(own ?? []).map(({ value }) => value)])
    return (file: string) => matches(path === '.' ? file : posix.relative(`/${path}`, `/${file}`))
  })
  // An untracked file that `assets` matches does not make the tree dirty.
  const dirty = context.dirty.filter((file) => file.state !== 'untracked' || !matchers.some((is) => is(file.path)))
  await root.plugins.all('inspect', { ...context, dirty }, problems)
}

export async function check(plan: Plan): Promise<Finding[]> {
  const { releases, landing } = plan
  if (landing?.isThrowaway) return landing.check(plan)
  const found: Finding[] = landing ? checkChangeFiles(plan) : []
  if (landing && releases.length > 0) {
    const said = new Problems()
    for (const { package: each, context } of releases)
      if ('history' in context) await each.plugins.all('check', context, said)
    found.push(...said.all, ...(await checkBranch(plan)), ...(await landing.check(plan)))
    found.push(...releases.flatMap((release) => checkFloatingTag(plan.repository, release)))
    found.push(...checkTagEvents(plan))
    found.push(...releases.flatMap(checkTagIsPushed), ...checkFolder(plan), ...(await checkHiddenEdits(plan)))
  }
  for (const release of releases) found.push(...(await checkAssets(plan, release)))
  return found
}

function checkTagIsPushed({ package: { plugins }, publishing }: Release): Problem[] {
  const needy = publishing.publishers.find(({ step }) => step.needsPushedTag)
  if (!needy || (plugins.has('tag') && plugins.has('push'))) return []
  const help = `Add [Git::Tag] and [Git::Push] to the config, or remove ${needy.name}.`
  return [error('config-conflict', `${needy.name} needs a tag that is pushed.`, help)]
}

/** Assets that a step may build are looked for again once it has run. */
async function checkAssets(plan: Plan, release: Release): Promise<Finding[]> {
  const { context, publishing, assets } = release
  if (!assets || !context.options.assets?.length) return []
  const help = 'Set publish to github and give a token, or leave assets out.'
  const isTaken = (plan.resumed && !assets.mustExist) || publishing.publishers.some(({ step }) => step.takesAssets)
  const unused = isTaken ? [] : [warning('unused-assets', 'No GitHub Release is made, so the assets go nowhere.', help)]
  if (plan.steps.length > 0) return unused
  const { paths, problems } = await findAssets(plan.repository, release)
  const found = problems.map((each) => ({ ...each, isMildInPreview: each.code === 'missing-asset' }))
  return [...unused, ...found, ...checkIsOwnBuild(plan, context, paths, Infinity)]
}

/** A run that was started in, say, `src/` finds no file to stamp, and would tag the repository all the same. */
function checkFolder({ repository: { request, root }, writes, isCommitted }: Plan): Problem[] {
  const isChosen = readOptions(request.options)['working-directory'] ?? root.config.input.file
  if (root.path === '.' || isChosen || root.context.declaredVersion || writes.length > 0 || isCommitted) return []
  const message = `The folder ${root.path} has no changelog, version or config, so it may not be the project's own.`
  return [error('wrong-folder', message, "Run from the project's folder. To release this one, name it: -C .")]
}

/** A project that comes from changesets may still have notes waiting in change files that no plugin reads. */
function checkChangeFiles({ repository: { root }, writes }: Plan): Problem[] {
  if (root.context.sectionsOf(ROLES.changeFiles).length > 0) return []
  const read = new Set(writes.map(({ path }) => path))
  const isUnread = (path: string) =>
    /^\.changeset\/(?!readme\.md$)[^/]+\.md$/i.test(path) && !read.has(posix.join(root.path, path))
  const files = root.context.files.list().filter(isUnread)
  if (files.length === 0) return []
  const message = `No plugin reads change files, so nextcut passes over ${listed(files, 'and', 3)}.`
  return [warning('unread-change-files', message, `Add [${ROLES.changeFiles}] to the config.`)]
}

/** The commit takes whole files, so it would publish edits that neither git status nor the plan shows. */
async function checkHiddenEdits({ repository: { checkout, leftovers }, commit }: Plan): Promise<Problem[]> {
  const overlooked = new Set(checkout.overlookedFiles)
  const paths = (commit?.paths ?? []).filter((path) => overlooked.has(path) && !leftovers.files.has(path))
  const help = 'Undo them, or let git see them: git update-index --no-assume-unchanged FILE, or --no-skip-worktree.'
  return (await hiddenEdits(checkout.git, paths)).map((file) =>
    error('dirty-tree', `${file} has changes that git has been told to overlook.`, help, { file }),
  )
}
