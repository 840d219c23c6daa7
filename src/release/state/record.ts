import type { Moment } from '../../common/moment.ts'

/** What a tag remembers of its release, so that any later run can finish it. */
export interface ReleaseRecord {
  moment: Moment
  branch?: string
  /** The commit that the release was planned on. */
  base: string
  previous?: string
  /** Only where the tag does not spell it in full, as with Perl's v1.2.3. */
  version?: string
  /** A prerelease, though its version is a stable one. */
  isTrial: boolean
  /** The names of the sections that publish it. */
  publishers: string[]
  draft: boolean
  /** The stamped files are not in the tagged commit. */
  isTagOnly: boolean
  /** Paths from the project's folder. */
  assets: string[]
  /** The names of the files that go to a registry one by one. */
  packed?: readonly string[]
  /** Commits that came too late for these notes, and go into the next release's. */
  late?: readonly string[]
  /** The other tools whose files it went by. */
  uses?: readonly string[]
  notes: string
}

const FORMAT = 1
const START = '\n\nNextcut-Format: '

/** A tag's message: its title, the notes, and the record as git trailers. */
export function writeTagMessage(title: string, record: ReleaseRecord): string {
  const { notes, moment } = record
  const trailers = [
    ['Date', moment.instant.toISOString()],
    ['Time-Zone', moment.timeZone],
    ['Branch', record.branch],
    ['Base', record.base],
    ['Previous', record.previous],
    ['Version', record.version?.startsWith('v') ? record.version : undefined],
    ['Trial', record.isTrial ? 'true' : undefined],
    ...record.publishers.map((name) => ['Publisher', name]),
    ['Draft', String(record.draft)],
    ['Mode', record.isTagOnly ? 'tag' : undefined],
    ...record.assets.map((path) => ['Asset', path]),
    ...(record.packed ?? []).map((name) => ['Packed', name.replace(/\s/g, ' ')]),
    ...(record.late ?? []).map((sha) => ['Late', sha]),
    ...(record.uses ?? []).map((tool) => ['Uses', tool.replace(/\s+/g, ' ')]),
    ['Notes-Lines', String(notes ? notes.split('\n').length : 0)],
  ].flatMap(([key = '', value]) => (value === undefined ? [] : [`Nextcut-${key}: ${value}\n`]))
  const body = !notes || `\n${title}`.endsWith(`\n${notes}`) ? title : `${title}\n\n${notes}`
  return `${body}${START}${FORMAT}\n${trailers.join('')}`
}

/** Undefined for a tag that nextcut did not make. A later format only ever adds trailers. */
export function readRecord(message: string): ReleaseRecord | undefined {
  // The notes may quote a record, but the real one comes after them.
  const start = message.lastIndexOf(START)
  if (start === -1) return undefined
  const trailers = message.slice(start).split('\n')
  const all = (key: string) =>
    trailers.flatMap((line) => (line.startsWith(`Nextcut-${key}: `) ? [line.slice(`Nextcut-${key}: `.length)] : []))
  const one = (key: string) => all(key)[0]

  const instant = new Date(one('Date') ?? Number.NaN)
  const base = one('Base')
  if (!base || Number.isNaN(instant.getTime())) return undefined
  const version = /^v[\d._]+$/.exec(one('Version') ?? '')?.[0]
  const late = all('Late').filter((sha) => /^[\da-f]{40,}$/.test(sha))
  const lines = Number(one('Notes-Lines'))
  return {
    moment: { instant, timeZone: one('Time-Zone') ?? 'UTC' },
    branch: one('Branch'),
    base,
    previous: one('Previous'),
    ...(version && { version }),
    isTrial: one('Trial') === 'true',
    publishers: all('Publisher'),
    draft: one('Draft') === 'true',
    isTagOnly: one('Mode') === 'tag',
    assets: all('Asset'),
    ...(all('Packed').length > 0 && { packed: all('Packed') }),
    ...(late.length > 0 && { late }),
    ...(all('Uses').length > 0 && { uses: all('Uses') }),
    notes: lines > 0 ? message.slice(0, start).split('\n').slice(-lines).join('\n') : '',
  }
}

const FOLLOWS = '\n\nNextcut-Follows: '

/** Marks the commit that follows a release, so that it never counts as something to release. */
export function followUpMessage(message: string, tag: string): string {
  return `${message}${FOLLOWS}${tag}`
}

/** A squash may quote the trailer, so it must close a message that lists no commits, right after the tag that it names. */
export function isFollowUp(
  { message, parents }: { message: string; parents: readonly string[] },
  tags?: ReadonlyMap<string, { commit: string }>,
): boolean {
  const start = message.lastIndexOf(FOLLOWS)
  if (start === -1 || /^[*-] \S|\(#\d+\)$|^Squashed commit/m.test(message.slice(0, start))) return false
  const [named = '', ...rest] = message.slice(start + FOLLOWS.length).split('\n')
  const tagged = tags?.get(named.split(' ')[0] ?? '')?.commit
  return rest.every((line) => /^(?:[\w-]+: |$)/.test(line)) && (tagged === undefined || tagged === parents[0])
}
