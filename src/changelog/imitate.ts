import { formatDate } from '../common/date-format.ts'
import type { Moment } from '../common/moment.ts'
import { imitateDate } from './dates.ts'
import { drawHeading, plainHeading, underlined, type Heading } from './lines.ts'
import { comparisonOf, isCompareLine, markerUrls, movedLine, releaseUrl, type Step } from './links.ts'
import type { Changelog, ReleaseEntry } from './read.ts'
import type { Section } from './sections.ts'
import { isStatus, parseTitle, SLOT, SLOTS, wordsOf } from './titles.ts'

type NewHeading = Step & { moment: Moment; heading?: string }

/** How many releases are looked at to learn the project's style. */
export const RECENT = 20

/** The release whose entry the new one is modelled on: the last, unless patches have smaller headings than the rest. */
export function modelFor(changelog: Changelog, version: string): ReleaseEntry | undefined {
  const releases = changelog.ownReleases.length > 0 ? changelog.ownReleases : changelog.releases
  const isPatch = (text: string) => /^\d+\.\d+\.[1-9]/.test(text)
  // A slip in one heading's link is not the project's style.
  const isWhole = ({ section: { title } }: ReleaseEntry) => !title.urls.some((url) => /^[^[]*\]/.test(url))
  const recent = releases.slice(0, RECENT).filter(isWhole)
  const ranks = (patch: boolean) =>
    recent.filter((it) => isPatch(it.version) === patch).map((it) => it.section.heading.rank)
  const isBySize = Math.min(...ranks(true)) > Math.max(...ranks(false))
  return (
    (isBySize ? recent.find((release) => isPatch(release.version) === isPatch(version)) : undefined) ??
    recent[0] ??
    releases[0]
  )
}

/** How the new heading is drawn. */
export function shapeFor(changelog: Changelog, model: ReleaseEntry | undefined): Heading {
  const { marker, format, lines } = changelog
  if (model) return model.section.heading
  if (marker?.heading.rank) return marker.heading
  if (format === 'markdown') return { ...plainHeading('', '## '), rank: 2 }
  if (format === 'text') return plainHeading()
  return underlined(lines.some((line) => line.heading?.underline?.startsWith('-')) ? '~' : '-')
}

/** The new release's heading, with the anchor above it and the date under it where the project has those. */
export function headingLines(changelog: Changelog, model: ReleaseEntry | undefined, entry: NewHeading): string[] {
  const { marker, format, lines } = changelog
  const shape = shapeFor(changelog, model)
  const draw = (title: string) => drawHeading(withName(title, changelog, entry.version), shape, format)
  if (entry.heading !== undefined) {
    const isWhole = /^#|^=+ |\n/.test(entry.heading) || (marker?.kind === 'token' && marker.heading.rank === 0)
    return isWhole ? withName(entry.heading, changelog, entry.version).split(/\r?\n/) : draw(entry.heading)
  }
  if (!model) return firstHeading(changelog, draw, entry)

  const { top, start, dateLine, compareLine, heading } = model.section
  const texts = (from: number, to: number) => lines.slice(from, to).map((line) => line.text)
  const dates = [model, ...changelog.releases.slice(0, RECENT)].flatMap(({ section }) => {
    return section.title.date ?? parseTitle(lines[section.dateLine ?? -1]?.text ?? '').date ?? []
  })
  const date = imitateDate(dates, entry.moment)
  const below = dateLine === undefined ? [] : texts(start + heading.size, dateLine + 1)
  // Another package's links and anchors do not lead to this one's releases.
  const isOwn = changelog.ownReleases.includes(model)
  const needsNone = !isOwn || compareLine === undefined || changelog.notes.split('\n').some(isCompareLine)
  const comparing = needsNone ? [] : texts(start + heading.size + below.length, compareLine + 1)
  const moveOn = (url: string) => releaseUrl(url, model.version, entry) ?? url
  // A marker that is rewritten in place keeps its own anchor.
  const anchor =
    !isOwn || (marker?.version && marker.top < marker.start)
      ? []
      : movedAnchor(texts(top, start), model.version, entry.version)
  return [
    ...anchor,
    ...draw(imitateTitle(changelog, model, entry, date)),
    ...below.map((text) => parseTitle(text).template.replace(SLOT.date, () => date)),
    ...comparing.map((text) => movedLine(text, moveOn, entry.previousVersion)),
  ]
}

/** In a shared changelog, a heading that does not name its package gets the name before the version. */
function withName(title: string, { sharing }: Changelog, version: string): string {
  if (!sharing) return title
  const filled = title.replace(SLOT.name, () => sharing.name)
  if (parseTitle(filled, [sharing.name]).name) return filled
  return filled.replace(filled.includes(`v${version}`) ? `v${version}` : version, (it) => `${sharing.name} ${it}`)
}

function firstHeading(
  { marker, format }: Changelog,
  draw: (title: string) => string[],
  { version, moment }: NewHeading,
): string[] {
  const date = formatDate(moment, 'yyyy-MM-dd')
  if (marker?.kind === 'versioned') {
    const [before = '', after = ''] = marker.title.template.split(SLOT.version)
    if (marker.dateLine !== undefined) return [...draw(before + version + after), '', `Released ${date}`]
    if (isStatus(after) && marker.title.urls.length === 0) {
      return draw(before + version + after.replace(/[a-z\d?](?:.*[a-z\d?])?/i, date))
    }
  }
  if (format === 'markdown') return draw(`[${version}] - ${date}`)
  if (format === 'rst') return draw(`${version} (${date})`)
  if (!marker?.heading.title.includes('{{')) return draw(`${version} - ${date}`)
  return draw(`${version.padEnd(9)} ${formatDate(moment, 'yyyy-MM-dd HH:mm:ssZZZZZ VVVV')}`)
}

