import { inPastManner } from './generated-items.ts'
import { groupKey } from './groups.ts'
import { inPastOrder, usualSections, withPastSorting } from './usual-sections.ts'
import { RECENT } from './imitate.ts'
import { blanks, bulletOf, drawHeading, indentOf, newLine, plainHeading, underlined } from './lines.ts'
import type { Format, Heading, Line } from './lines.ts'
import { outline, type Group } from './outline.ts'
import { bodyOf, type Changelog } from './read.ts'

/** The names that projects give to the groups of generated notes. Keep a Changelog's come first. */
const NAMES: Record<string, string[]> = {
  features: ['Added', 'Features', 'New Features', 'Feat', 'Enhancements'],
  'bug fixes': ['Fixed', 'Bug Fixes', 'Fixes', 'Bugfixes', 'Fix'],
  'performance improvements': ['Changed', 'Performance Improvements', 'Performance', 'Perf'],
  documentation: ['Documentation', 'Docs'],
  'code refactoring': ['Code Refactoring', 'Refactoring', 'Refactor', 'Refactors'],
  'miscellaneous chores': ['Miscellaneous Chores', 'Chores', 'Chore', 'Miscellaneous Tasks'],
  'build system': ['Build System', 'Build'],
  'continuous integration': ['Continuous Integration', 'CI'],
  tests: ['Tests', 'Testing'],
}

/** The groups of generated notes that recent entries usually have, by their standard names in lower case. */
export function generatedSections(changelog: Changelog): string[] {
  const standard = (key: string) => Object.keys(NAMES).find((name) => NAMES[name]?.some((it) => groupKey(it) === key))
  return usualSections(changelog).map((key) => standard(key) ?? key)
}

interface Liberty {
  /** The new release's, for subheadings that name their own, as in an anchor. */
  version: string
  areCommits: boolean
  /** The subheadings keep their words and their order. */
  keepsSections: boolean
  keepsItems?: boolean
}

/** Rewrites Markdown with the subheadings, bullets and spacing of recent entries. Only commits' notes are reworded. */
export function restyle(given: readonly Group[], changelog: Changelog, release: Heading, liberty: Liberty): Group[] {
  const { areCommits, keepsSections, keepsItems, version } = liberty
  const { lines, marker, releases, format } = changelog
  const sections = [...(marker ? [marker] : []), ...releases.slice(0, RECENT).map(({ section }) => section)]
  const entries = sections.map((section) => outline(bodyOf(lines, section).notes))
  const past = entries.flat()
  const titled = past.find((group) => group.heading && group.blocks.length > 0)
  const shape = subheadingShape(titled?.heading, release, changelog)
  const isItem = ({ lines: [first] }: { lines: Line[] }) => Boolean(bulletOf(first?.text ?? ''))
  const item = past.flatMap((group) => group.blocks).find(isItem)
  const bullet = bulletOf(item?.lines[0]?.text ?? '') ?? (format === 'text' && !release.underline ? '  - ' : '- ')
  const list = past.map((group) => group.blocks.filter(isItem)).find((items) => items.length > 1)
  const gaps = {
    item: list?.[1]?.gap.length ?? 0,
    under: titled?.blocks[0]?.gap.length ?? (format === 'text' ? 0 : 1),
    above: entries.find((groups) => groups.length > 2)?.[2]?.gap.length ?? 1,
  }
  if (!titled && shape.before === '[') shape.before = `${bullet.slice(0, indentOf(bullet))}[`

  const written = new Set(changelog.written.map(({ text }) => text))
  const convert = (line: Line, margin: number) => {
    if (written.has(line.text) && !areCommits) return line.text
    const text = line.text.slice(Math.min(margin, indentOf(line.text)))
    if (line.kind === 'code' && !areCommits) return text
    const own = bulletOf(text)
    const hanging = bullet.replace(/\S/, ' ')
    const start = own && indentOf(own) === 0 ? bullet : indentOf(text) > 0 ? hanging : bullet.slice(0, indentOf(bullet))
    return (
      text && start + inline(own && indentOf(own) === 0 ? text.slice(own.length) : text.replace(/^ {1,2}/, ''), format)
    )
  }
  // release-please leaves one blank line after the breaking changes, and two after any other group.
  const gapAfter = (key: string | undefined) =>
    entries.flatMap((groups) => groups.filter((_, at) => key && groups[at - 1]?.key === key))[0]?.gap.length
  const nameOf = (title: string) =>
    keepsSections && groupKey(title) !== 'breaking changes' ? title : usualName(title, past, changelog)
  const movedOn = (title: string) =>
    title.replace(/\d+(?:\.\d+)+/g, (named) => (releases.some((it) => it.version === named) ? version : named))
  const ordered = keepsSections || !areCommits ? given : inPastOrder(given, entries, nameOf)
  const sorted = areCommits && !keepsItems ? withPastSorting(ordered, entries) : ordered
  return (areCommits ? (keepsItems ? sorted : inPastManner(sorted, entries, keepsSections)) : given).map(
    (group, position, groups) => {
      const title = group.heading && movedOn(nameOf(group.heading.title))
      const before = groups[position - 1]
      const usualGap = before?.heading?.title.startsWith('⚠') ? 1 : gaps.above
      return {
        key: title ? groupKey(title) : '',
        gap: blanks(title ? (gapAfter(before?.key) ?? usualGap) : 0),
        lines: title ? drawHeading(title, shape, format).map(newLine) : [],
        blocks: group.blocks.map((block, at) => ({
          gap: blanks(at === 0 ? gaps.under : group.blocks.slice(at - 1, at + 1).every(isItem) ? gaps.item : 1),
          lines: block.lines.map((line) => newLine(convert(line, indentOf(block.lines[0]?.text ?? '')))),
        })),
      }
    },
  )
}

