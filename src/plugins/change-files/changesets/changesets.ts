import { posix } from 'node:path'
import type { HistoryContext, NotesContext, PlanContext } from '../../../api/context.ts'
import { perOwner } from '../../../common/batch.ts'
import type { Bump } from '../../../common/bump.ts'
import type { Deletion, Edit } from '../../../common/files.ts'
import { error, ProblemError, warning, type Problem } from '../../../common/problem.ts'
import { count, listed } from '../../../common/words.ts'
import type { AddingCommit } from '../../../git/added.ts'
import { serverUrlOf } from '../../../github/repository.ts'
import { moveVersions } from '../../../workspace/move.ts'
import { filesAt } from '../find.ts'
import { differs, endedLike, type Reading, type Tool, type Written } from '../tool.ts'
import { CONFIG, PRE } from './config.ts'
import { creditsOf, notesFor, withEntry, type Wording } from './entry.ts'
import { isChangeset } from './file.ts'
import { rank, updatesFor, type Changeset, type Move } from './steps.ts'
import { idOf, isInPre, parsed, readWaiting, type Placed, type Waiting } from './workspace.ts'

const PLAIN_WRITERS = ['@changesets/cli/changelog', '@changesets/changelog-git', 'false']
const GITHUB_WRITER = '@changesets/changelog-github'

const shared = perOwner<
  object,
  { waiting?: Promise<Waiting>; commits?: Promise<Map<string, AddingCommit | undefined>> }
>(() => ({}))
const sharedBy = ({ workspace, history }: HistoryContext) => shared(workspace?.members ?? history.releases)
const fromTop = ({ workspace }: HistoryContext, ...parts: string[]) => {
  const own = workspace && workspace.path !== '.' ? (workspace.released[0]?.path ?? '.') : '.'
  return posix.relative(`/${own}`, posix.join('/', ...parts)) || '.'
}

export default { read } satisfies Tool

async function read(context: HistoryContext, isKept: boolean): Promise<Reading | undefined> {
  const { workspace } = context
  const placed = (found: readonly Problem[]) =>
    found.map((each) => (each.file ? { ...each, file: fromTop(context, each.file) } : each))
  const waiting = await (sharedBy(context).waiting ??= readWaiting(context, isKept)).catch((thrown: unknown) => {
    throw thrown instanceof ProblemError ? new ProblemError(...placed(thrown.problems)) : thrown
  })
  const { config, packages, all, changesets, moves } = waiting
  const own = packages.filter(
    ({ path, history }) => history && (workspace?.released.some((it) => it.path === path) ?? true),
  )
  const problems = placed(waiting.problems)
  // The top of a workspace may have no package of its own, and still be all that is released.
  if (own.length === 0)
    return problems.length > 0 || workspace?.path === '.' ? outsider(context, waiting, problems) : undefined

  const free = own.filter(({ heldBack }) => !heldBack)
  // In pre mode the files are kept for the stable release's entry.
  const isPre = config.pre?.isExiting === false
  const changes = changesets.flatMap(({ file, note, steps }) => {
    const [step = 'none'] = free.flatMap(({ name }) => steps.get(name) ?? []).sort((a, b) => rank(b) - rank(a))
    return step === 'none' ? [] : { subject: note, bump: step, file: isPre ? undefined : fromTop(context, file) }
  })
  const moved = free.flatMap(({ name }) => moves.get(name) ?? []).filter(isReal)
  const [move] = moved
  const names = (each: Changeset) => each.steps.size === 0 || own.some(({ name }) => each.steps.has(name))
  const covered = new Set(all.filter(names).map(({ file }) => fromTop(context, file)))
  return {
    pending: {
      changes,
      hints: moved.flatMap(({ step, reason }) => (reason ? { bump: step, reason } : [])).slice(0, 1),
      version: context.history.scheme.name === 'semver' ? move?.to : undefined,
      channel: isPre ? config.pre?.tag : undefined,
      heldBack: free.length === 0 ? own[0]?.heldBack : undefined,
      ignoresCommits: true,
    },
    problems: [...problems, ...(isKept ? differences(context, waiting) : [])],
    // A file that is gone is one that a release pull request deletes.
    covers: (path) =>
      covered.has(path) || (isChangeset(path.replace(/^(?:\.\.\/)+/, '')) && context.files.read(path) === undefined),
    changelog: move && { path: 'CHANGELOG.md', write: (it, final) => write(it, waiting, moved, final) },
    edit: (it) => (move ? tidy(it, waiting) : Promise.resolve({ edits: [] })),
    check: (it) => (move ? checkIsWhole(it, waiting) : []),
  }
}

