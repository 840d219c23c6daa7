import { fail } from '../common/problem.ts'
import { lineAt } from '../common/words.ts'
import { fieldAt, matchFields, type Field, type Span } from '../formats/field.ts'
import { mentionsOf } from './mentions.ts'

const MARK = /\b(?:nextcut: ?|x-release-please-)(version|start-version|end)(?![\w]|-\w)/g
const VERSION =
  /(?<![\w.])v?(\d+(?:\.\d+)+(?:[-.]?(?:alpha|beta|rc|pre|dev|post|next|canary|snapshot|[ab](?=\d))(?:\.?\d+)?)*)(?!\w)/dgi

/** The versions on the lines, and in the blocks, that comments mark. Undefined where there is no such comment. */
export function annotatedFields(path: string, text: string, known: readonly string[]): Field[] | undefined {
  const refuse = (message: string, help: string, at: number) => {
    const line = lineAt(text, at)
    return fail('no-version-in-file', `${message} on line ${line} of ${path}.`, help, { file: path, line })
  }
  const stretches: Span[] = []
  let blockStart: number | undefined
  for (const { 1: kind, index } of text.matchAll(MARK)) {
    if (kind === 'start-version') {
      blockStart ??= index
    } else if (kind === 'end') {
      if (blockStart !== undefined) stretches.push({ start: blockStart, end: index })
      blockStart = undefined
    } else if (blockStart === undefined && index >= (stretches.at(-1)?.end ?? 0)) {
      const end = text.indexOf('\n', index)
      stretches.push({ start: text.lastIndexOf('\n', index) + 1, end: end === -1 ? text.length : end })
    }
  }
  if (blockStart !== undefined) refuse('Nothing ends the block that starts', 'End it with "nextcut: end".', blockStart)
  if (stretches.length === 0) return undefined

  return stretches.flatMap(({ start, end }) => {
    const fields = versionsIn(path, text.slice(start, end), start, known)
    if (fields.length === 0) refuse('No version goes with the comment', 'Write the version beside it.', start)
    return fields
  })
}

/** The project's own version where it is mentioned. Where it has drifted, the first version on each line. */
function versionsIn(path: string, text: string, offset: number, known: readonly string[]): Field[] {
  const mentions = mentionFields(path, text, known, offset)
  if (mentions.length > 0) return mentions
  return [...text.matchAll(/.+/g)].flatMap((line) =>
    matchFields(path, line[0], VERSION, offset + line.index).slice(0, 1),
  )
}

/** The mentions of the first of `versions` that has any. */
export function mentionFields(path: string, text: string, versions: readonly string[], offset = 0): Field[] {
  for (const version of versions) {
    const spans = mentionsOf(text, version)
    if (spans.length > 0) return spans.map(({ start }) => fieldAt(path, offset + start, version))
  }
  return []
}
