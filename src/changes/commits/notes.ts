import createPreset from 'conventional-changelog-conventionalcommits'
import { writeChangelogString, type CommitKnownProps, type Options } from 'conventional-changelog-writer'
import type { Change } from '../change.ts'
import { inlineMarkdown } from './inline.ts'
import { sectionsOf, type Section, type Sectioning } from './sections.ts'
import { itemIn, STYLES, type Order, type Style } from './styles.ts'

/** How the project's past notes were made of its commits. */
export interface Manner {
  /** Leaves out the changes that it leaves out, and gives the rest their `section`. */
  arrange(changes: readonly Change[]): Change[]
  /** Puts changes that are newest first in its own order. `usual` holds unless past entries go against it. */
  sort?: (changes: readonly Change[], usual?: Order) => readonly Change[]
  /** Whether it has one list, without sections. */
  isFlat?: boolean
  /** Its sections. */
  order?: readonly string[]
  /** Writes one item, without a bullet. */
  item?: (change: Change, repositoryUrl: string | undefined, style?: Style) => string
}

interface NotesOptions extends Sectioning, Pick<Manner, 'item' | 'sort'> {
  /** The repository's web address, such as `https://github.com/owner/name`. */
  repositoryUrl?: string
  /** False for a plain-text changelog. */
  links?: boolean
  /** A flat list of every change, in place of the releasable ones by group. */
  listAll: boolean
}

const SHORT_SHA = 7

/** Markdown for a release's notes, without a heading for the version. Empty where there is nothing to show. */
export async function renderNotes(changes: readonly Change[], options: NotesOptions): Promise<string> {
  if (changes.length === 0) return ''
  const url = options.links === false ? undefined : options.repositoryUrl?.replace(/\/$/, '')
  const style = options.rules?.style && STYLES[options.rules.style]
  const { item: learnt, sort } = options
  const item = style ? (change: Change) => learnt?.(change, url, style) ?? itemIn(style, change, url) : learnt
  const sorted = sort?.(changes, style?.order) ?? (style?.order ? changes.toSorted(style.order) : changes)
  if (options.listAll) return sorted.map((change) => bullet(change, url, item)).join('\n')
  const sections = sectionsOf(sorted, options)
  if (!style) return grouped(sorted, sections, url, item)
  if (style.sortsSections && !options.rules?.sections?.length) sections.sort((a, b) => (a.title < b.title ? -1 : 1))
  // The tools sort their items, but not their breaks.
  const breaks = breaksIn(style, changes, url)
  const rest = await grouped(sorted, sections, url, item, false)
  return ('isLast' in style.breaking ? [rest, breaks] : [breaks, rest]).filter(Boolean).join('\n\n')
}

function breaksIn(style: Style, changes: readonly Change[], url: string | undefined): string {
  const { breaking: form, spelling } = style
  if ('mark' in form) return ''
  const items = changes.flatMap(({ breaking, subject, scope }) => {
    if (!breaking || (breaking === subject && form.needsFooter)) return []
    const head = scope && scope !== '*' ? style.scope(inlineMarkdown(scope)) : ''
    return `* ${head}${inlineMarkdown(breaking, url, { ...spelling, hasEntities: false })}`
  })
  return items.length > 0 ? `### ${form.title}\n\n${items.join('\n')}` : ''
}

function bullet(change: Change, url: string | undefined, item: Manner['item']): string {
  const { sha, title, subject, breaking } = change
  const mark = breaking ? '**Breaking:** ' : ''
  if (item && (!breaking || breaking === subject)) return `* ${mark}${item(change, url).replaceAll('\n', '\n  ')}`
  const words = breaking && breaking !== subject ? `${title} (${breaking})` : title
  const link = url && sha ? ` ([${sha.slice(0, SHORT_SHA)}](${url}/commit/${sha}))` : ''
  return `* ${mark}${inlineMarkdown(words, url)}${link}`
}

async function grouped(
  changes: readonly Change[],
  sections: readonly Section[],
  url: string | undefined,
  item: Manner['item'],
  listsBreaks = true,
) {
  const { writer } = createPreset({
    types: sections.map(({ title }) => ({ type: title, section: title })),
    formatCommitUrl: (_, { hash }) => `${url ?? ''}/commit/${String(hash)}`,
    formatIssueUrl: (_, { issue }) => `${url ?? ''}/issues/${String(issue)}`,
    // The changelog's encoding may have no warning sign.
    formatNoteIcon: () => '',
  }) as { writer: Options }
  const titles = new Map(sections.flatMap(({ title, changes: shown }) => shown.map((change) => [change, title])))
  const commits = changes.flatMap((change): CommitKnownProps | [] => {
    const title = titles.get(change)
    if (title === undefined) return []
    return { ...templateCommit(change, title, url), header: item?.(change, url), ...(!listsBreaks && { notes: [] }) }
  })
  const notes = await writeChangelogString(
    commits,
    { host: url, linkReferences: Boolean(url) },
    {
      ...writer,
      // The changelog writes its own heading.
      headerPartial: () => '',
      ...(item && { commitPartial: (_, { header }) => header ?? '' }),
      // The preset's own would link every @word, and escapes nothing.
      transform: undefined,
      ignoreReverted: false,
      // The commits' own order is the same in every locale.
      commitsSort: undefined,
      notesSort: undefined,
    },
  )
  return notes.trim()
}

/** A change as the preset's templates expect it. */
function templateCommit(change: Change, section: string, url: string | undefined) {
  const inSubject = new Set(change.subject.match(/#\d+/g))
  return {
    type: section,
    scope: change.scope && change.scope !== '*' ? inlineMarkdown(change.scope) : undefined,
    subject: inlineMarkdown(change.subject, url),
    hash: url && change.sha,
    shortHash: change.sha.slice(0, SHORT_SHA),
    notes: change.breaking ? [{ title: 'BREAKING CHANGES', text: inlineMarkdown(change.breaking, url) }] : [],
    references: (change.closes ?? [])
      .filter((issue) => !inSubject.has(`#${issue}`))
      .map((issue) => ({ action: 'closes', prefix: '#', issue, raw: `#${issue}`, owner: null, repository: null })),
  }
}