/** A package that changesets does not cover goes by its commits. */
function outsider(context: HistoryContext, { changesets, packages }: Waiting, problems: Problem[]): Reading {
  const files = packages.some(({ history }) => history) ? [] : changesets.filter(({ steps }) => steps.size > 0)
  const message = `No package that nextcut releases is named, so it passes over ${listed(
    files.map(({ file }) => file),
    'and',
    3,
  )}.`
  const unread = warning('unread-change-files', message, 'Set versioning = independent.', {
    file: fromTop(context, CONFIG),
  })
  return { pending: { changes: [] }, problems: files.length > 0 ? [...problems, unread] : problems, covers: () => true }
}

function isReal(move: Move): move is Move & { step: Bump } {
  return move.step !== 'none'
}

const isTagged = (move: Move) => (move.package as Placed).history !== undefined

/** What will not be as changesets would have it. */
function differences(context: HistoryContext, { config, moves }: Waiting): Problem[] {
  const file = fromTop(context, CONFIG)
  const real = [...moves.values()].filter(isReal)
  if (real.length === 0) return []
  const untagged = real.filter((move) => !isTagged(move)).map((move) => move.package as Placed)
  const namesOf = (some: readonly Placed[]) =>
    listed(
      some.map(({ name }) => name),
      'and',
      5,
    )
  const wantingTags = untagged.filter(({ isPrivate }) => !isPrivate || config.tagsPrivate)
  const naming = 'To release one, give it a [Package / name] section in the config.'
  const found: Problem[] = []
  if (untagged.length === real.length) {
    const message = `The change files for ${namesOf(untagged)} wait until a package that has tags is released.`
    return [warning('unread-change-files', message, naming, { file })]
  }
  if (wantingTags.length > 0)
    found.push({
      ...differs(file, `A new version is written for ${namesOf(wantingTags)}, but not tagged or published.`, naming),
      level: 'warning',
    })
  if (config.writer !== GITHUB_WRITER && !PLAIN_WRITERS.includes(config.writer)) {
    const form = /github/i.test(config.writer) ? GITHUB_WRITER : 'changesets by default'
    found.push(differs(file, `nextcut does not run ${config.writer}. It words the entries as ${form} does.`))
  }
  const options = config.writerOptions?.keys().filter((key) => key !== 'repo' && key !== 'disableThanks') ?? []
  if (config.writer === GITHUB_WRITER && options.length > 0)
    found.push(differs(file, `nextcut does not follow ${listed(options)} in the options of ${GITHUB_WRITER}.`))
  if (config.raisesFromMinor && real.length > 1 && real.some(({ step }) => step === 'patch')) {
    const message =
      'In a package that is released anyway, nextcut raises a range after a patch too, whatever updateInternalDependencies says.'
    found.push(differs(file, message, 'Check the manifests in the plan.'))
  }
  return found
}

async function wordingFor(context: HistoryContext, { config, changesets }: Waiting): Promise<Wording> {
  // Version 3 moves a file aside in pre mode, and the first commit is the one that counts.
  const paths = [...new Set(changesets.flatMap(({ file }) => [`.changeset/${idOf(file)}.md`, file]))]
  const commits = await (sharedBy(context).commits ??= context.history
    .commitsThatAdded(paths.map((path) => fromTop(context, path)))
    .then((found) => new Map(paths.map((path, at) => [path, found[at]]))))
  const server = serverUrlOf(context.env)
  const repository = config.writerOptions?.text('repo') ?? context.github?.repository.url.split('/').slice(-2).join('/')
  const thanks = config.writerOptions?.text('disableThanks') !== 'true'
  return {
    commitOf: ({ file }) => commits.get(`.changeset/${idOf(file)}.md`) ?? commits.get(file),
    github: /github/i.test(config.writer) && repository ? { server, repository, thanks } : undefined,
  }
}

/** The moves as this run makes them, since an option may have changed a version. */
function asReleased(
  { together, name }: Pick<NotesContext, 'together' | 'name' | 'version'>,
  { moves }: Waiting,
): Move[] {
  const [only, second] = together
  return [...moves.values()].map((move) => {
    const isUnderTop = only && !second && only.name === name && isTagged(move) && isReal(move)
    const release = together.find((each) => each.name === move.package.name) ?? (isUnderTop ? only : undefined)
    return { ...move, to: release?.version ?? move.to }
  })
}

function entryEdit(context: HistoryContext, { config }: Waiting, { package: each, to }: Move, notes: string): Edit[] {
  const path = fromTop(context, each.path, 'CHANGELOG.md')
  const body = notes || (config.isV3 ? 'No changes in this release.' : '')
  return config.writer === 'false'
    ? []
    : [{ path, text: withEntry(context.files.read(path, 'unedited'), each.name, to, body) }]
}

async function write(context: NotesContext, waiting: Waiting, own: readonly Move[], final?: string): Promise<Written> {
  const { config, changesets } = waiting
  const wording = await wordingFor(context, waiting)
  const moves = asReleased(context, waiting)
  const entries = own.map((move) => ({
    move: { ...move, to: context.version },
    notes:
      (own.length === 1 ? final : undefined) ??
      notesFor(move.package.name, changesets, updatesFor(move.package, moves, config), wording),
  }))
  const titled = entries.flatMap(({ move, notes }) => (notes ? `## ${move.package.name}\n\n${notes}` : []))
  return {
    notes: final ?? (entries.length === 1 ? (entries[0]?.notes ?? '') : titled.join('\n\n')),
    edits: entries.flatMap(({ move, notes }) => entryEdit(context, waiting, move, notes)),
    problems: uncredited(context, waiting, wording),
  }
}

