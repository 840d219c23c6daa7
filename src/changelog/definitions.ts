import { withoutV } from '../version/spelling.ts'
import { comparisonOf, definitionOf, endedAtRelease, markerUrls, releaseUrl } from './links.ts'
import type { Definition, Step } from './links.ts'
import { newLine, type Line } from './lines.ts'
import type { Changelog } from './read.ts'
import { wordsOf } from './titles.ts'

/** So many releases without a link show that the links are no longer kept. */
const SKIPPED = 3

type Placed = Definition & { at: number; line: Line }

interface MovedDefinitions {
  /** What takes the place of each line that changes. */
  changes: Map<Line, Line[]>
  /** The new release's link, in a file that keeps each link at the end of its own entry. */
  inEntry?: Line
  /** The same, in a file that keeps each link right under its heading. */
  underHeading?: Line
}

/** Moves on the links that the headings refer to, which most often stand at the file's foot. */
export function moveDefinitions(changelog: Changelog, step: Step, keepsMarkerLink: boolean): MovedDefinitions {
  const { marker, releases } = changelog
  const all = definitionsIn(changelog)
  const of = (version?: string) => all.find(({ label }) => version && withoutV(label) === version)
  const words = wordsOf(marker?.title.template ?? 'unreleased')
  const pending = of(marker?.version) ?? all.find(({ label }) => `${words} `.startsWith(`${wordsOf(label) || '-'} `))
  const [last, older] = [of(releases[0]?.version), of(releases[1]?.version)]
  const urls = pending && markerUrls(pending.url, step)

  const changes = new Map<Line, Line[]>()
  const isGivenUp =
    releases.length > SKIPPED &&
    releases.findIndex(({ version }) => of(version)) >= SKIPPED &&
    !pending?.url.includes(releases[0]?.version ?? '')
  if (isGivenUp) return { changes }
  if (pending && urls) {
    const stays = keepsMarkerLink && pending !== of(marker?.version)
    changes.set(pending.line, stays ? [{ ...pending.line, text: write(pending, pending.label, urls.marker) }] : [])
  }
  const model = last ?? pending
  const existing = of(step.version)
  if (!model || (existing && existing !== pending)) return { changes }

  const likeLast = last && releaseUrl(last.url, releases[0]?.version ?? '', step)
  // A first release links to its tag, as it has nothing to be compared with; later ones that do so show the project's style.
  const linksToTags = last && older && !comparisonOf(last.url)
  const url = linksToTags ? likeLast : (urls?.release ?? likeLast)
  if (!url) return { changes }
  const label = (/^v(?=\d)/i.exec(model.label)?.[0] ?? '') + step.version
  const line = newLine(write(model, label, url))
  if (model.at === (last ? releases[0]?.section : marker)?.linkLine) return { changes, underHeading: line }
  if (last && last.at < (releases[1]?.section.top ?? 0) && last.at > (releases[0]?.section.start ?? 0)) {
    return { changes, inEntry: line }
  }
  const standing = changes.get(model.line) ?? [model.line]
  const goesBelow = !last || (older ? older.at < last.at : pending && pending.at > last.at)
  changes.set(model.line, goesBelow ? [...standing, line] : [line, ...standing])
  return { changes }
}

/** The lines of a changelog whose entry was written in advance, when its link could only lead to a branch. */
export function withLinkToRelease(changelog: Changelog, step: Step): Line[] {
  const own = definitionsIn(changelog).find(({ label }) => withoutV(label) === step.version)
  return changelog.lines.map((line) =>
    line === own?.line ? { ...line, text: line.text.replace(own.url, (url) => endedAtRelease(url, step)) } : line,
  )
}

export function hasMarkerLink(changelog: Changelog): boolean {
  return definitionsIn(changelog).some(({ label }) => !/\d/.test(label))
}

function definitionsIn({ lines, sharing }: Changelog): Placed[] {
  // A label that is only a version does not say whose it is.
  if (sharing) return []
  return lines.flatMap((line, at) => {
    const definition = line.kind === 'prose' ? definitionOf(line.text) : undefined
    return definition?.isOfSection ? { ...definition, at, line } : []
  })
}

function write({ open, close, rest }: Definition, label: string, url: string): string {
  // A link's title describes its own release.
  return open + label + close + url + (/\d/.test(rest) ? rest.replace(/[^>]/g, '') : rest)
}
