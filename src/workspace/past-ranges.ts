// What past releases did to a range on a sibling when it would still have fitted.
import { posix } from 'node:path'
import { addTo } from '../common/group.ts'
import type { Link } from '../ecosystems/shared/link.ts'
import { CARGO_RANGES, namedBy, type Dialect } from '../ecosystems/shared/range.ts'
import { isPatchStep, isSameVersion } from '../ecosystems/shared/spellings.ts'
import type { Field } from '../formats/field.ts'
import { unlessBrokenAsync, type Source } from '../formats/source.ts'
import type { Claim } from './survey.ts'

/** A range `follows` though its user is not released, or `stays` though it is. */
export type Treatment = 'follows' | 'stays'

interface PastRelease {
  version: string
  tag: string
  commit: string
}

interface History {
  /** Highest first. */
  releases: readonly PastRelease[]
  last?: PastRelease
  scheme: { isPrerelease(version: string): boolean }
  commitsOf(releases: readonly PastRelease[]): Promise<unknown>
}

/** The past of the member in a folder, and a way to read the workspace's files as its releases have them. */
export type PastOf = (
  folder: string,
) => { history: History; read(path: string, release: PastRelease): Promise<string | undefined> } | undefined

type Released = Claim & { next: string }

const MOST_STEPS = 4

export const placeOf = ({ path, start }: Field): string => `${start} ${path}`

/** By the place of each range on a released member, where the past shows how it is treated. */
export async function treatmentsOf(released: readonly Released[], source: Source, pastOf: PastOf) {
  const targets = new Map(released.map((it) => [it.path, it]))
  const sharing = new Map<string, Link[]>()
  for (const group of new Set(released.map((it) => it.group)))
    for (const link of group.links()) if (link.field && targets.has(link.to)) addTo(sharing, placeOf(link.field), link)

  const fetches = new Map<History, Promise<unknown>>()

  async function treatmentOf(links: readonly Link[]): Promise<Treatment | undefined> {
    const { to = '', range = '', field } = links[0] ?? {}
    const [target, named, past] = [targets.get(to), namedBy(range), pastOf(posix.dirname(to))]
    const dialect = target?.group.dialect
    if (!field || !named || !dialect || !past?.history.last || !dialect.fits(range, target.next)) return undefined
    const { history } = past
    const users = links.flatMap(({ from }) => from ?? [])
    const isRaised = users.some((it) => targets.has(it))
    const canDiffer = isRaised ? /^[\d.]+$/.test(named) : isSameVersion(named, target.version ?? '')
    if (!canDiffer || links.some(({ kind }) => kind === 'peer')) return undefined

    const releases = history.releases.slice(history.releases.indexOf(past.history.last)).slice(0, MOST_STEPS + 1)
    if (releases.length < 2) return undefined
    // A shallow clone fetches the commits that it lacks.
    if (!fetches.has(history)) fetches.set(history, history.commitsOf(releases))
    await fetches.get(history)
    const texts = await Promise.all(releases.map((it) => unlessBrokenAsync(() => past.read(field.path, it))))
    const ranges = texts.map((text) => rangeIn(text ?? '', field, range, source))
    const wasReleased = (user: string, { commit }: PastRelease) => {
      const own = pastOf(posix.dirname(user))?.history
      return own === history ? targets.has(user) : own?.releases.some((it) => it.commit === commit)
    }
    // Cargo's tools raise even these, so one that a release left is kept low on purpose.
    const isCrateDev = dialect === CARGO_RANGES && links.every(({ kind }) => kind === 'dev')
    const isPatch = isPatchStep(target.version ?? '', target.next)

    let treatment: Treatment | undefined
    for (const [at, release] of releases.entries()) {
      const before = releases[at + 1]
      if (!before || [release, before].some(({ version }) => history.scheme.isPrerelease(version))) continue
      const done = whatWasDone(ranges[at + 1], ranges[at], release.version, dialect)
      const wasPatch = isPatchStep(before.version, release.version)
      const wasTogether = users.some((it) => wasReleased(it, release))
      // Many projects leave a range for a patch and raise it for a minor, so there a release of today's size counts first.
      const isAlike = wasPatch || !isPatch
      if (done === 'raised') {
        if (!isRaised && !wasTogether) treatment = 'follows'
        if (isAlike && (isRaised || treatment)) return treatment
      } else if (done === 'left' && (isPatch || !wasPatch)) {
        if (!isRaised) return undefined
        if (wasTogether || (isCrateDev && !isSameVersion(named, target.version ?? ''))) return 'stays'
      }
    }
    return treatment
  }

  // Side by side, so that git is asked once for all.
  return new Map(
    await Promise.all([...sharing].map(async ([place, links]) => [place, await treatmentOf(links)] as const)),
  )
}

/** Undefined where the release of `version` had no choice, or the range changed for another reason. */
function whatWasDone(was: string | undefined, is: string | undefined, version: string, dialect: Dialect) {
  const [old, named] = [namedBy(was ?? ''), namedBy(is ?? '')]
  if (!was || !old || !named || isSameVersion(old, version) || !dialect.fits(was, version)) return undefined
  if (isSameVersion(named, version)) return 'raised'
  return was === is ? 'left' : undefined
}

/** What an older text of the file has in the place of a range, which is known by the words before it. */
function rangeIn(old: string, { path, start, value }: Field, range: string, source: Source): string | undefined {
  const text = source.text(path)
  const at = text.indexOf(range, start + value.length - range.length)
  const line = text.slice(text.lastIndexOf('\n', at) + 1, at)
  const lead = /"[^"]+": *"[^"]*$/.exec(line)?.[0] ?? line
  const [now, then] = [text.split(lead), old.split(lead)]
  if (!lead || now.length !== then.length) return undefined
  return /^[^"'\r\n;]*/.exec(then[text.slice(0, at).split(lead).length - 1] ?? '')?.[0].trim()
}
