import { formatDate } from '../../common/date-format.ts'
import { expandCodes } from '../../common/format-codes.ts'
import { fail } from '../../common/problem.ts'
import type { NotesContext } from '../../api/context.ts'

/** Fills in NextRelease's `format`. */
export function heading(
  format: string,
  release: Pick<NotesContext, 'version' | 'prerelease' | 'moment' | 'author'>,
): string {
  const { version, prerelease, moment, author } = release
  const trial = (text = '-TRIAL') => (prerelease ? text : '')
  return expandCodes(format, {
    v: () => version,
    V: (text) => version + trial(text),
    T: trial,
    d: (pattern = '') => formatDate(moment, pattern),
    n: () => '\n',
    t: () => '\t',
    U: () => author.name ?? missing('%U', 'name', "Set name under [%User], or git's user.name."),
    E: () => author.email ?? missing('%E', 'email address', "Set email under [%User], or git's user.email."),
    P: () => author.pauseId ?? missing('%P', 'PAUSE id', 'Set username under [%PAUSE].'),
  })
}

function missing(code: string, what: string, help: string): never {
  fail('config-missing-key', `NextRelease's format has ${code}, but your ${what} is not known.`, help)
}
