// Tries a lesson on the past: a line is trusted as far as it held the right version at the earlier tags.
import { spellersOf, valuesIn, type Lesson, type Model, type Slot } from './lessons.ts'
import { opensLine } from './models.ts'
import { datesSomething, isProse, namesProject, requiresSomething } from './wording.ts'

/** A file as a release's tag has it. */
export interface Tagged extends Pick<Model, 'version' | 'from'> {
  isPrerelease: boolean
  text: string
  /** Those with a digit, without their indentation. */
  lines: ReadonlySet<string>
}

/** A form of line in which something moved on, as it was last left. */
export interface Moved extends Lesson {
  /** The releases for which it moved, newest first. */
  models: Model[]
  /** A release's own commits moved it, and not just some commit between two tags. */
  isByRelease: boolean
}

/** `later` is once the release is out. A `doubtful` line is named and left. */
export type Timing = 'release' | 'later' | 'doubtful' | 'never'

export interface LineForm extends Moved {
  timing: Timing
  /** How many versions it held at their own tags, and at how many tags it held another. */
  hits: number
  misses: number
  /** Whether the last prerelease that had the line moved it. */
  followsPrereleases?: boolean
  /** Only x.y.0 releases moved it, and some other left it. */
  skipsPatches?: boolean
  /** What it held at the last tag that had it right: each line of this form, by its first version. */
  heldWhenRight: readonly string[]
}

/** The tag's own version, that of the release before it, that of an earlier one, or none of the project's. */
type Held = 'own' | 'previous' | 'earlier' | 'other'

/** In these a name with a version is a constant, and requires nothing. */
const OF_CONSTANTS = /\.(?:go|[ch](?:pp)?|cc|rs|java|cs|php|swift)$/

interface Sighting {
  tag: Tagged
  /** For each line of the form, the text in each slot. */
  rows: string[][]
}

/** `tags` run newest first. */
export function judged(moved: Moved, path: string, tags: readonly Tagged[], project: string): LineForm {
  const at = moved.slots.findIndex(({ kind }) => kind === 'version')
  if (at === -1) return { ...moved, timing: 'release', hits: 0, misses: 0, heldWhenRight: [] }
  const sightings = tags.map((tag) => ({ tag, rows: rowsIn(tag, moved) })).filter(({ rows }) => rows.length > 0)
  const slots = moved.slots.map((slot, index) => bestSpelled(slot, index, moved, sightings))
  const slot = slots[at]
  const spell = (version = '') => (slot?.kind === 'version' ? slot.spell(version) : undefined)

  const all = sightings.map(({ tag, rows }) => {
    const values = rows.map((row) => row[at] ?? '')
    const has = (version?: string) => values.some((value) => version && value === spell(version))
    const previous = tag.from.find((it) => tag.isPrerelease || /^[\d.]+$/.test(it))
    const held: Held = has(tag.version) ? 'own' : has(previous) ? 'previous' : tag.from.some(has) ? 'earlier' : 'other'
    return {
      tag,
      values,
      held,
      isList: held === 'own' && tag.from.some((it) => spell(it) !== spell(tag.version) && has(it)),
    }
  })
  // Many a line leaves out prereleases, and some all but x.y.0.
  const isForLines = moved.models.every(({ version }) => opensLine(version))
  const record = all.filter(
    ({ tag, held }) => held === 'own' || !(tag.isPrerelease || (isForLines && !opensLine(tag.version))),
  )
  const right = record.filter(({ held }) => held === 'own')
  const hits = new Set(right.map(({ tag }) => spell(tag.version))).size
  const held = record.map((each) => each.held)
  // Where several releases are named side by side, one that has gone was deleted, and not moved on.
  const isHistory = !moved.isByRelease && !namesProject(moved.line, project) && all.some(({ isList }) => isList)
  const prerelease = all.find(({ tag }) => tag.isPrerelease)
  return {
    ...{ ...moved, slots, hits, misses: record.length - right.length, heldWhenRight: right[0]?.values ?? [] },
    timing: isHistory ? 'never' : timingOf(moved, path, project, held, hits),
    skipsPatches:
      isForLines &&
      all.some(
        ({ tag, held }) =>
          !tag.isPrerelease &&
          !opensLine(tag.version) &&
          ['previous', 'earlier'].includes(held) &&
          right.some((it) => tag.from.includes(it.tag.version)),
      ),
    followsPrereleases: prerelease && prerelease.held === 'own',
  }
}

function rowsIn({ version, from, lines }: Tagged, lesson: Lesson): string[][] {
  const versions = [version, ...from]
  return [...lines].flatMap((line) => {
    const values = valuesIn(line, lesson, (spell) => versions.flatMap((it) => spell(it) ?? []), true)
    return values ? [values.map(({ text }) => text)] : []
  })
}

/** `0x010203` may be hexadecimal or not, and `1.2.3` may go on to `1.3` or `1.3.0`. Other tags can tell. */
function bestSpelled(slot: Slot, at: number, { line, models }: Moved, sightings: readonly Sighting[]): Slot {
  if (slot.kind !== 'version') return slot
  const rivals = spellersOf(models[0]?.version ?? '', line.slice(slot.start, slot.end))
  const scored = [slot.spell, ...rivals].map((spell) => ({
    spell,
    hits: sightings.filter(({ tag, rows }) => rows.some((row) => row[at] === spell(tag.version))).length,
  }))
  return { ...slot, spell: scored.sort((a, b) => b.hits - a.hits)[0]?.spell ?? slot.spell }
}

/** `hits` counts the versions that the line held at their own tags. */
function timingOf(moved: Moved, path: string, project: string, held: readonly Held[], hits: number): Timing {
  const { line, slots, isByRelease } = moved
  const versions = slots.filter(({ kind }) => kind === 'version')
  const befores = versions.map(({ start }) => line.slice(0, start))
  if (befores.every(datesSomething)) return 'never'
  const isNamed = namesProject(line, project)
  const wasRight = held[0] === 'own'
  const hasStrayed = held.includes('other')
  const otherwise = isByRelease && wasRight ? 'doubtful' : 'never'

  // A dependency may keep pace with the project for a while.
  if (!isNamed && !isProse(path) && !OF_CONSTANTS.test(path) && befores.every(requiresSomething))
    return wasRight && (hits > 2 || (hits > 1 && isByRelease && !hasStrayed)) ? 'release' : otherwise
  if (held[0] === 'previous' && held[1] === 'previous') return 'later'
  if (isByRelease || hits > 1) return wasRight || !hasStrayed ? 'release' : otherwise

  const isWhole = versions.some(({ start, end }) => /\d\.\d+\.\d/.test(line.slice(start, end)))
  if (hasStrayed || !(isNamed || (isWhole && isProse(path)))) return 'never'
  // In a build file, a version that always lags is that of what is published, to test or compare with.
  return hits > 0 || isProse(path) ? 'release' : 'later'
}
