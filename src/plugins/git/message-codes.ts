import { formatDate } from '../../common/date-format.ts'
import { expandCodes } from '../../common/format-codes.ts'
import type { ReleaseContext } from '../../api/context.ts'
import { withoutV } from '../../version/spelling.ts'

export const CODES =
  '%v is the version, %p the last one, %T the tag, %N the name, %c the notes, %n a new line and %{yyyy-MM-dd}d the date'

/** Fills in the format of a commit's or a tag's message. */
export function expandMessage(
  format: string,
  { version, previous, tag, name, notes, moment, prerelease }: ReleaseContext,
): string {
  return expandCodes(format, {
    v: () => version,
    V: () => withoutV(version),
    p: () => previous ?? '',
    T: () => tag,
    N: () => name,
    c: () => notes,
    n: () => '\n',
    t: (text = '-TRIAL') => (prerelease ? text : ''),
    d: (pattern = 'dd-MMM-yyyy') => formatDate(moment, pattern),
  }).trimEnd()
}
