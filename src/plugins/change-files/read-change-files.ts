import { posix } from 'node:path'
import type { HistoryContext } from '../../api/context.ts'
import { definePlugin } from '../../api/plugin.ts'
import { findChangelogs } from '../../changelog/find.ts'
import { isError, notice, ProblemError, warning, type Problem } from '../../common/problem.ts'
import { locateChangelog } from '../changelog/locate.ts'
import { standing, unreadAtTop } from './find.ts'
import { TOOLS } from './table.ts'
import { passedOver, type Reading } from './tool.ts'

export default definePlugin({
  name: 'ReadChangeFiles',
  summary: "Releases from another tool's change files. It is implied wherever the project has that tool's config.",
  amends: true,
  settings: {
    tool: {
      type: 'string',
      choices: ['auto', 'waiting', 'none', ...TOOLS.map(({ name }) => name)],
      default: 'auto',
      description:
        'Whose change files the project keeps; auto judges by its files and its last release, and waiting by its last release alone',
    },
  },

  async pending(context, settings) {
    const found = await open(context, settings.tool)
    if (!found) return { problems: await unreadAtTop(context, settings.tool) }
    const { reading, isKept, name, sign, writes, addsToCommits } = found
    if (!isKept) {
      const { changes } = reading.pending
      const stale = await leftBehind(context, changes)
      const problems = [
        ...(addsToCommits || context.options['other-config'] === 'none' ? [] : [leftOver(name, sign)]),
        ...stale.map(alreadyOut),
        ...reading.problems.filter(isError).map(passedOver),
      ]
      return { changes: changes.filter(({ file = '' }) => !stale.includes(file)), problems }
    }
    const problems = [...reading.problems, ...(await withoutNote(context, reading))]
    return { ...reading.pending, replacesChangelogs: writes, problems }
  },

  async notes(context, settings) {
    const found = context.isWritten ? undefined : await open(context, settings.tool)
    if (!found?.writes || !found.reading.changelog) return undefined
    // A plugin before this one has given the notes, or a later one has had the last word.
    return { isInChangelog: true, ...(await found.reading.changelog.write(context, context.notes)) }
  },

  async edit(context, settings) {
    const found = context.isWritten ? undefined : await open(context, settings.tool)
    return found?.isKept ? found.reading.edit?.(context) : undefined
  },

  async check(context, settings) {
    const found = context.isWritten ? undefined : await open(context, settings.tool)
    return { problems: (found?.isKept && found.reading.check?.(context)) || [] }
  },

  async tag(context, settings) {
    const found = await standing(context, settings.tool)
    return found?.isKept ? { uses: [found.name] } : undefined
  },
})

async function open(given: HistoryContext, setting: string) {
  const files = { ...given.files, read: (path: string) => given.files.read(path, 'unedited') }
  const context = { ...given, files }
  const found = await standing(context, setting)
  if (!found) return undefined
  let reading: Reading | undefined
  try {
    reading = await (await found.load()).default.read(context, found.isKept)
  } catch (thrown) {
    if (!(thrown instanceof ProblemError)) throw thrown
    // The config cannot be read. The pending phase tells of it.
    reading = { pending: { changes: [], ignoresCommits: true }, problems: thrown.problems, covers: () => true }
  }
  return reading && { ...found, reading, writes: found.isKept && writesEntry(context, reading) }
}

/** nextcut's own settings for the changelog win, and notes under a marker go into one entry with the change files. */
function writesEntry(context: HistoryContext, { changelog }: Reading): boolean {
  if (!changelog) return false
  const [writer, second] = context.sectionsOf('NextRelease')
  if (!writer) return true
  const { filename, format, notes } = writer.settings
  const named = context.options.changelog ?? filename
  if (second || format !== undefined || notes !== 'auto') return false
  if (typeof named === 'string' && posix.normalize(named) !== changelog.path) return false
  if (typeof named === 'string' && context.files.read(named) === undefined) return true
  const own = locateChangelog(context, undefined)
  return !own?.notes || (changelog.hasStandingText === true && own.marker?.kind !== 'token')
}

function leftOver(name: string, file: string): Problem {
  const message = `The last release did not go by ${name}, so commits still count. Change files that wait are released with them.`
  const help = `To go by ${name} alone, put "tool = ${name}" under [ReadChangeFiles]. Otherwise remove its config.`
  return notice('change-files-left-over', message, help, { file })
}

/** The files that were there when nextcut made the last release without them. Their work is out. */
async function leftBehind({ history, keepsEdits }: HistoryContext, changes: Reading['pending']['changes']) {
  if (!keepsEdits || !(await history.usedAtLastRelease())) return []
  const paths = [...new Set(changes.flatMap(({ file }) => file ?? []))]
  const then = await Promise.all(paths.map((path) => history.readAtLastRelease(path)))
  return paths.filter((_, at) => then[at] !== undefined)
}

function alreadyOut(file: string): Problem {
  const message = `${posix.basename(file)} was there at the last release already, so it is passed over.`
  return notice('change-files-left-over', message, 'Delete it. If it is still to be released, rename it.', { file })
}

/** In a pull request's preview, says that it changes the package and brings no change file. */
async function withoutNote({ history, workspace, name }: HistoryContext, reading: Reading): Promise<Problem[]> {
  const { ignoresCommits, heldBack } = reading.pending
  const proposed = (ignoresCommits && !heldBack && (await history.proposedFiles())) || []
  const inside = proposed.filter((path) => !path.startsWith('../'))
  // A release pull request writes the changelog, and so does someone who notes a change there by hand.
  const isChangelog = (path: string) => path === reading.changelog?.path || findChangelogs([path]).length > 0
  if (proposed.some((path) => reading.covers(path)) || inside.some(isChangelog)) return []
  const others = (workspace?.members ?? [])
    .filter((member) => !workspace?.released.includes(member))
    .map((member) => posix.join(workspace?.path ?? '.', member.path, '/'))
  const isOwn = (path: string) => !path.startsWith('.') && !others.some((folder) => path.startsWith(folder))
  if (!inside.some(isOwn)) return []
  const message = `This pull request changes ${workspace ? 'the package' : name} and brings no change file, so it will not be in the notes.`
  return [warning('no-change-file', message, 'If users should hear of it, add one with nextcut note.')]
}
