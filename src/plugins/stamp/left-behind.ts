// Looks at the files once every plugin has edited them, for what should have moved and has not.
import type { PlanContext } from '../../api/context.ts'
import { warning, type Problem } from '../../common/problem.ts'
import { lineAt, listed } from '../../common/words.ts'
import { whySetAside } from '../../ecosystems/shared/set-aside.ts'
import { rankOf } from '../../ecosystems/table.ts'
import type { Span } from '../../formats/field.ts'
import type { Source } from '../../formats/source.ts'
import { gainsEachVersion, movesVersion, repeatIn, type FileHabits, type Today } from '../../stamp/as-before.ts'
import { textToSearch } from '../../stamp/declarations.ts'
import { lineAround, mentionsOf } from '../../stamp/mentions.ts'
import { findDeclared } from './declared.ts'
import { isWorkflow, learn, todayOf } from './past.ts'

/** Where a file stays behind, and what the user can do about it. */
interface Behind {
  path: string
  start?: number
  kind: keyof typeof KINDS
}

const BY_COMMAND = 'Have a [Run::BeforeCommit] command update it'
const KINDS = {
  declared: ['the version is declared in %s, which would stay behind', 'To stamp it, name it in files'],
  moved: [
    'past releases moved the version in %s, which would stay behind',
    'To stamp it, name it in files, or give [Stamp] a pattern',
  ],
  workflow: [
    "past releases moved the version in %s, which a workflow's own token may not push",
    'With a token that may, name it in files',
  ],
  rewritten: ['past releases each wrote their version into %s, in a way that nextcut cannot repeat', BY_COMMAND],
  checksum: ['past releases changed a checksum along with the version in %s, which would stay as it is', BY_COMMAND],
} as const

const CHECKSUM = /sha-?(?:256|512)|checksum/i

export async function leftBehind(context: PlanContext, source: Source, isExcluded: (path: string) => boolean) {
  if (!context.history.last) return []
  const today = todayOf(context)
  const behind = (await learn(context, source, isExcluded)).flatMap(
    (file) => judge(file, textToSearch(file.path, source), today, context) ?? [],
  )
  const { proven, likely } = await findDeclared(context, source, isExcluded)
  for (const { path, start } of [...proven, ...likely])
    if (!behind.some((it) => it.path === path)) behind.push({ path, start, kind: 'declared' })

  return Object.entries(KINDS).flatMap(([kind, [text, remedy]]): Problem[] => {
    const files = behind.filter((it) => it.kind === kind)
    const [first] = files
    if (!first) return []
    const paths = listed(
      files.map(({ path }) => path),
      'and',
      5,
    )
    const message = `${text.charAt(0).toUpperCase()}${text.slice(1).replace('%s', () => paths)}.`
    const line = first.start === undefined ? undefined : lineAt(source.text(first.path), first.start)
    const help = `${remedy}. To leave it, write !${first.path} in files.`
    return [warning('left-behind', message, help, { file: first.path, ...(line && { line }) })]
  })
}

function judge(file: FileHabits, text: string, today: Today, { files, keepsEdits }: PlanContext): Behind | undefined {
  const { path, habits, edits } = file
  if (text === '') return undefined
  const { lines, forgotten } = repeatIn({ ...file, habits: habits.filter(movesVersion) }, text, today)
  const kind = isWorkflow(path) ? 'workflow' : 'moved'
  const stale = lines[0]?.fields[0] ?? forgotten[0]
  if (stale) return { path, start: stale.start, kind }

  const byLast = edits.filter(({ model }) => today.current.includes(model.version))
  const wasMoved = habits.some(
    (habit) => movesVersion(habit) && byLast.some(({ model }) => habit.models.includes(model)),
  )
  if (mentionsOf(text, today.version).length > 0 || text !== files.read(path, 'unedited')) {
    const hasChecksum = byLast.some(({ added }) =>
      added.some((line) => CHECKSUM.test(line) && /[\da-f]{64}/.test(line) && text.includes(line)),
    )
    return wasMoved && hasChecksum ? { path, kind: 'checksum' } : undefined
  }
  const [mention] = today.current.flatMap((version) => mentionsOf(text, version))
  if (!mention || rankOf(path) !== -1 || whySetAside(path)) return undefined
  if (keepsEdits && gainsEachVersion(file, today))
    return { path, start: mention.start, kind: wasMoved ? kind : 'rewritten' }
  // The line has been reworded since.
  const isNewLine = !byLast.some(({ added }) => added.includes(lineWith(text, mention)))
  return wasMoved && isNewLine ? { path, start: mention.start, kind } : undefined
}

function lineWith(text: string, place: Span): string {
  const { start, end } = lineAround(text, place.start)
  return text.slice(start, end).trimEnd()
}
