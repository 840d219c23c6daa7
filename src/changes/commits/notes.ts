import { ConventionalChangelog } from 'conventional-changelog'
import createPreset, { DEFAULT_COMMIT_TYPES } from 'conventional-changelog-conventionalcommits'
import type { Change } from '../change.ts'
import { inlineMarkdown } from './inline.ts'

interface NotesOptions {
  /** The repository's web address, such as `https://github.com/owner/name`. */
  repositoryUrl?: string
  /** False for a plain-text changelog. */
  links?: boolean
  /** A flat list of every change, in place of the releasable ones by group. */
  listAll: boolean
  /** The groups to show even though their changes release nothing, such as `documentation`. */
  sections?: readonly string[]
}

const OTHER = { type: 'other', section: 'Other Changes', effect: 'hidden' } as const
const SHORT_SHA = 7

/** Markdown for a release's notes, without a heading for the version. Empty where there is nothing to show. */
export async function renderNotes(changes: readonly Change[], options: NotesOptions): Promise<string> {
  if (changes.length === 0) return ''
  const url = options.links === false ? undefined : options.repositoryUrl?.replace(/\/$/, '')
  return options.listAll
    ? changes.map((change) => bullet(change, url)).join('\n')
    : await grouped(changes, url, options.sections)
}

function bullet({ sha, title, subject, breaking }: Change, url: string | undefined): string {
  const mark = breaking ? '**Breaking:** ' : ''
  const words = breaking && breaking !== subject ? `${title} (${breaking})` : title
  const link = url && sha ? ` ([${sha.slice(0, SHORT_SHA)}](${url}/commit/${sha}))` : ''
  return `* ${mark}${inlineMarkdown(words, url)}${link}`
}

async function grouped(
  changes: readonly Change[],
  url: string | undefined,
  shown: readonly string[] = [],
): Promise<string> {
  const types = [...DEFAULT_COMMIT_TYPES, OTHER]
  const { writer } = createPreset({
    types,
    formatCommitUrl: (_, { hash }) => `${url ?? ''}/commit/${String(hash)}`,
    formatIssueUrl: (_, { issue }) => `${url ?? ''}/issues/${String(issue)}`,
    // The changelog's encoding may have no warning sign.
    formatNoteIcon: () => '',
  }) as { writer: object }
  const commits = changes.flatMap((change) => {
    const { section = '', effect } = types.find(({ type }) => type === change.type) ?? OTHER
    const isHidden = effect === 'hidden' && (section === OTHER.section || !shown.includes(section.toLowerCase()))
    return isHidden && !change.breaking ? [] : templateCommit(change, section, url)
  })

  // The generator asks its git client for no more than this.
  const client = { getSemverTags: () => [], verify: () => '', getCommits: () => commits }
  const generator = new ConventionalChangelog(
    client as unknown as ConstructorParameters<typeof ConventionalChangelog>[0],
  )
    .options({ transformCommit: undefined })
    .context({ host: url, linkReferences: Boolean(url) })
    .writer({
      ...writer,
      // The changelog writes its own heading.
      headerPartial: () => '',
      // The preset's own would link every @word, and escapes nothing.
      transform: undefined,
      ignoreReverted: false,
      // The commits' own order is the same in every locale.
      commitsSort: undefined,
      notesSort: undefined,
    })
  let notes = ''
  for await (const chunk of generator.write()) notes += chunk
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
      .map((issue) => ({ action: 'closes', prefix: '#', issue })),
  }
}
