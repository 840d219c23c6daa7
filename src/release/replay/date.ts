import type { GivenOptions } from '../../api/options.ts'
import { parseInstant } from '../../common/moment.ts'
import { readChangedLines } from '../../git/changed-lines.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import type { ReleaseCommits } from '../survey/history/release-commits.ts'
import { recordOf } from '../survey/refs.ts'
import type { Repository } from '../survey/repository.ts'
import type { Released } from './timeline.ts'

/** A release pull request may wait for so long before it is merged. */
const LONGEST_WAIT = 31 * 24 * 60 * 60 * 1000

/** The options that give a plan the date of a past release. */
export async function dateOf(today: Repository, release: Released, made: ReleaseCommits): Promise<GivenOptions> {
  const { git } = today.checkout
  const record = await recordOf(today, release.tag)
  if (record) return { date: record.moment.instant.toISOString(), 'time-zone': record.moment.timeZone }

  const authored = await git.line(['log', '-1', '--no-show-signature', '--format=%aI', made.end, '--'])
  const place = { commit: made.end, parent: made.base, folder: release.package.path }
  const [changes = []] = made.commits.length > 0 ? await readChangedLines(git, [place]) : []
  // Maven's release plugin has written the very second.
  const instant = /outputTimestamp>([\d-]{10}T[\d:]{8}Z)</.exec(changes.flatMap(({ added }) => added).join('\n'))?.[1]
  if (instant && Math.abs(Date.parse(instant) - Date.parse(authored)) <= LONGEST_WAIT) return { date: instant }
  const written = changes
    .flatMap(({ added }) => added.filter((line) => mentionsOf(line, release.version).length > 0))
    .flatMap((line) => line.match(/\b\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d:\d\dZ?|\b)/g) ?? [])
    .find((day) => Math.abs(Number(parseInstant(day.slice(0, 10), 'UTC')) - Date.parse(authored)) <= LONGEST_WAIT)
  // Without its offset, it is what the maintainer's own clock showed.
  const clock = authored.slice(0, 19)
  if (written) return { date: written.length > 10 ? written.replace(' ', 'T') : written + clock.slice(10) }
  return { date: release.package.description.timeZone ? authored : clock }
}
