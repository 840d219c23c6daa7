// An entry that was written in advance keeps its date, however long ago that was.
import { imitateDate } from '../../changelog/dates.ts'
import { isFilled } from '../../changelog/lines.ts'
import type { Changelog, ReleaseEntry } from '../../changelog/read.ts'
import { isDateLine, parseTitle } from '../../changelog/titles.ts'
import type { Moment } from '../../common/moment.ts'
import { warning, type Problem } from '../../common/problem.ts'

/** A release may wait this many days for its review. */
const LEEWAY = 14
const DAY = 86_400_000
const HELP = 'Write the date, or "unreleased" in the heading, which the release replaces with its date.'

export function staleDate(
  { lines, path, ownReleases }: Changelog,
  { section, version, line }: ReleaseEntry,
  moment: Moment,
): Problem[] {
  const opening = lines
    .slice(section.start + section.heading.size, section.bodyEnd)
    .filter(isFilled)
    .slice(0, 3)
  const date = section.title.date ?? opening.map(({ text }) => parseTitle(text.slice(0, 80))).find(isDateLine)?.date
  const earlier = ownReleases.slice(1, 4)
  if (!date && earlier.length === 3 && earlier.every((it) => it.section.title.date)) {
    const message = `The entry for ${version} would have no date, unlike those before it.`
    return [warning('changelog-date', message, HELP, { file: path, line })]
  }
  if (!date || /\d:\d/.test(date)) return []
  // Any order will do, since one date does not show whether the day or the month comes first.
  const partsOf = (text: string) =>
    text
      .toLowerCase()
      .match(/[1-9]\d*|\b[a-z]{3}/g)
      ?.sort()
      .join()
  const isNear = Array.from({ length: 2 * LEEWAY + 1 }, (_, at) => at - LEEWAY).some((days) => {
    const instant = new Date(moment.instant.getTime() + days * DAY)
    return partsOf(imitateDate([date], { ...moment, instant })) === partsOf(date)
  })
  if (isNear) return []
  return [
    warning('changelog-date', `The entry for ${version} would keep its date, ${date}.`, HELP, { file: path, line }),
  ]
}
