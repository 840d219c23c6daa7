import type { HistoryContext, NotesContext, PlanContext } from '../../../api/context.ts'
import type { Deletion, Edit } from '../../../common/files.ts'
import { serverUrlOf } from '../../../github/repository.ts'
import { moveVersions } from '../../../workspace/move.ts'
import { endedLike, filesAt, type Written } from '../tool.ts'
import { PRE } from './config.ts'
import { uncredited, withPulls, type Credited } from './credits.ts'
import { formShownBy, notesFor, withEntry, type Wording } from './entry.ts'
import { fromTop, isReal, isTagged, sharedBy } from './shared.ts'
import { updatesFor, type Move } from './steps.ts'
import { idOf, isInPre, parsed, type Waiting } from './workspace.ts'

async function wordingFor(context: HistoryContext, { config, changesets, packages }: Waiting): Promise<Credited> {
  // Version 3 moves a file aside in pre mode, and the first commit is the one that counts.
  const paths = [...new Set(changesets.flatMap(({ file }) => [`.changeset/${idOf(file)}.md`, file]))]
  const commits = await (sharedBy(context).commits ??= context.history
    .commitsThatAdded(paths.map((path) => fromTop(context, path)))
    .then((found) => new Map(paths.map((path, at) => [path, found[at]]))))
  const server = serverUrlOf(context.env)
  const repository = config.writerOptions?.text('repo') ?? context.github?.repository.url.split('/').slice(-2).join('/')
  const thanks = config.writerOptions?.text('disableThanks') !== 'true'
  // Another module is not run, so what it wrote before must tell.
  const shown = config.writer.startsWith('@changesets/')
    ? undefined
    : formShownBy(context.files.read('CHANGELOG.md', 'unedited') ?? '')
  const { hasLinks, isCompact } = shown ?? {
    hasLinks: /github/i.test(config.writer),
    isCompact: config.writer.endsWith('-compact'),
  }
  const wording: Wording = {
    isCompact,
    updatesLead: shown?.updatesLead,
    isRough: config.isRough,
    lists: config.lists(),
    commitOf: ({ file }) => commits.get(`.changeset/${idOf(file)}.md`) ?? commits.get(file),
    github: hasLinks && repository ? { server, repository, thanks, linksIssues: config.linksIssues } : undefined,
  }
  return wording.github ? withPulls(context, changesets, wording, packages) : wording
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
    : [{ path, text: withEntry(context.files.read(path, 'unedited'), each.name, to, body, config.isRough) }]
}

export async function write(
  context: NotesContext,
  waiting: Waiting,
  own: readonly Move[],
  final?: string,
): Promise<Written> {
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
    problems: uncredited(context, changesets, wording),
  }
}

/** What belongs to no one release: pre mode's state, files that call for nothing, and the packages without tags. */
export async function tidy(context: PlanContext, waiting: Waiting) {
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
