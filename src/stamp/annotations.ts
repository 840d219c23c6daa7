import { fail } from '../common/problem.ts'
import { lineAt } from '../common/words.ts'
import { threeNumbersOf } from '../ecosystems/shared/numbers.ts'
import { fieldAt, matchFields, type Field, type Span } from '../formats/field.ts'
import { dateFields } from './dates.ts'
import { mentionsOf } from './mentions.ts'

const MARK =
  /\b(?:nextcut: ?|x-release-please-)(?:(start-)?(version-date|version|major|minor|patch|date)|end)(?!\w|-\w)/g
const PARTS = ['major', 'minor', 'patch']
const VERSION =
  /(?<![\w.])v?(\d+(?:\.\d+)+(?:[-.]?(?:alpha|beta|rc|pre|dev|post|next|canary|snapshot|[ab](?=\d))(?:\.?\d+)?)*)(?!\w)/dgi

export const isAnnotated = (text: string) => text.search(MARK) !== -1

/** The versions, their parts and the dates on the lines, and in the blocks, that comments mark. Undefined where there is no such comment. */
export function annotatedFields(path: string, text: string, known: readonly string[]): Field[] | undefined {
  const refuse = (message: string, help: string, at: number) => {
    const line = lineAt(text, at)
    return fail('no-version-in-file', `${message} on line ${line} of ${path}.`, help, { file: path, line })
  }
  const stretches: (Span & { kind: string })[] = []
  let block: { start: number; kind: string } | undefined
  for (const { 1: starts, 2: kind, index } of text.matchAll(MARK)) {
    if (kind === undefined) {
      if (block) stretches.push({ ...block, end: index })
      block = undefined
    } else if (starts) {
      block ??= { start: index, kind }
    } else if (kind !== block?.kind && index >= (stretches.at(-1)?.end ?? 0)) {
      const end = text.indexOf('\n', index)
      stretches.push({ start: text.lastIndexOf('\n', index) + 1, end: end === -1 ? text.length : end, kind })
    }
  }
  if (block) refuse('Nothing ends the block that starts', 'End it with "nextcut: end".', block.start)
  if (stretches.length === 0) return undefined

  return stretches.flatMap(({ start, end, kind }) => {
    const stretch = text.slice(start, end)
    const fields = [
      ...(kind.startsWith('version') ? versionsIn(path, stretch, start, known) : []),
      ...(kind.endsWith('date') ? firstOnEachLine(stretch, start, (line, at) => dateFields(path, line, at)) : []),
      ...(PARTS.includes(kind) ? firstOnEachLine(stretch, start, (line, at) => partsIn(path, line, at, kind)) : []),
    ]
    const what = kind === 'date' ? kind : 'version'
    if (fields.length === 0) refuse(`No ${what} goes with the comment`, `Write the ${what} beside it.`, start)
    return fields
  })
}

function firstOnEachLine(text: string, offset: number, find: (line: string, offset: number) => Field[]): Field[] {
  return [...text.matchAll(/.+/g)].flatMap((line) => find(line[0], offset + line.index).slice(0, 1))
}

function partsIn(path: string, line: string, offset: number, part: string): Field[] {
  // A major may follow a letter, as in v3.
  return matchFields(path, line, part === 'major' ? /(\d+)\b/dg : /\b(\d+)\b/dg, offset).map((field) => ({
    ...field,
    write: ({ version }) => String(threeNumbersOf(version)[PARTS.indexOf(part)]),
  }))
}

/** The project's own version where it is mentioned. Where it has drifted, the first version on each line. */
function versionsIn(path: string, text: string, offset: number, known: readonly string[]): Field[] {
  const mentions = mentionFields(path, text, known, offset)
  if (mentions.length > 0) return mentions
  return firstOnEachLine(text, offset, (line, at) => matchFields(path, line, VERSION, at))
}

/** The mentions of the first of `versions` that has any. */
export function mentionFields(path: string, text: string, versions: readonly string[], offset = 0): Field[] {
  for (const version of versions) {
    const spans = mentionsOf(text, version)
    if (spans.length > 0) return spans.map(({ start }) => fieldAt(path, offset + start, version))
  }
  return []
}
