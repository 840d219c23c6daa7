import { posix } from 'node:path'
import type { PastRelease } from '../../../api/context.ts'
import { isSameVersion } from '../../../ecosystems/shared/spellings.ts'
import type { Tag } from '../../../git/refs.ts'
import { compareVersions, readVersion } from '../../../version/spelling.ts'
import { isAtOrJustAfter } from '../../../version/steps.ts'
import { kindOf, majorOf, type Member } from '../../../workspace/member.ts'
import { hasVersion } from './layout.ts'

/** A tag's name, cut where its version starts. */
export interface Prefixed {
  prefix: string
  version: string
}

type Form = (member: Member) => string

const unscoped = ({ name }: Member) => name.replace(/^@[^/]*\//, '')
const NAMES: Form[] = [
  ({ name }) => name,
  unscoped,
  ({ name }) => name.replace(/^@/, ''),
  ({ path }) => path,
  ({ path }) => posix.basename(path),
  ({ name, tagName }) => tagName ?? name,
]
/** Every way in which a tag may start with its package's name. */
const FORMS = NAMES.flatMap((name) =>
  ['@', '@v', '-v', '-', '/v', '/', '_v', '_', '=='].map(
    (joint): Form =>
      (member) =>
        name(member) + joint,
  ),
)
export const PLAIN = ['v', '']

/** What a tag may call the member. */
export function namesOf(member: Member): string[] {
  return NAMES.map((name) => name(member))
}

/** The name in a tag's prefix: `core` in `core-v`. */
export function stemOf(prefix: string): string | undefined {
  return /^(.+)(?:[@/_-]v?|==)$/.exec(prefix)?.[1]
}

/** The repository's tags, sorted once by what stands before their version. */
export class TagIndex {
  private readonly byPrefix = new Map<string, Map<string, Tag>>()

  constructor(tags: Iterable<Tag>) {
    for (const tag of tags) {
      // A name may end in digits, so every place where a version could start is tried.
      for (const { index } of tag.name.matchAll(/(?<=^|[@/_v=-])\d+\.\d/g)) {
        if (!readVersion(tag.name.slice(index))) continue
        const prefix = tag.name.slice(0, index)
        this.byPrefix.set(prefix, this.tagsUnder(prefix).set(tag.name, tag))
      }
    }
  }

  prefixes(): Iterable<string> {
    return this.byPrefix.keys()
  }

  tagsUnder(prefix: string): Map<string, Tag> {
    return this.byPrefix.get(prefix) ?? new Map<string, Tag>()
  }

  /** The highest version in tags such as `v1.2.3` and `1.2.3`. */
  highestPlain(): Prefixed | undefined {
    return this.highestUnder(PLAIN)
  }

  /** The highest version in the member's living form of tag. `taken` are short names that may mean another. */
  highestOwn(member: Member, taken: ReadonlySet<string>): Prefixed | undefined {
    const only = kindOf(member)?.onlyTagPrefix?.(member.path)
    const major = majorOf(member)
    if (only !== undefined && major !== undefined) return this.highestUnder([only], `${major}.`)
    // A tag with no name in it is not a member's own.
    if (only !== undefined) return PLAIN.includes(only) ? undefined : this.highestUnder([only])
    // A package that was renamed may have started its numbers afresh, and its manifest says which line it is on.
    const lines = this.ownPrefixes(member, taken).flatMap((prefix) => this.highestUnder([prefix]) ?? [])
    lines.sort((a, b) => compareVersions(b.version, a.version))
    const { version = '' } = member
    return (
      lines.find((line) => isSameVersion(version, line.version)) ??
      lines.find(({ prefix }) => this.tagsUnder(prefix).has(prefix + version)) ??
      lines.find((line) => isAtOrJustAfter(version, line.version)) ??
      lines[0]
    )
  }

  /** Every tag that names the member, in whatever form. */
  allOwn(member: Member, taken: ReadonlySet<string>): PastRelease[] {
    return (kindOf(member)?.onlyTagPrefix ? [] : this.ownPrefixes(member, taken)).flatMap((prefix) =>
      [...this.tagsUnder(prefix).values()].map(({ name, commit }) => ({
        version: name.slice(prefix.length),
        tag: name,
        commit,
      })),
    )
  }

  private ownPrefixes(member: Member, taken: ReadonlySet<string>): string[] {
    return [...new Set(FORMS.map((form) => form(member)))].filter((prefix) => {
      const stem = stemOf(prefix) ?? ''
      return this.byPrefix.has(prefix) && !taken.has(stem)
    })
  }

  lowestUnder(prefix: string): string | undefined {
    return [...this.tagsUnder(prefix).keys()].map((name) => name.slice(prefix.length)).sort(compareVersions)[0]
  }

  /** `start` is what the version must begin with. */
  highestUnder(prefixes: readonly string[], start = ''): Prefixed | undefined {
    let highest: Prefixed | undefined
    for (const prefix of new Set(prefixes)) {
      for (const name of this.byPrefix.get(prefix)?.keys() ?? []) {
        const version = name.slice(prefix.length)
        if (!version.startsWith(start)) continue
        if (!highest || compareVersions(version, highest.version) > 0) highest = { prefix, version }
      }
    }
    return highest
  }
}

/** The highest tag in each member's own name, for those that have any. `folder` is the workspace's, from the repository's root. */
export function ownTags(members: readonly Member[], index: TagIndex, folder: string): Map<Member, Prefixed> {
  const ambiguous = ambiguousNames(members)
  return new Map(
    members.flatMap((member) => {
      const highest = index.highestOwn(inRepository(member, folder), ambiguous(member))
      return highest ? [[member, highest] as const] : []
    }),
  )
}

/** Makes a finder of all the tags that name a member. */
export function allOwnTags(
  members: readonly Member[],
  index: TagIndex,
  folder: string,
): (member: Member) => PastRelease[] {
  const ambiguous = ambiguousNames(members)
  return (member) => index.allOwn(inRepository(member, folder), ambiguous(member))
}

/** Tells a member's versions from those of the others that have the same tags, as Go's major versions do. */
export function ownVersions(member: Member, members: readonly Member[]): (version: string) => boolean {
  if (!kindOf(member)?.onlyMajor) return () => true
  const major = majorOf(member)
  if (major !== undefined) return (version) => Number.parseInt(version) === major
  const prefixOf = (each: Member) => kindOf(each)?.onlyTagPrefix?.(each.path)
  const others = members.flatMap((each) => (prefixOf(each) === prefixOf(member) ? (majorOf(each) ?? []) : []))
  return (version) => !others.includes(Number.parseInt(version))
}

/** For a member with no tags yet: the form that most of the others use, else its ecosystem's usual one. */
export function newPrefixer(past: ReadonlyMap<Member, Prefixed>, folder: string): (member: Member) => string {
  const uses = (form: Form) =>
    [...past].filter(([member, { prefix }]) => form(inRepository(member, folder)) === prefix).length
  const [usual] = FORMS.map((form) => ({ form, uses: uses(form) })).sort((a, b) => b.uses - a.uses)
  return (given) => {
    const member = inRepository(given, folder)
    const kind = kindOf(member)
    if (kind?.onlyTagPrefix) return kind.onlyTagPrefix(member.path)
    if (usual?.uses && member.path !== '.') return usual.form(member)
    return member.name + (kind?.tagJoint ?? '-v')
  }
}

function inRepository(member: Member, folder: string): Member {
  return { ...member, path: posix.join(folder, member.path) }
}

/** Short names that could mean another member: `core` with both `@a/core` and `@b/core`, or a package named `core`. */
function ambiguousNames(members: readonly Member[]): (member: Member) => Set<string> {
  const owners = new Map<string, Set<Member>>()
  for (const member of members) {
    for (const name of NAMES) owners.set(name(member), (owners.get(name(member)) ?? new Set<Member>()).add(member))
  }
  // A private package often bears the name of the one that it gathers, shows or tests.
  const yields = (member: Member, to: Member) =>
    member.isPrivate === true && !to.isPrivate && (member.name === to.name || !hasVersion(member))
  const isOthers = (member: Member, name: string) =>
    [...(owners.get(name) ?? [])].some(
      (other) => other !== member && (yields(member, other) || (name !== member.name && !yields(other, member))),
    )
  return (member) => new Set(namesOf(member).filter((name) => isOthers(member, name)))
}
