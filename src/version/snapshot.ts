// A snapshot's version: 1.3.0-0.canary.20260331090000. The 0 puts it below every real prerelease of 1.3.0, so that no
// range which admits one of those prefers a snapshot.

export interface Snapshot {
  /** The release that it leads up to: `1.3.0`. */
  numbers: string
  name: string
  /** Year to second, in UTC. */
  time: string
}

export function snapshotVersion(next: string, name: string, instant: Date): string {
  const time = instant.toISOString().replace(/\D/g, '').slice(0, 14)
  return `${/\d+(?:\.\d+)*/.exec(next)?.[0] ?? '0.0.0'}-0.${name}.${time}`
}

export function snapshotIn(version: string): Snapshot | undefined {
  const [, numbers, name = '', time = ''] = /^([\d.]+)-0\.([a-z][a-z\d-]*)\.(\d{14})$/.exec(version) ?? []
  return numbers ? { numbers, name, time } : undefined
}