function uncredited(context: HistoryContext, { changesets }: Waiting, wording: Wording): Problem[] {
  if (!wording.github) return []
  const credits = changesets.filter(({ steps }) => steps.size > 0).map((each) => creditsOf(each, wording))
  const lacking = Object.entries({
    'the pull request': credits.filter(({ pull }) => !pull).length,
    "the author's login": wording.github.thanks ? credits.filter(({ users }) => users.length === 0).length : 0,
  }).flatMap(([what, amount]) => (amount > 0 ? `${what} of ${count(amount, 'change file')}` : []))
  const help = 'Lines such as "pr: 12" and "author: @name" in a note give them.'
  const message = `Git does not show ${listed(lacking, 'or')}, so the entries go without.`
  return lacking.length > 0 ? [differs(fromTop(context, CONFIG), message, help)] : []
}

/** What belongs to no one release: pre mode's state, files that call for nothing, and the packages without tags. */
async function tidy(context: PlanContext, waiting: Waiting) {
  const { config, packages, all, changesets } = waiting
  const { files, workspace } = context
  const at = (path: string) => fromTop(context, path)
  if (!context.keepsEdits) return { edits: [] }
  const isHeld = (name: string) =>
    packages.find((each) => each.name === name)?.heldBack !== undefined || config.isIgnored(name)
  const used = changesets.filter(({ steps }) => ![...steps.keys()].some(isHeld))
  const edits: (Edit | Deletion)[] = []
  if (config.pre?.isExiting !== false) {
    edits.push(
      ...[...used.map(({ file }) => file), ...(config.pre ? [PRE] : [])].map((path) => ({
        path: at(path),
        text: null,
      })),
    )
  } else if (config.isV3) {
    for (const { file } of used) {
      const text = files.read(at(file), 'unedited') ?? ''
      edits.push({ path: at(file), text: null }, { path: at(`.changeset/pre/${idOf(file)}.md`), text })
    }
  } else {
    const before = files.read(at(PRE), 'unedited') ?? ''
    const state = parsed(before)
    const inside = packages.filter(({ path }) => path !== '.' || !workspace)
    const initial = Object.fromEntries(inside.map(({ name, version }) => [name, version]))
    const known = state.initialVersions as object | undefined
    const ids = all.filter(({ file }) => !isInPre(file)).map(({ file }) => idOf(file))
    const after = { ...state, initialVersions: { ...known, ...initial, ...known }, changesets: ids }
    edits.push({ path: at(PRE), text: endedLike(before, `${JSON.stringify(after, null, 2)}\n`) })
  }

  const moves = asReleased(context, waiting)
  const untagged = moves.filter((move) => isReal(move) && !isTagged(move))
  const isDone = ({ package: { path }, to }: Move) => parsed(files.read(at(`${path}/package.json`))).version === to
  if (untagged.every(isDone)) return { edits }
  const top = { list: () => filesAt(files, workspace), read: (path: string) => files.read(at(path)) }
  // The tagged ones have moved already, and are named so that the others' ranges on them follow.
  const moved = await moveVersions(top, new Map(moves.filter(isReal).map((move) => [move.package.path, move.to])))
  const wording = await wordingFor(context, waiting)
  for (const move of untagged) {
    const notes = notesFor(move.package.name, changesets, updatesFor(move.package, moves, config), wording)
    edits.push(...entryEdit(context, waiting, move, notes))
  }
  return {
    edits: [...edits, ...moved.edits.map(({ path, text }) => ({ path: at(path), text }))],
    problems: moved.problems,
  }
}

/** Half of the plan would delete files, and name versions, of packages that are not released. */
function checkIsWhole(context: PlanContext, { moves }: Waiting): Problem[] {
  const histories = new Set(
    [...moves.values()].filter(isReal).flatMap((move) => (move.package as Placed).history ?? []),
  )
  if (histories.size < 2) return []
  const names = [...moves.values()].filter((move) => isReal(move) && isTagged(move)).map((move) => move.package)
  const hasOwnTag = (each: Placed) => names.filter((it) => (it as Placed).history === each.history).length === 1
  const left = names.filter(
    (each) => hasOwnTag(each as Placed) && !context.together.some(({ name }) => name === each.name),
  )
  const message = `The change files are released all at once, and also call for ${listed(
    left.map(({ name }) => name),
    'and',
    5,
  )}.`
  const help =
    'Run from the top, without the package option. To hold a package back, list it under ignore in .changeset/config.json.'
  return left.length > 0 ? [error('bad-option', message, help)] : []
}
