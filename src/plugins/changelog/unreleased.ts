import { joinLines, textOf } from '../../changelog/lines.ts'
import { allLinesOf, outline, withBlocks, type Block, type Group } from '../../changelog/outline.ts'
import { bodyOf, readChangelog, type Changelog } from '../../changelog/read.ts'
import type { History, HistoryContext, PastRelease } from '../../api/context.ts'
import { withPlaceholders } from './past.ts'

const YEAR = /^20\d\d\./

/** The newest entry, where it is for a version above the last release. */
export function entryAhead({ ownReleases }: Changelog, { scheme, last, prereleases }: History) {
  const [newest] = ownReleases
  if (!newest || !scheme.isVersion(newest.version)) return undefined
  // A heading's date may have been taken for its version.
  if (scheme.name === 'semver' && last && YEAR.test(newest.version) && !YEAR.test(last.version)) return undefined
  // Another channel's prerelease may have been merged in.
  if (prereleases.some(({ version }) => scheme.compare(version, newest.version) === 0)) return undefined
  return !last || scheme.compare(newest.version, last.version) > 0 ? newest : undefined
}

/** The changelog as the next release sees it. A final release takes in the notes of its prereleases. */
export function changelogFor(found: Changelog, context: HistoryContext & { prerelease: boolean; version: string }) {
  const { prerelease, version, history } = context
  const isOther = found.pendingVersion !== undefined && found.pendingVersion !== version
  const changelog = isOther ? readChangelog(found.text, found.path, found.sharing, { version }) : found
  return withNotesSince(prerelease ? history.last : history.lastStable, changelog, context)
}

/** Without what stood there before. In mode tag no release clears the marker, so the notes that were there at `release` are taken out. */
export async function withNotesSince(
  release: PastRelease | undefined,
  changelog: Changelog,
  context: HistoryContext,
): Promise<Changelog> {
  const { keepsEdits, history } = context
  if (keepsEdits) return withPlaceholders(changelog, context)
  if (!release || !(changelog.notes || changelog.hasOwnerless)) return changelog
  const { path, lines } = changelog
  const then = readChangelog((await history.readAtLastRelease(path, release)) ?? '', path)
  // Counted, because "Update dependencies" may be written again for each release.
  const counts = new Map<string, number>()
  for (const block of groupsOf(then).flatMap(({ blocks }) => blocks)) {
    counts.set(keyOf(block), (counts.get(keyOf(block)) ?? 0) + 1)
  }
  const isReleased = (block: Block) => {
    const count = counts.get(keyOf(block)) ?? 0
    counts.set(keyOf(block), count - 1)
    return count > 0
  }
  const groups = groupsOf(changelog)
  const dropped = new Set(allLinesOf(groups))
  for (const line of allLinesOf(withBlocks(groups, (block) => !isReleased(block)))) dropped.delete(line)
  const kept = lines.filter((line) => !dropped.has(line))
  return readChangelog(joinLines(kept, lines), path, changelog.sharing)
}

function groupsOf({ lines, marker }: Changelog): Group[] {
  return marker ? outline(bodyOf(lines, marker).notes) : []
}

/** The same for an item that was only wrapped anew or given another bullet. */
function keyOf({ lines }: Block): string {
  return textOf(lines)
    .trim()
    .replace(/^[-*+•]\s/, '')
    .replace(/\s+/g, ' ')
}
