// A table of contents above the entries, which links to each release.
import { bulletOf, newLine, type Line } from './lines.ts'
import type { Changelog, ReleaseEntry } from './read.ts'

const LINK = /\[([^[\]]*)\]\(#([^\s()]+)\)/g

/** As GitHub makes an anchor of a heading. */
function anchorOf(title: string): string {
  const words = title.replace(/\]\([^\s()]*\)/g, '').toLowerCase()
  return words.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-')
}

/** The line that links to a release's entry, and that link. */
function linkTo({ lines, sections }: Changelog, { version, section }: ReleaseEntry) {
  const anchors = [anchorOf(section.heading.title), anchorOf(version)]
  for (const line of lines.slice(0, sections[0]?.top)) {
    const links = line.kind === 'prose' && bulletOf(line.text) ? [...line.text.matchAll(LINK)] : []
    const link = links.find(([, label = '', anchor = '']) => label.includes(version) && anchors.includes(anchor))
    if (link) return { line, link, isAlone: links.length === 1 }
  }
  return undefined
}

/**
 * Where the last two releases are in a table of contents, the line to put above the last one's. Where releases share
 * lines, or the last one has lines below it, there is only the place that will be out of date.
 */
export function contentsLine(changelog: Changelog, version: string, title: string) {
  const [newest, older] = changelog.ownReleases
  const [last, before] = [newest, older].map((release) => release && linkTo(changelog, release))
  if (
    !newest ||
    !last ||
    !before ||
    changelog.lines[changelog.lines.indexOf(last.line) - 1]?.text.includes(version) ||
    last.line.text.includes(version)
  )
    return undefined
  const { line, link, isAlone } = last
  const [written, label = '', anchor] = link
  const rest = line.text.replace(written, '').slice(bulletOf(line.text)?.length)
  const { lines } = changelog
  if (!isAlone || /\d/.test(rest) || lines[lines.indexOf(line) + 1] !== before.line) return { above: line }
  const isWholeTitle = anchorOf(label) === anchorOf(newest.section.heading.title) && label !== newest.version
  const words = isWholeTitle
    ? title.replace(/\[([^[\]]*)\](?:\([^\s()]*\))?/g, '$1')
    : label.replace(newest.version, version)
  const target = anchorOf(anchor === anchorOf(newest.section.heading.title) ? title : version)
  const added: Line = newLine(line.text.replace(written, () => `[${words}](#${target})`))
  return { above: line, added }
}
