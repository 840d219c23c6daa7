import { subheadingAt } from './groups.ts'
import { indentOf, isFilled, trimBlanks, type Line } from './lines.ts'
import { wordsOf } from './titles.ts'

/** A section's lines, sorted into what someone wrote for this release and the form that they wrote it in. */
export interface Body {
  notes: Line[]
  /** Comments and placeholders; and where a subheading is unused, every subheading. */
  scaffolding: Line[]
  /** There is an unused subheading or a placeholder, which no release should show. */
  hasBlanksToFill: boolean
}

const PLACEHOLDER =
  /^(?:none|nothing|n a|tb[ad]|todo|empty|(?:none|nothing|no)(?: (?:new|notable|unreleased|documented))?(?: changes?d?| entries)?(?: here)?(?: yet| so far| currently)?|there are no (?:unreleased )?changes(?: yet)?|(?:add |put )?your (?:changes?|contribution|entry) here)$/

function isPlaceholder({ kind, text }: Line): boolean {
  if (kind !== 'prose' || text.length > 80) return false
  return /^[-*+_.…\s]+$/.test(text) || PLACEHOLDER.test(wordsOf(text))
}

type Role = 'note' | 'comment' | 'placeholder' | 'used' | 'unused' | 'blank'

export function splitBody(lines: readonly Line[]): Body {
  const roles = rolesOf(lines)
  const hasUnused = roles.includes('unused')
  const having = (...wanted: Role[]) => select(lines, (at) => wanted.includes(roles[at] ?? 'blank'))
  return {
    notes: having('note', 'used'),
    scaffolding: hasUnused ? having('comment', 'placeholder', 'unused', 'used') : having('comment', 'placeholder'),
    hasBlanksToFill: hasUnused || roles.includes('placeholder'),
  }
}

function rolesOf(lines: readonly Line[]): Role[] {
  const roles = lines.map((): Role => 'blank')
  const lastWritten = lines.findLastIndex((line) => isFilled(line) && line.kind !== 'comment')
  let open: { at: number; rank: number; size: number }[] = []
  let hasNotes = false
  for (const [at, line] of lines.entries()) {
    if (!isFilled(line) || roles[at] !== 'blank') continue
    const heading = subheadingAt(lines, at)
    if (heading) {
      open = [...open.filter(({ rank }) => rank < heading.rank), { at, ...heading }]
      roles.fill('unused', at, at + heading.size)
      hasNotes = false
    } else if (line.kind === 'comment' && (!hasNotes || roles[at - 1] === 'comment' || isClosing(at))) {
      roles[at] = 'comment'
    } else if (line.isStanding ?? (!hasNotes && isPlaceholder(line) && !isContinued(line, lines[at + 1]))) {
      roles[at] = 'placeholder'
    } else {
      roles[at] = 'note'
      hasNotes = true
      for (const { at: start, size } of open) roles.fill('used', start, start + size)
    }
  }
  return roles

  function isClosing(at: number): boolean {
    return at > lastWritten && lines[at - 1]?.kind !== 'comment' && indentOf(lines[at]?.text ?? '') === 0
  }
}

function isContinued(line: Line, next: Line | undefined): boolean {
  return next?.kind === 'prose' && indentOf(next.text) > indentOf(line.text)
}

/** The wanted lines. Where others are left out, the longest run of blank lines among them stays. */
function select(lines: readonly Line[], isWanted: (at: number) => boolean): Line[] {
  const kept: Line[] = []
  let gap: Line[] = []
  let run: Line[] = []
  for (const [at, line] of lines.entries()) {
    if (!isFilled(line)) {
      run.push(line)
      continue
    }
    if (run.length > gap.length) gap = run
    run = []
    if (!isWanted(at)) continue
    for (const blank of gap) kept.push(blank)
    kept.push(line)
    gap = []
  }
  return trimBlanks(kept)
}
