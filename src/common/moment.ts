/** The release's instant, and the zone in which its date is read. */
export interface Moment {
  instant: Date
  /** An IANA name, such as `Pacific/Auckland`. */
  timeZone: string
}

/** What a calendar and a clock on the wall show. `month` counts from 1. */
interface WallClock {
  year: number
  month: number
  day: number
  hour: number
  minute: number
  second: number
  /** Minutes east of UTC. */
  offset: number
}

const MINUTE = 60_000

export function wallClock({ instant, timeZone }: Moment): WallClock {
  const offset = offsetAt(instant, timeZone)
  const shifted = new Date(instant.getTime() + offset * MINUTE)
  return {
    year: shifted.getUTCFullYear(),
    month: shifted.getUTCMonth() + 1,
    day: shifted.getUTCDate(),
    hour: shifted.getUTCHours(),
    minute: shifted.getUTCMinutes(),
    second: shifted.getUTCSeconds(),
    offset,
  }
}

function offsetAt(instant: Date, timeZone: string): number {
  // The first use of Intl loads its data, which takes longer than planning a small release.
  if (timeZone === 'UTC') return 0
  const text = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }).format(instant)
  const [, sign, hours = '0', minutes = '0'] = /GMT([+-])(\d\d):(\d\d)/.exec(text) ?? []
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
}

export function isTimeZone(name: string): boolean {
  try {
    offsetAt(new Date(0), name)
    return true
  } catch {
    return false
  }
}

const ISO_8601 = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i

/** Reads an ISO 8601 date or time. One with no offset is a wall-clock time in `timeZone`. */
export function parseInstant(text: string, timeZone: string): Date | undefined {
  const [, date, time = '00:00', seconds = ':00', zone] = ISO_8601.exec(text) ?? []
  if (!date) return undefined
  const wall = new Date(`${date}T${time}${seconds}Z`)
  // Date rolls 30 February over into March.
  if (Number.isNaN(wall.getTime()) || !wall.toISOString().startsWith(date)) return undefined
  const minus = (offset: number) => new Date(wall.getTime() - offset * MINUTE)
  if (zone) return minus(writtenOffset(zone))

  const first = minus(offsetAt(wall, timeZone))
  const second = minus(offsetAt(first, timeZone))
  // A time that the clocks skip is read as the one after the jump, which keeps the day.
  const exists = offsetAt(first, timeZone) === offsetAt(second, timeZone)
  return exists || second > first ? second : first
}

function writtenOffset(zone: string): number {
  const digits = zone.slice(1).replace(':', '')
  return (zone.startsWith('-') ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)))
}
