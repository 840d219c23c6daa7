// Looks at the files once every plugin has edited them, for what should have moved and has not.
import { posix } from 'node:path'
import type { PlanContext } from '../../api/context.ts'
import { warning, type Problem } from '../../common/problem.ts'
import { lineAt, listed } from '../../common/words.ts'
import { whySetAside } from '../../ecosystems/shared/set-aside.ts'
import { rankOf } from '../../ecosystems/table.ts'
import type { Source } from '../../formats/source.ts'
import { gainsEachVersion, repeatIn, replacedByLast, type Today } from '../../stamp/as-before.ts'
import { changesAtEachRelease, isBuiltAtRelease } from '../../stamp/built.ts'
import { textToSearch } from '../../stamp/declarations.ts'
import { linesInStep } from '../../stamp/in-step.ts'
import { movesVersion, type LearntFile } from '../../stamp/learnt.ts'
import { lineAround, mentionsOf } from '../../stamp/mentions.ts'
import { namesExactly } from '../../stamp/wording.ts'
import { allowedDirty } from '../git/allow-dirty.ts'
import { isOutside } from './candidates.ts'
import { findDeclared } from './declared.ts'
import { filesNamedAfter } from './named-after.ts'
import { isWorkflow, learn, todayOf } from './past.ts'
import { excludedBy } from './shared.ts'

/** Where a file stays behind, and what the user can do about it. */
interface Behind {
  path: string
  start?: number
  kind: keyof typeof KINDS
}

const BY_COMMAND = 'To update it, use [Run::BeforeRelease], and allow_dirty under [Git::Commit]'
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
  site: ['past releases generated %s and the pages beside it anew, so they would not name this one', BY_COMMAND],
  built: ['past releases built %s anew, so without that the old code would go out under the new version', BY_COMMAND],
  number: [
    'past releases each changed a number in %s, and do not show what it is to be now',
    'Change it by hand before the release',
  ],
  alwaysChanged: ['each of the last three releases changed %s, which would stay as it is', BY_COMMAND],
  checksum: ['past releases changed a checksum along with the version in %s, which would stay as it is', BY_COMMAND],
} as const

