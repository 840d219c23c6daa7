// Plans past releases again, and compares each with what was really committed.
import type { Request } from '../../api/request.ts'
import { asWarning, fail, isUsageError, notice, ProblemError, Problems } from '../../common/problem.ts'
import { listed, suggest } from '../../common/words.ts'
import { concluded } from '../conclude.ts'
import { openCheckoutFor, survey } from '../survey/survey.ts'
import { attempt } from './attempt.ts'
import { replaysOf, verdictOf, type Replay } from './result.ts'
import { sceneOf } from './scene.ts'
import { closingSettings, type Case, type Setting } from './settings.ts'
import { snapshotOf } from './snapshot.ts'
import { readTimeline, type Released } from './timeline.ts'

const USUALLY = 5

export interface Wanted {
  /** A tag or a version. Alone it asks for that release, and with `last` for those that end with it. */
  tag?: string
  last?: number
  /** The verdict will do, so no settings are tried. */
  isBrief?: boolean
}

export interface Replayed {
  /** Newest first. */
  replays: Replay[]
  verdict: string
  settings: Setting[]
  /** The config file that the plans were made under. */
  config: string | null
}

/** `replayed` is absent where the run could not go on, and the result's problems then say why. */
export async function replay(given: Request, wanted: Wanted) {
  let replayed: Replayed | undefined
  const result = await concluded(given, async (request, problems) => {
    replayed = await replayAll(request, wanted, problems)
    return { status: 'nothing', releases: [], unchanged: [], steps: [] }
  })
  return { result, replayed }
}

async function replayAll(request: Request, wanted: Wanted, problems: Problems): Promise<Replayed> {
  const checkout = await openCheckoutFor(request)
  const found = new Problems()
  const today = await survey(request, found, await snapshotOf(checkout, checkout.head, request))
  if (found.all.some(isUsageError)) throw new ProblemError(...found.all)
  // What would refuse the next release need not have held for the past ones.
  problems.add(...found.all.map(asWarning))

  const timeline = await readTimeline(today)
  const chosen = choose(timeline.releases, wanted, problems)
  const cases = new Map<Released, Case>()
  for (const [at, release] of chosen.entries()) {
    if (cases.has(release)) continue
    request.reporter.progress(`Replaying ${release.tag}${chosen.length > 1 ? ` (${at + 1} of ${chosen.length})` : ''}`)
    const isBeside = (other: Released) =>
      other.package !== release.package && other.commit === release.commit && other.turn === release.turn
    const scene = await sceneOf(today, timeline, [release, ...timeline.releases.filter(isBeside)], checkout)
    const tried = await attempt(today, scene)
    for (const [index, replay] of (await replaysOf(today, timeline.graph, tried)).entries()) {
      const each = scene.releases[index] ?? release
      cases.set(each, { release: each, tried, replay })
    }
  }
  const shown = chosen.flatMap((release) => cases.get(release) ?? [])
  const replays = shown.map((each) => each.replay)
  const settings = wanted.isBrief ? [] : await closingSettings(today, shown)
  return { replays, verdict: verdictOf(replays), settings, config: today.root.config.input.file ?? null }
}

function choose(all: readonly Released[], { tag, last }: Wanted, problems: Problems): Released[] {
  const named = tag === undefined ? undefined : releaseNamed(all, tag)
  const chosen = all
    .slice(named ? all.indexOf(named) : 0)
    .filter((each) => each === named || each.package.isPicked)
    .slice(0, last ?? (named ? 1 : USUALLY))
  const first = chosen.filter((each) => each.isAtRoot && each !== named)
  if (first.length > 0) {
    const tags = first.map((each) => each.tag)
    problems.add(notice('not-replayed', `There is no commit before ${listed(tags, 'and', 3)} to plan from.`))
  }
  return chosen.filter((each) => !first.includes(each))
}

function releaseNamed(all: readonly Released[], name: string): Released {
  const [ofVersion, another] = all.filter((each) => each.version === name && each.package.isPicked)
  const found = all.find(({ tag }) => tag === name) ?? (another ? undefined : ofVersion)
  if (found) return found
  const tags = all.map(({ tag }) => tag)
  const otherwise = tags.length > 0 ? `The newest are ${listed(tags.slice(0, 3))}.` : 'If it is one, set tag-format.'
  fail('unknown-tag', `${name} is not the tag of a release.`, suggest(name, tags, otherwise))
}
