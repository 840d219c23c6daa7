// How a project turns commits into notes, as its past entries and the commits behind them show.
import { isReleasable, type Change } from '../../changes/change.ts'
import { choreOf } from '../../changes/commits/housekeeping.ts'
import type { Manner } from '../../changes/commits/notes.ts'
import { byWords, type Order } from '../../changes/commits/styles.ts'
import type { Changelog } from '../read.ts'
import { itemWriter } from './item-form.ts'
import { commonest, pastEntries, type Listing, type PastEntry } from './listings.ts'

/** So many entries, or changes of one kind, are no accident. */
const ENOUGH = 3
const MOST_NEIGHBOURS = 30

export interface LearntManner extends Manner {
  /** Recent entries are in their authors' own words. */
  isByHand: boolean
}

/** `released` are the changes of the last releases, newest first. */
export function learnManner(changelog: Changelog, released: readonly Change[]): LearntManner {
  const all = pastEntries(changelog, released)
  // Older entries may list commits that were not read.
  const entries = all.slice(0, all.findLastIndex((entry) => listingsOf([entry]).length > 0) + 1)
  const listings = listingsOf(entries)
  const isGenerated = listings.length >= 2 && listedShare(entries.length > 0 ? entries : all) >= 0.5
  const listingOf = new Map(listings.map((listing) => [listing.change, listing]))
  if (!isGenerated) {
    const written = changelog.ownReleases.slice(0, 2 * ENOUGH).filter(({ notes }) => notes)
    const isByHand = written.length >= ENOUGH && released.length >= ENOUGH && listedShare(all) < 0.25
    const isNoise = (change: Change) => {
      const chore = isReleasable(change) ? undefined : choreOf(change)
      const alike = released.filter((other) => chore && choreOf(other) === chore)
      return all.length >= ENOUGH && alike.length >= 2 && !commonest(alike.map((it) => listingOf.has(it)))
    }
    return { isByHand, arrange: (changes) => changes.filter((change) => !isNoise(change)) }
  }

  const isFlat = !commonest(
    entries
      .flatMap((entry) =>
        listingsOf([entry])
          .slice(-1)
          .map(({ title }) => title),
      )
      .map(Boolean),
  )
  const covered = released.slice(0, released.findLastIndex((change) => listingOf.has(change)) + 1)
  // A release without features or fixes may have had a plain list.
  const usual = listings.filter(({ title }) => isFlat || title)
  const titleOf = new Map(usual.map(({ change, title = '' }) => [change, title]))
  const place = (change: Change): Change[] => {
    const title = usualTitle(change, covered, titleOf, isFlat)
    if (title === null) return []
    return [title && !isFlat && !change.section ? { ...change, section: title } : change]
  }
  return {
    isByHand: false,
    isFlat,
    order: sectionOrder(entries),
    arrange: (changes) => changes.flatMap(place),
    sort: orderOf(entries, released),
    item: changelog.format === 'rst' ? undefined : itemWriter(usual, changelog.text),
  }
}

function listingsOf(entries: readonly PastEntry[]): Listing[] {
  return entries.flatMap(({ lists }) => lists.flat())
}

function listedShare(entries: readonly PastEntry[]): number {
  const recent = entries.slice(0, ENOUGH)
  return (
    listingsOf(recent).length /
    Math.max(
      1,
      recent.reduce((sum, { size }) => sum + size, 0),
    )
  )
}

/** What changes may have in common, narrowest first. */
const LIKENESSES: readonly ((change: Change) => string | undefined)[] = [
  (change) => choreOf(change) && `${change.type ?? ''} ${choreOf(change) ?? ''}`,
  (change) =>
    choreOf(change) && (!change.type || choreOf(change) === 'dependencies') ? undefined : (change.type ?? 'none'),
  ({ type }) => type ?? 'none',
]

/** The subheading that changes like this one have had. Null where they were left out, and undefined if unknown. */
function usualTitle(change: Change, past: readonly Change[], titleOf: ReadonlyMap<Change, string>, isFlat: boolean) {
  const isChore = choreOf(change) !== undefined
  const mustShow =
    isReleasable(change) ||
    (isFlat && !change.type && !isChore && titleOf.size > 0 && [...titleOf.keys()].some(({ type }) => !type))
  const known = past.filter((other) => titleOf.has(other) || (!mustShow && !isReleasable(other)))
  for (const likeness of LIKENESSES) {
    const kind = likeness(change)
    // A break brings its change into the notes, whatever its type.
    const alike = known.filter((other) => kind && likeness(other) === kind && (!other.breaking || mustShow))
    if (alike.length > 0) return commonest(alike.map((other) => titleOf.get(other) ?? null))
  }
  if (mustShow) return undefined
  // Of a type that has not come up, it is known only whether the others are listed, and whether under one subheading.
  const others = known.filter((other) => other.type && !isReleasable(other))
  const titles = [...new Set(others.map(({ type }) => type))].map(
    (type) => commonest(others.filter((it) => it.type === type).map((it) => titleOf.get(it) ?? null)) ?? null,
  )
  return titles.length >= 2 && new Set(titles).size === 1 ? titles[0] : undefined
}

/** The subheadings in an order that agrees with the entries, the newer ones above all. */
function sectionOrder(entries: readonly PastEntry[]): string[] {
  const sequences = entries.map(({ lists }) => lists.flatMap(([first]) => first?.title ?? []))
  const order: string[] = []
  for (const titles of sequences) {
    for (const [at, title] of titles.entries()) {
      const next = titles.slice(at + 1).find((other) => order.includes(other))
      if (!order.includes(title)) order.splice(next === undefined ? order.length : order.indexOf(next), 0, title)
    }
  }
  const steps = sequences.flatMap((titles) => titles.slice(1).map((title, at) => title > (titles[at] ?? '')))
  return steps.length >= ENOUGH && steps.every(Boolean) ? order.toSorted() : order
}

/** Newest first, unless the entries' lists follow another order better. */
function orderOf(entries: readonly PastEntry[], released: readonly Change[]): Manner['sort'] {
  const neighbours = entries
    .flatMap(({ lists }) => lists)
    .flatMap((list) => list.slice(1).map(({ change }, at) => [list[at]?.change ?? change, change] as const))
    .slice(0, MOST_NEIGHBOURS)
  const share = (compare: Order) => neighbours.filter(([a, b]) => compare(a, b) <= 0).length / neighbours.length
  const newestFirst = share((a, b) => released.indexOf(a) - released.indexOf(b))
  return (changes, usual) => {
    if (usual && (neighbours.length < ENOUGH || share(usual) > 0.8)) return changes.toSorted(usual)
    const sorted = share(byWords)
    if (neighbours.length < 2 || (newestFirst > 0.8 && newestFirst >= sorted)) return changes
    if (sorted > 0.8 && sorted >= 1 - newestFirst) return changes.toSorted(byWords)
    return newestFirst < 0.2 ? changes.toReversed() : usual ? changes.toSorted(usual) : changes
  }
}