const EXACT_PIN = /(?:==|["']=) ?\d/
const CHECKSUM = /sha-?(?:256|512)|checksum/i

export async function leftBehind(context: PlanContext, source: Source, globs: readonly string[]) {
  if (!context.history.last) return []
  const tests = [excludedBy(globs), leftToCommands(context)]
  const isExcluded = (path: string) => tests.some((test) => test(path))
  const today = todayOf(context)
  const behind = (await learn(context, source, isExcluded)).flatMap(
    (file) => judge(file, source, today, context) ?? unexplained(file, today, context) ?? [],
  )
  const { proven, likely } = await findDeclared(context, source, isExcluded)
  for (const { path, start } of [...proven, ...likely])
    if (!behind.some((it) => it.path === path)) behind.push({ path, start, kind: 'declared' })
  const { rewritten } = await filesNamedAfter(context, source, isExcluded)
  if (context.keepsEdits) behind.push(...rewritten.map((path): Behind => ({ path, kind: 'rewritten' })))

  return Object.entries(KINDS).flatMap(([kind, [text, remedy]]): Problem[] => {
    const files = behind.filter((it) => it.kind === kind).slice(0, kind === 'site' ? 1 : undefined)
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

/** The files that a command may still write, as the commit is told to take them. */
function leftToCommands(context: PlanContext): (path: string) => boolean {
  const setting = (key: string) =>
    context
      .sectionsOf('Git::Commit')
      .flatMap(({ settings }) => settings[key] ?? [])
      .map(String)
  const folders = setting('add_files_in').map((folder) => posix.join(folder, '**'))
  return allowedDirty({
    allow_dirty: [...setting('allow_dirty'), ...folders],
    allow_dirty_match: setting('allow_dirty_match'),
  })
}

function judge(file: LearntFile, source: Source, today: Today, context: PlanContext): Behind | undefined {
  const { files, keepsEdits } = context
  const { path, edits, isShared } = file
  const lineForms = file.lineForms.filter(movesVersion)
  const read = () => textToSearch(path, source)
  const kind = isWorkflow(path) ? 'workflow' : 'moved'
  const { lines, forgotten } = repeatIn({ ...file, lineForms }, read, today)
  const [doubtful] = repeatIn(file, read, today, { timing: 'doubtful' }).lines
  const due = (lines[0] ?? doubtful)?.fields[0] ?? forgotten[0]
  if (due) return { path, start: due.start, kind }
  if (isShared) return stalePin(file, read, today, context)
  if (keepsEdits && isBuiltAtRelease(file, today)) return { path, kind: file.isPage ? 'site' : 'built' }
  if (file.isPage) return undefined

  const [unknown] = linesInStep(file, file.text, today).filter(
    ({ start, fields }) => !fields && read().includes(file.text.slice(start, lineAround(file.text, start).end)),
  )
  if (unknown) return { path, start: unknown.start, kind: 'number' }

  // A prerelease follows only a prerelease's example.
  if (today.isPrerelease && today.current[0] === today.stable[0]) return undefined
  const byLast = edits.filter(({ model }) => today.current.includes(model.version))
  const added = byLast.flatMap((edit) => edit.added)
  const holdsLast = (line: string) => today.current.some((version) => mentionsOf(line, version).length > 0)
  const replaced = replacedByLast(file, today)
  if (![...added, ...replaced].some(holdsLast) || whySetAside(path)) return undefined
  const text = read()
  // In a manifest, a dependency's line may be just like the one that has moved on.
  const unmoved = replaced.find((line) => text.includes(line) && !lineForms.some((it) => it.line === line.trimStart()))
  if (unmoved) return { path, start: text.indexOf(unmoved), kind }

  const wasMoved = lineForms.some(
    ({ models, timing }) => timing === 'release' && byLast.some(({ model }) => models.includes(model)),
  )
  if (mentionsOf(text, today.version).length > 0 || text !== files.read(path, 'unedited')) {
    const hasChecksum = added.some((line) => CHECKSUM.test(line) && /[\da-f]{64}/.test(line) && text.includes(line))
    return wasMoved && hasChecksum ? { path, kind: 'checksum' } : undefined
  }
  const [mention] = today.current.flatMap((version) => mentionsOf(text, version))
  if (!mention || rankOf(path) !== -1) return undefined
  const { start, end } = lineAround(text, mention.start)
  const isReworded = wasMoved && !added.includes(text.slice(start, end).trimEnd())
  if (isReworded) return { path, start, kind }
  return keepsEdits && gainsEachVersion(file, today) ? { path, start, kind: 'rewritten' } : undefined
}

/** An exact pin that the last release moved to its own version. One on another member may have kept pace by chance. */
function stalePin(file: LearntFile, read: () => string, today: Today, { workspace }: PlanContext): Behind | undefined {
  const { path } = file
  const others = workspace?.members.filter((it) => !workspace.released.some((own) => own.path === it.path)) ?? []
  const names = others.map(({ name }) => name)
  const pins = isOutside(path) ? [] : replacedByLast(file, today).filter((line) => EXACT_PIN.test(line))
  const pin = pins.find((line) => !namesExactly(line, names) && read().includes(line))
  return pin === undefined ? undefined : { path, start: read().indexOf(pin), kind: 'moved' }
}

/** The net for whatever past releases did that is not understood. */
function unexplained(file: LearntFile, today: Today, { files, keepsEdits }: PlanContext): Behind | undefined {
  const { path, isShared } = file
  if (!keepsEdits || isShared || !changesAtEachRelease(file, today)) return undefined
  return files.read(path) === files.read(path, 'unedited') ? { path, kind: 'alwaysChanged' } : undefined
}
