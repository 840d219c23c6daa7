import { joinLines, skipBlanks } from './lines.ts'
import type { Changelog } from './read.ts'

/** A released changelog as its archive has it: without the marker, so that the release's heading stands in its place. */
export function withoutMarker({ text, lines, marker, notes }: Changelog): string {
  if (!marker || marker.kind === 'versioned' || notes) return text
  return joinLines([...lines.slice(0, marker.top), ...lines.slice(skipBlanks(lines, marker.bodyEnd))], lines)
}
