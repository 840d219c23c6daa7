import { addTo } from '../../common/group.ts'
import { writing, type Field } from '../../formats/field.ts'
import type { Moves } from './manifest.ts'
import { CARGO_RANGES, movedPeerRange, movedRange, namedBy, type Dialect } from './range.ts'
import { isPatchStep, isSameVersion } from './spellings.ts'

/** One package's requirement on another of the repository. Packages go by the paths of their manifests. */
export interface Link {
  /** Absent for an entry in a list that packages share, such as a catalog. */
  from?: string
  to: string
  kind: 'plain' | 'dev' | 'peer'
  /** As the package's users have it. Empty where any version will do. */
  range: string
  /** Its value ends with the range. Absent where that is not written out. Several links may share it. */
  field?: Field
}

/** The new text of each range that follows its package. */
export function rewriteRanges(links: readonly Link[], dialect: Dialect, moves: Moves): Map<Field, string> {
  const sharing = new Map<Field, Link[]>()
  for (const link of links) if (link.field) addTo(sharing, link.field, link)

  const texts = new Map<Field, string>()
  for (const [field, group] of sharing) {
    const { to = '', range = '' } = group[0] ?? {}
    const move = moves.versions.get(to)
    if (!move || !dialect.fits(range, move.from)) continue
    const protocol = field.value.slice(0, field.value.length - range.length)
    if (move.isPinned) {
      texts.set(field, protocol + dialect.exactly + move.to.replace(/\+.*/, ''))
      continue
    }
    const isPeer = group.some(({ kind }) => kind === 'peer')
    if (!isPeer && dialect.fits(range, move.to)) {
      const named = namedBy(range)
      const users = group.flatMap(({ from }) => from ?? [])
      if (named === undefined || !moves.raises(users, isSameVersion(named, move.from), field)) continue
      // Cargo's tools raise every floor, so one that lags is kept low on purpose, and a patch is no reason to raise it.
      if (dialect === CARGO_RANGES && isPatchStep(move.from, move.to) && !isSameVersion(named, move.from)) continue
    }
    const moved = isPeer ? movedPeerRange(range, move.to, dialect) : movedRange(range, move.to, dialect, false)
    if (moved !== range) texts.set(field, protocol + moved)
  }
  return texts
}

export function writingAll(texts: ReadonlyMap<Field, string>): Field[] {
  return [...texts].flatMap(([field, text]) => writing(field, text))
}
