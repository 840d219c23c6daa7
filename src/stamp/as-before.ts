import { rankOf } from '../ecosystems/table.ts'
import { fieldAt, matchFields, replaceSpans, type Field } from '../formats/field.ts'
import type { ChangedLines } from '../git/changed-lines.ts'
import { mentionsOf } from './mentions.ts'
import { listsOtherVersions } from './named.ts'
import type { Source } from '../formats/source.ts'

/** The version that the commit released, and the ones that it may have followed. */
interface VersionMove {
  from: readonly string[]
  to: string
}

const PART = /(?:\b|_)(?:MAJOR|MINOR|PATCH|MICRO)\b[ \t!=:(]{1,40}(\d{1,9})\b(?!\.\d)/dgi
const PLACES = [/major/i, /minor/i, /patch|micro/i]

/** The places in which a release's commit moved the version on, and that still read as it left them. */
export function stampedBefore(changes: readonly ChangedLines[], step: VersionMove, source: Source): Field[] {
  // Manifests have rules of their own, and a workflow's own token may not push a change to a workflow.
  const isOpen = ({ path }: ChangedLines) =>
    source.has(path) && rankOf(path) === -1 && !listsOtherVersions(path) && !path.startsWith('.github/workflows/')
  return changes
    .filter(isOpen)
    .flatMap((change) => [...inLines(change, step, source), ...inParts(change, step, source)])
}

function inLines({ path, removed, added }: ChangedLines, { from, to }: VersionMove, source: Source): Field[] {
  const gone = new Set(removed.map((line) => line.trimStart()))
  const moved = new Set(
    added.filter((line) => {
      const spans = mentionsOf(line, to)
      const holding = (text: string) => spans.map((span) => ({ ...span, text }))
      return spans.length > 0 && from.some((old) => gone.has(replaceSpans(line, holding(old)).trimStart()))
    }),
  )
  if (moved.size === 0) return []
  return [...source.text(path).matchAll(/[^\n]+/g)].flatMap(({ 0: line, index }) =>
    moved.has(line.trimEnd()) ? mentionsOf(line, to).map(({ start }) => fieldAt(path, index + start, to)) : [],
  )
}

/** A version kept as three numbers, as in `#define WIDGET_VERSION_MINOR 2`. The last release may have moved just one. */
function inParts({ path, added }: ChangedLines, { to }: VersionMove, source: Source): Field[] {
  if (!added.some((line) => line.search(PART) !== -1)) return []
  const text = source.text(path)
  const names = text.match(PART) ?? []
  const fields = matchFields(path, text, PART)
  const isWhole = fields.map(({ value }) => value).join('.') === to
  if (!isWhole || !PLACES.every((place, at) => place.test(names[at] ?? ''))) return []
  return fields.map((field, at) => ({
    ...field,
    write: ({ version }) => /^[\d.]*/.exec(version)?.[0].split('.')[at] ?? '0',
  }))
}
