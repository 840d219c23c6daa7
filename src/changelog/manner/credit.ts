// How items name a change's author, such as ` by @ann`.
import type { Change } from '../../changes/change.ts'
import type { Listing } from './listings.ts'

const LOGIN = String.raw`[a-z\d][a-z\d-]{0,38}(?:\[bot\])?`
const USER = String.raw`(?:\[@${LOGIN}\]\([^\s()]*\)|@${LOGIN}|\[${LOGIN}\]\(https://github\.com/${LOGIN}\))`
const CREDIT = new RegExp(
  String.raw` \((?:by |thanks )?${USER}(?<others>[^()]*)\)|(?:,? (?:by|thanks|thanks to))? ${USER}!?`,
  'i',
)
const NO_REPLY = new RegExp(String.raw`^(?:\d+\+)?(${LOGIN})@users\.noreply\.github\.com$`, 'i')

/** The first credit in the end of an item, without its co-authors. */
export function creditIn(tail: string): { written: string; own: string; login: string } | undefined {
  const { 0: written, groups: { others = '' } = {} } = CREDIT.exec(tail) ?? { 0: undefined }
  const login = new RegExp(`(?:@|\\[(?!@))(${LOGIN})`, 'i').exec(written ?? '')?.[1]
  return written && login ? { written, own: written.replace(`${others})`, ')'), login } : undefined
}

/** Tells an author's login: from GitHub's own address for them, else from how past items credited that address. */
export function loginFinder(listings: readonly Listing[]): (change: Change) => string | undefined {
  return ({ author, pull }) => {
    if (pull?.author !== undefined || !author) return pull?.author
    const earlier = listings.filter(({ change }) => change.author?.email === author.email)
    const logins = new Set(earlier.flatMap(({ tail }) => creditIn(tail)?.login ?? []))
    return NO_REPLY.exec(author.email)?.[1] ?? (logins.size === 1 ? [...logins][0] : undefined)
  }
}
