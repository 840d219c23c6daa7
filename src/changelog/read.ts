import { textOf, type Format, type Line } from './lines.ts'
import { outline } from './outline.ts'
import { sortByOwner, type Sharing } from './owners.ts'
import { splitBody, type Body } from './scaffolding.ts'
import { detectFormat, scan } from './scan.ts'
import { findSections, type Section } from './sections.ts'

export interface ReleaseEntry {
  version: string
  readonly notes: string
  /** Of its heading, from 1. */
  line: number
  section: Section
}

export interface Changelog {
  path: string
  text: string
  format: Format
  hasMarker: boolean
  /** What is written under the marker, without scaffolding. In a shared changelog, only what is this package's. */
  notes: string
  /** The same, as lines. */
  written: Line[]
  /** The rest of what is under the marker of a shared changelog. */
  notOwn?: Line[]
  /** Some of that names no package. */
  hasOwnerless?: boolean
  /** The version in a marker such as `6.7.0 (unreleased)`. */
  pendingVersion?: string
  /** Newest first. */
  releases: ReleaseEntry[]
  /** All of them, but in a shared changelog those that name this package. */
  ownReleases: ReleaseEntry[]
  sharing?: Sharing
  lines: readonly Line[]
  sections: readonly Section[]
  marker?: Section
  standing?: readonly string[]
}

interface Reading {
  /** Chooses among several planned versions. */
  version?: string
  /** The items under the marker that are placeholders. */
  standing?: readonly string[]
}

export function readChangelog(
  text: string,
  path: string,
  sharing?: Sharing,
  { version, standing }: Reading = {},
): Changelog {
  const format = detectFormat(text, path)
  const lines = scan(text, format)
  const sections = findSections(lines, format, sharing?.names)
  const isOwn = ({ title }: Section) => title.name === sharing?.name
  const planned = sections.filter((section) => section.kind === 'versioned' && isOwn(section))
  const marker =
    sections.find(({ kind }) => kind === 'token') ??
    sections.find(({ kind }) => kind === 'unreleased' || kind === 'loose') ??
    planned.find((section) => section.version === version) ??
    // Of several planned versions, the one just above the releases comes next.
    planned.at(-1)
  const releases = sections
    .filter(({ kind }) => kind === 'release')
    .map((section) => ({
      version: section.version ?? '',
      line: section.start + (section.heading.hasOverline ? 2 : 1),
      section,
      get notes() {
        return textOf(bodyOf(lines, section).notes)
      },
    }))
  const blocks = marker && standing ? outline(bodyOf(lines, marker).notes).flatMap((group) => group.blocks) : []
  for (const block of blocks.filter((each) => standing?.includes(textOf(each.lines))))
    for (const line of block.lines) line.isStanding = true
  const all = marker ? bodyOf(lines, marker).notes : []
  const sorted = sharing && marker?.kind !== 'versioned' ? sortByOwner(all, sharing) : { written: all }
  return {
    path,
    text,
    format,
    hasMarker: Boolean(marker),
    ...sorted,
    notes: textOf(sorted.written),
    pendingVersion: marker?.version,
    releases,
    ownReleases: releases.filter(({ section }) => isOwn(section)),
    sharing,
    lines,
    sections,
    marker,
    standing,
  }
}

export function bodyOf(lines: readonly Line[], { bodyStart, bodyEnd }: Section): Body {
  return splitBody(lines.slice(bodyStart, bodyEnd))
}
