import { clipLines } from '../../../common/clip.ts'
import { digest } from '../../../common/digest.ts'
import { COMMENT_LIMIT } from '../../../github/comments.ts'
import { SKIP_MARKERS } from '../../../github/event.ts'

interface Proposed {
  path: string
  tag: string
  notes: string
}

const OPENING = /^<!-- nextcut-notes (\S+) (\w+) -->\n/gm
const CLOSING = '\n<!-- /nextcut-notes -->'
const CLIPPED = 'The rest is in the changed files.'
const INTRODUCTION =
  'Merging this pull request makes the next run tag and publish the release. Every push to the base branch updates it.\n\n' +
  'To change the notes, commit to the changelog on this branch. Editing them here changes the tag and the GitHub Release only.'

const keyOf = (path: string) => encodeURIComponent(path).replaceAll('-', '%2D')
const fingerprint = (notes: string) => digest(Buffer.from(notes.trim())).slice(0, 12)

/** `earlier` is the body so far: notes that a person has edited there are kept. */
export function pullBody(releases: readonly Proposed[], earlier: string | null | undefined): string {
  const share = Math.floor((COMMENT_LIMIT - 1000) / releases.length) - 400
  const blocks = releases.map(({ path, tag, notes }) => {
    const shown = clipLines(withoutSkipMarkers(notes).replaceAll('<!-- ', '&lt;!-- '), Math.max(share, 100), CLIPPED)
    const { edited } = notesIn(earlier, path)
    // No text has the fingerprint "edited", so the notes go on counting as a person's.
    return `## \`${tag.replaceAll('`', "'")}\`\n\n<!-- nextcut-notes ${keyOf(path)} ${edited === undefined ? fingerprint(shown) : 'edited'} -->\n\n${edited ?? shown}\n${CLOSING}`
  })
  return clipLines([INTRODUCTION, ...blocks].join('\n\n'), COMMENT_LIMIT, CLIPPED)
}

/** A package's notes in the description: `edited` where a person has changed them, else `proposed` if they are whole. */
export function notesIn(body: string | null | undefined, path: string): { edited?: string; proposed?: string } {
  const text = (body ?? '').replaceAll('\r\n', '\n')
  const opening = [...text.matchAll(OPENING)].find((match) => match[1] === keyOf(path))
  const start = opening ? opening.index + opening[0].length : -1
  const end = opening ? text.indexOf(CLOSING, start - 1) : -1
  if (end === -1) return {}
  const notes = text.slice(start, end).replace(/^\n+/, '').trimEnd()
  if (fingerprint(notes) !== opening?.[2]) return { edited: notes }
  return notes.endsWith(CLIPPED) ? {} : { proposed: notes }
}

/** A merge may copy the commit's message, the title or the description, and must start the run that tags it. */
export function withoutSkipMarkers(text: string): string {
  return text.replace(SKIP_MARKERS, '').trim()
}
