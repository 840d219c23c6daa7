import { formatDate } from '../../common/date-format.ts'
import { expandCodes } from '../../common/format-codes.ts'
import type { ReleaseContext } from '../../api/context.ts'

export const CODES = '%v is the version, %N the name, %c the notes, %n a new line and %{yyyy-MM-dd}d the date'

/** Fills in the format of a commit's or a tag's message. */
export function expandMessage(format: string, { version, name, notes, moment, prerelease }: ReleaseContext): string {
  return expandCodes(format, {
    v: () => version,
    V: () => version.replace(/^v/, ''),
    N: () => name,
    c: () => notes,
    n: () => '\n',
    t: (text = '-TRIAL') => (prerelease ? text : ''),
    d: (pattern = 'dd-MMM-yyyy') => formatDate(moment, pattern),
  }).trimEnd()
}
