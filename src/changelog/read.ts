import { textOf, type Format, type Line } from './lines.ts'
import { splitBody, type Body } from './scaffolding.ts'
import { detectFormat, scan } from './scan.ts'
import { findSections, type Section } from './sections.ts'

export interface Release {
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
  /** What is written under the marker, without scaffolding. */
  notes: string
  /** The version in a marker such as `6.7.0 (unreleased)`. */
  pendingVersion?: string
  /** Newest first. */
  releases: Release[]
  lines: readonly Line[]
  marker?: Section
}

/** `version` chooses among several planned versions. */
export function readChangelog(text: string, path: string, version?: string): Changelog {
  const format = detectFormat(text, path)
  const lines = scan(text, format)
  const sections = findSections(lines, format)
  const marker =
    sections.find(({ kind }) => kind === 'token') ??
    sections.find(({ kind }) => kind === 'unreleased' || kind === 'loose') ??
    sections.find((section) => section.kind === 'versioned' && section.version === version) ??
    // Of several planned versions, the one just above the releases comes next.
    sections.findLast(({ kind }) => kind === 'versioned')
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
  const notes = marker ? textOf(bodyOf(lines, marker).notes) : ''
  return {
    path,
    text,
    format,
    hasMarker: Boolean(marker),
    notes,
    pendingVersion: marker?.version,
    releases,
    lines,
    marker,
  }
}

export function bodyOf(lines: readonly Line[], { bodyStart, bodyEnd }: Section): Body {
  return splitBody(lines.slice(bodyStart, bodyEnd))
}
