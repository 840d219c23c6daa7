import type { FileDiff } from '../api/result.ts'
import { count, listed, paragraphs } from '../common/words.ts'
import type { Replayed } from '../release/replay/replay.ts'
import type { Replay } from '../release/replay/result.ts'
import type { Setting } from '../release/replay/settings.ts'
import { printable } from './safe-text.ts'
import { diffLines, indent, problemLines, type Paint } from './terminal.ts'

const MOST_FILES = 5
const MOST_LINES = 24
const MOST_COLUMNS = 200

/** Each release with its differences, then the verdict and the settings. Several releases have their diffs cut short. */
export function replayReport({ replays, verdict, settings, config }: Replayed, paint: Paint): string {
  const shown = new Set<object>()
  const isNew = (each: object) => !shown.has(each) && Boolean(shown.add(each))
  const blocks = replays.flatMap((replay) => {
    const { tag, files, followUp, problems } = replay
    // Packages that were released together share their problems, and files such as a lock.
    const diffs = (some: readonly FileDiff[]) => diffBlock(some.filter(isNew), tag, replays.length > 1, paint)
    const later = followUp?.released ? followUp.files : []
    return [
      [title(replay, paint), ...choiceLines(replay, paint).map(indent)],
      ...problems.filter(isNew).map((problem) => problemLines(problem, paint).map(indent)),
      // Without a plan they would only repeat the release.
      diffs(replay.chosen.tag === null ? [] : files),
      later.length > 0 ? [indent('In the commit after it:'), ...diffs(later)] : [],
    ]
  })
  const hasDiffs = replays.some(({ files, followUp }) =>
    [...files, ...(followUp?.files ?? [])].some((it) => shown.has(it)),
  )
  return paragraphs([
    hasDiffs
      ? [paint('dim', 'In the diffs, - is what nextcut would have committed, and + is what was committed.')]
      : [],
    ...blocks,
    [paint('bold', printable(verdict))],
    ...(settings.length > 0 ? [[settingsTitle(config ?? 'nextcut.ini')], iniLines(settings)] : []),
    settings.length === 0 && hasDiffs ? ['No setting was found that closes these differences.'] : [],
  ])
}

function title({ tag, exact, files, commits, base, problems }: Replay, paint: Paint): string {
  const paths = files.map(({ path }) => path)
  const differs = `${paths.length > 2 ? count(paths.length, 'file') : listed(paths)} ${files.length === 1 ? 'differs' : 'differ'}`
  const isRefused = problems.some(({ level }) => level === 'error')
  const outcome = exact ? 'exact' : isRefused ? 'nextcut would have refused' : differs
  const made = commits.length === 0 ? 'no release commit' : count(commits.length, 'commit')
  const aside = paint('dim', `(${made}, planned from ${base.slice(0, 7)})`)
  return `${paint('bold', printable(tag))}  ${paint(exact ? 'green' : 'yellow', printable(outcome))}  ${aside}`
}

function choiceLines({ released, chosen, reasons, followUp }: Replay, paint: Paint): string[] {
  if (chosen.tag === null) return []
  const row = (label: string, real: string | null, own: string | null, none: string, quote = '') => {
    const [was, would] = [real, own].map((text) => (text === null ? none : printable(quote + text + quote)))
    return `${label.padEnd(11)}${real === own ? `same, ${was ?? ''}` : paint('yellow', `would be ${would ?? ''}; was ${was ?? ''}`)}`
  }
  const why = chosen.version === released.version ? [] : reasons.slice(0, 2)
  return [
    row('Version', released.version, chosen.version, 'no release'),
    ...why.map((reason) => ' '.repeat(11) + paint('dim', printable(reason))),
    row('Tag', released.tag, chosen.tag, 'no tag'),
    row('Subject', released.subject, chosen.subject, 'no commit', '"'),
    ...(followUp ? [row('Follow-up', followUp.released, followUp.chosen, 'no commit', '"')] : []),
  ]
}

function diffBlock(files: readonly FileDiff[], tag: string, isShort: boolean, paint: Paint): string[] {
  if (!isShort) return files.flatMap(({ diff }) => diffLines(diff, paint)).map(indent)
  const more = (what: string) => paint('dim', `... ${what}: see nextcut replay ${printable(tag)}`)
  const lines = files.slice(0, MOST_FILES).flatMap(({ diff }) => {
    const all = diff.trimEnd().split('\n')
    const kept = all
      .slice(0, MOST_LINES)
      .map((line) => (line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}...` : line))
    const rest = all.length - kept.length
    return [...diffLines(kept.join('\n'), paint), ...(rest > 0 ? [more(count(rest, 'more line'))] : [])]
  })
  return [...lines, ...(files.length > MOST_FILES ? [more(count(files.length - MOST_FILES, 'more file'))] : [])].map(
    indent,
  )
}

/** A new nextcut.ini with only these would put another tool's config out of use. */
function settingsTitle(config: string): string {
  const close = 'would close differences'
  if (!/nextcut[^/]*$/.test(config)) return `These settings ${close}, in what nextcut bake -o nextcut.ini writes:`
  return `These settings in ${printable(config)}${/\.ya?ml$/.test(config) ? ', written as YAML,' : ''} ${close}:`
}

function iniLines(settings: readonly Setting[]): string[] {
  const sections = new Set([null, ...settings.map(({ section }) => section)])
  return [...sections]
    .flatMap((name) => [
      ...(name === null ? [] : [`[${name}]`]),
      ...settings.filter(({ section }) => section === name).map(({ key, value }) => `${key} = ${value}`),
    ])
    .map((line) => indent(printable(line)))
}