function movedAnchor(anchor: string[], from: string, to: string): string[] {
  const spell = (version: string, separator: string) => version.replaceAll('.', separator)
  const separator = ['.', '-', '_', ''].find((it) => anchor[0]?.includes(spell(from, it)))
  if (separator === undefined) return []
  return anchor.map((text) => text.replaceAll(spell(from, separator), () => spell(to, separator)))
}

function imitateTitle(
  { releases, ownReleases, marker, sharing }: Changelog,
  model: ReleaseEntry,
  entry: NewHeading,
  date: string,
): string {
  const { section } = model
  const other = releases.find((release) => release !== model)?.section
  const fromMarker = !sharing && marker?.title.urls[0] ? markerUrls(marker.title.urls[0], entry).release : undefined
  const urls = (ownReleases.includes(model) ? section.title.urls : []).map((url) => {
    const compares = comparisonOf(url) ?? !other
    return (compares ? fromMarker : undefined) ?? releaseUrl(url, model.version, entry)
  })
  const template = padded(withoutOwnWords(section, other), model, releases, entry.version)
  const values: Record<string, () => string> = {
    [SLOT.version]: () => entry.version,
    [SLOT.date]: () => date,
    [SLOT.url]: () => urls.shift() ?? SLOT.url,
  }
  const title = template.split(SLOTS).map((part) => values[part]?.() ?? part)
  // A link that cannot be moved on would lead to the wrong release.
  return title
    .join('')
    .replace(/ ?\[\]\([^\s()]*\)/g, '')
    .replace(/\[([^[\]]*)\]\(\ue002\)|`([^`<]*) <\ue002>`_+| ?\ue002/g, '$1$2')
}

const USUAL_WORDS = /^(?:(?:released?|on|date|version|v|diff|compare|changes|commits|notes|full|changelog)(?: |$))*$/

/** Drops code names and remarks such as `[YANKED]`: any words that the release before it does not have too. */
function withoutOwnWords(section: Section, other: Section | undefined): string {
  const shared = other?.title.template.split(SLOTS) ?? []
  const parts = section.title.template.split(SLOTS)
  const kept = parts.map((part, at) => {
    const isUsual =
      (USUAL_WORDS.test(wordsOf(part)) && !/\p{Extended_Pictographic}/u.test(part)) || /[<>]|\{#/.test(part)
    const isInAll = shared[at] === part && !/yanked|trial|retracted|beta|alpha|pre|security|hotfix/i.test(part)
    if (at === 0 || at % 2 === 1 || isUsual || isInAll) return part
    return withoutWords(part, at === parts.length - 1)
  })
  return balanced(kept.join(''))
}

/** The last heading may itself be unbalanced. */
function balanced(title: string): string {
  const open = title.split('(').length - title.split(')').length
  const closed = open < 0 ? title.replace(/\)$/, '') : title + ')'.repeat(open)
  return closed.split('**').length % 2 === 0 ? `${closed}**` : closed
}

/** Of the text between two slots, only the separator and the brackets that pair with others outside it. */
function withoutWords(part: string, isLast: boolean): string {
  const leading = /^[\])*_`]*/.exec(part)?.[0] ?? ''
  const isLinkText = part.endsWith('](') && part.length > leading.length + 1
  let rest = part.slice(leading.length, isLinkText ? -2 : undefined)
  const pair = /\([^()[\]]*\)|\[[^()[\]]*\]/
  while (pair.test(rest)) rest = rest.replace(pair, '')
  const closers = leading + rest.replace(/[^\])]/g, '')
  const openers = rest.replace(/[^[(]/g, '')
  if (isLinkText) return `${closers}${openers && ` ${openers}`}](`
  if (isLast) return closers
  const separator = /,? +(?:[-–—/|] +)?[([*_]*$/.exec(part)?.[0] ?? ' '
  return closers + (separator.replace(/[^[(]/g, '') === openers ? separator : ` ${openers}`)
}

/** Keeps the date in its column, where the project pads its versions. */
function padded(template: string, model: ReleaseEntry, releases: readonly ReleaseEntry[], version: string): string {
  const gapOf = ({ section }: ReleaseEntry) => /\ue000( +)\S/.exec(section.title.template)?.[1]?.length ?? 0
  const columnOf = (release: ReleaseEntry) => release.version.length + gapOf(release)
  const recent = releases.slice(0, RECENT)
  const sample =
    gapOf(model) === 1 && /[-_]/.test(model.version) ? recent.find((it) => !/[-_]/.test(it.version)) : model
  if (!sample || gapOf(sample) < 2) return template
  const unlike = recent.find((release) => release.version.length !== sample.version.length)
  const isColumn = unlike ? gapOf(unlike) !== gapOf(sample) : gapOf(sample) > 2
  const gap = ' '.repeat(Math.max(1, columnOf(sample) - version.length))
  return isColumn ? template.replace(/(?<=\ue000) +/, gap) : template
}
