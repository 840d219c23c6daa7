import { fail } from '../common/problem.ts'

const LINE = /^(?:(?:releases?|maint|maintenance|support|stable)[/-])?v?(\d+)(?:\.(\d+)|\.x)?\.x$/i

/** The numbers that a maintenance branch's name fixes: `[1]` for `1.x`, `[1, 2]` for `release/1.2.x`. */
export function maintenanceLine(branch: string): number[] | undefined {
  const [, major, minor] = LINE.exec(branch) ?? []
  if (major === undefined) return undefined
  return minor === undefined ? [Number(major)] : [Number(major), Number(minor)]
}

export function isOnLine(version: string, line: readonly number[]): boolean {
  const parts = version.match(/\d+/g) ?? []
  return line.every((part, at) => part === Number(parts[at] ?? 0))
}

export function requireOnLine(version: string, line: readonly number[] | undefined): void {
  if (!line || isOnLine(version, line)) return
  const message = `The next version would be ${version}, which is outside this branch's line, ${line.join('.')}.x.`
  const help = 'Release these changes from another branch, or choose a version on the line with bump or release-as.'
  fail('outside-line', message, help)
}