function subheadingShape(past: Heading | undefined, release: Heading, { format, lines }: Changelog): Heading {
  if (past) return past
  if (format === 'markdown') return plainHeading('', `${'#'.repeat(Math.min(6, (release.rank || 2) + 1))} `)
  if (release.before.startsWith('=')) return plainHeading('', `=${release.before}`)
  if (format === 'text') return { ...plainHeading('', '['), after: ']' }
  const taken = new Set([release, ...lines.map((line) => line.heading)].map((heading) => heading?.underline?.[0]))
  return underlined(['~', '^', '"'].find((character) => !taken.has(character)) ?? '+')
}

function usualName(title: string, past: readonly Group[], { text }: Changelog): string {
  const key = groupKey(title)
  const names = Object.hasOwn(NAMES, key) ? (NAMES[key] ?? []) : []
  const keys = [key, ...names.map(groupKey)]
  const used = past.find((group) => keys.includes(group.key))?.heading?.title
  const keepsAChangelog =
    past.some((group) => /^(?:added|changed|fixed)$/.test(group.key)) || text.slice(0, 1000).includes('keepachangelog')
  return used ?? (keepsAChangelog ? names[0] : undefined) ?? title
}

const INLINE =
  /\\([!-/:-@[-`{-~])|(?<!`)(`{1,9})(?!`)(.{1,999}?)(?<!`)\2(?!`)|\[([^[\]]+)\]\(([^\s()[\]]+)\)|\*\*|&(amp|lt);|[*|]|_\b/g

/** Markdown's links, code spans and escapes, as another format writes them. */
function inline(text: string, format: Format): string {
  if (format === 'markdown') return text
  const isRst = format === 'rst'
  return text.replace(INLINE, (written: string, ...groups: (string | undefined)[]) => {
    const [escaped, , code, label, url = '', entity] = groups
    if (escaped) return isRst ? written : escaped
    if (code) return isRst ? `\`\`${code.trim()}\`\`` : written
    if (label) return isRst ? `\`${label} <${url}>\`__` : label
    if (entity) return entity === 'amp' ? '&' : '<'
    if (written === '**') return isRst ? written : ''
    return isRst ? `\\${written}` : written
  })
}
