import { textOf, trimBlanks, type Heading, type Line } from './lines.ts'
import { linesOf, merge, outline, withoutQuoted, withoutRepeats, type Group } from './outline.ts'
import { bodyOf, type Changelog } from './read.ts'
import { restyle } from './restyle.ts'
import { scan } from './scan.ts'
import { isWrittenAlike, parseTitle } from './titles.ts'

/** What an entry is made of, besides the notes that are written in the file. */
export interface Sources {
  version: string
  /** Markdown that people wrote elsewhere, as in change files. It counts as hand-written. */
  added?: string
  /** Markdown from the commits, which follows any hand-written notes. */
  generated?: string
  /** What the config settles of `generated`: its subheadings and their order, or all of it. */
  form?: 'sections' | 'template'
  /** The items of `generated` are worded as the project's already. */
  areItemsSettled?: boolean
  /** What a plugin has made of all the notes. */
  final?: string
  /** The prereleases whose notes this release's include. */
  superseded?: readonly string[]
}

/** The lines of the new entry, and the release's notes, which also hold those of the prereleases that it ends. */
export function composeNotes(changelog: Changelog, shape: Heading, written: Line[], sources: Sources) {
  const { version, added = '', generated = '', form, final, superseded = [] } = sources
  const isMarkdown = changelog.format === 'markdown'
  const prereleases = changelog.ownReleases.filter((it) =>
    superseded.some((ended) => isWrittenAlike(ended, it.version)),
  )
  const earlier = prereleases.toReversed().map(({ section }) => outline(bodyOf(changelog.lines, section).notes))
  const isEmpty = (groups: Group[]) => linesOf(groups).length === 0
  const unreleased = (groups: Group[]) => withoutRepeats(groups, earlier.flat())
  const parse = (markdown: string) =>
    unreleased(outline(notesIn(markdown, version, isMarkdown).map((line) => ({ ...line, end: undefined }))))
  // Styling may reword an item, and the prereleases' items were reworded too.
  const style = (groups: Group[], areCommits = false) =>
    isEmpty(groups)
      ? []
      : unreleased(
          restyle(groups, changelog, shape, {
            version,
            areCommits,
            keepsSections: areCommits && form === 'sections',
            keepsItems: sources.areItemsSettled,
          }),
        )
  const join = (first: Group[], second: Group[]) => (isEmpty(second) ? first : merge(first, second))
  // A list with no subheading carries on where the hand-written notes end.
  const followed = (first: Group[], commits: Group[]) =>
    join(
      first,
      commits.map((group) => ({ ...group, key: group.key || (first.at(-1)?.key ?? '') })),
    )

  const own = outline(written)
  const [others, commits] = [parse(added), unreleased(outline(scan(generated, 'markdown')))]
  const byHand = join(own, style(others))
  let entry = followed(byHand, form === 'template' ? parse(generated) : style(commits, true))
  // Release pages show Markdown, which the other notes already are.
  const shown = isMarkdown || earlier.length > 0 ? entry : followed(join(own, others), commits)
  const isVerbatim = entry === own && earlier.length === 0
  const notes = textOf(isVerbatim ? written : linesOf(earlier.length > 0 ? merge(...earlier, shown) : shown))
  if (final !== undefined && final.trim() !== notes.trim()) {
    const given = parse(final)
    const fits = isMarkdown && given.every(({ heading }) => !heading || heading.rank > shape.rank)
    entry = join(fits ? given : style(given), withoutQuoted(byHand, final))
  }

  const lines = entry === own ? written : linesOf(entry)
  const [latest] = prereleases
  if (lines.length > 0 || !latest) return { lines, notes }
  return { lines: linesOf(style(parse(`* No changes since ${latest.version}.`), true)), notes }
}

/** A plugin's notes, without a heading for the release. Outside Markdown they may pass on underlined subheadings. */
function notesIn(text: string, version: string, isMarkdown: boolean): Line[] {
  const markdown = scan(text, 'markdown')
  const lines = isMarkdown
    ? markdown
    : scan(text, 'text').map((line, at) => (markdown[at]?.heading?.size === 1 ? markdown[at] : line))
  const [first, ...rest] = trimBlanks(lines)
  if (first?.heading && parseTitle(first.heading.title).version === version) return rest.slice(first.heading.size - 1)
  return lines
}
