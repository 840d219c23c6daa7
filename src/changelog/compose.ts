import { textOf, type Heading, type Line } from './lines.ts'
import { linesOf, merge, outline, withoutRepeats, type Group } from './outline.ts'
import { bodyOf, type Changelog } from './read.ts'
import { restyle } from './restyle.ts'
import { scan } from './scan.ts'

interface Sources {
  written: Line[]
  generated?: string
  superseded?: readonly string[]
}

/** The lines of the new entry, and the release's notes, which also hold those of the prereleases that it ends. */
export function composeNotes(changelog: Changelog, shape: Heading, sources: Sources): { lines: Line[]; notes: string } {
  const { written, generated = '', superseded = [] } = sources
  const prereleases = changelog.releases.filter(({ version }) => superseded.some((it) => isSameVersion(it, version)))
  const earlier = prereleases.toReversed().map(({ section }) => outline(bodyOf(changelog.lines, section).notes))
  const own = outline(written)
  const parse = (markdown: string) => outline(scan(markdown, 'markdown'))
  const style = (groups: Group[]) => (linesOf(groups).length > 0 ? restyle(groups, changelog, shape) : [])

  const fresh = withoutRepeats(parse(generated), earlier.flat())
  // Styling may reword an item, and the prereleases' items were reworded too.
  const styled = withoutRepeats(style(fresh), earlier.flat())
  // A list with no subheading carries on where the hand-written notes end.
  const after = (groups: Group[]) => groups.map((group) => ({ ...group, key: group.key || (own.at(-1)?.key ?? '') }))
  const entry = styled.length > 0 ? merge(own, after(styled)) : own
  // Release pages show Markdown, which generated notes already are.
  const shown = changelog.format === 'markdown' || earlier.length > 0 ? entry : merge(own, after(fresh))
  const isVerbatim = styled.length === 0 && earlier.length === 0
  const notes = textOf(isVerbatim ? written : linesOf(earlier.length > 0 ? merge(...earlier, shown) : shown))

  const lines = styled.length > 0 ? linesOf(entry) : written
  const [latest] = prereleases
  if (lines.length > 0 || !latest) return { lines, notes }
  return { lines: linesOf(style(parse(`* No changes since ${latest.version}.`))), notes }
}

/** Whether two versions are the same but for an ecosystem's spelling, as `1.0.0-rc.1` and `1.0.0rc1` are. */
export function isSameVersion(a: string, b: string): boolean {
  const parts = (version: string) =>
    version
      .toLowerCase()
      .match(/\d+|[a-z]+/g)
      ?.join('.')
  return parts(a) === parts(b)
}
