// Tags often call a package by a part of its name, as `core-0.9.10` does parking_lot_core.
import { isSameVersion } from '../../../ecosystems/shared/spellings.ts'
import type { Member } from '../../../workspace/member.ts'
import { namesOf, ownTags, stemOf, type TagIndex } from './tag-formats.ts'

const letters = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, '')

/** Gives members the names in tags that are no one's. The name must be like theirs, and the highest version the same. */
export function withTagNames(members: readonly Member[], index: TagIndex, folder: string): Member[] {
  const claimed = new Set(members.flatMap(namesOf))
  const own = ownTags(members, index, folder)
  const isAtItsTag = (member: Member) =>
    own.has(member) && (!member.version || isSameVersion(member.version, own.get(member)?.version ?? ''))
  const open = members.filter((member) => member.path !== '.' && !member.isPrivate && !isAtItsTag(member))
  const names = new Map<Member, string>()
  for (const prefix of open.length > 0 ? index.prefixes() : []) {
    const stem = stemOf(prefix) ?? ''
    const wanted = letters(stem)
    if (wanted.length < 3 || claimed.has(stem)) continue
    const highest = index.highestUnder([prefix])?.version ?? ''
    const [only, second] = open.filter(({ name, path, version }) =>
      version
        ? isSameVersion(version, highest) &&
          [name, path].map(letters).some((it) => it.includes(wanted) || wanted.endsWith(it))
        : letters(name).endsWith(wanted),
    )
    if (only && !second) names.set(only, stem)
  }
  return members.map((member) => (names.has(member) ? { ...member, tagName: names.get(member) } : member))
}
