import { isPlaceholder, isSameVersion, partsOf } from '../../../ecosystems/shared/spellings.ts'
import { isAtOrJustAfter } from '../../../version/steps.ts'
import type { Member } from '../../../workspace/member.ts'
import type { Numbering, Project } from '../repository.ts'

interface Evidence {
  members: readonly Member[]
  /** What the config says. */
  versioning: 'auto' | 'independent' | 'shared'
  /** Some member has tags in its own name, or tag-format asks for them. */
  hasNamedTags: boolean
  /** The highest version in tags that name no package. */
  plainVersion?: string
  /** What the repository's main manifest says, which need be no member's. */
  declared?: string
  /** A plain tag has released some member. */
  isPlainTaken: boolean
  /** The user named packages, in the config or for this run. */
  isSingledOut: boolean
}

/** The members that one tag stands for, or undefined where each package has tags of its own. */
export function sharingMembers({
  members,
  versioning,
  hasNamedTags,
  plainVersion,
  declared,
  isPlainTaken,
  isSingledOut,
}: Evidence): Member[] | undefined {
  if (versioning === 'independent' || hasNamedTags) return undefined
  const versioned = members.filter(({ version }) => version !== undefined)
  if (versioning === 'shared') return versioned

  const top = members.find(({ path }) => path === '.')
  const carriersOf = (wanted: string | undefined) =>
    wanted === undefined ? [] : versioned.filter(({ version = '' }) => isSameVersion(version, wanted))
  const inherited = versioned.find((member) => member.inheritsVersion)?.version
  const sharing = [inherited, top && hasVersion(top) ? top.version : undefined, plainVersion].map(carriersOf)
  const published = members.filter((member) => !member.isPrivate && member !== top)
  if (plainVersion === undefined) {
    const whole = sharing.find((some) => some.length > 0 && published.every((member) => some.includes(member)))
    return isSingledOut && (whole?.length ?? 0) < 2 ? undefined : whole
  }

  // Plain tags so far mean one release for the whole repository, even where a manifest has run ahead of them.
  const [first] = published
  const inStep = carriersOf(first?.version)
  const isAtPlain = (version = '') => isAtOrJustAfter(version, plainVersion)
  // The workspace may only serve a project of another kind, as a crate does a gem.
  const isRivalled = (some: readonly Member[]) => isAtPlain(declared) && !some.some(({ version }) => isAtPlain(version))
  const several = [...sharing, published.every((member) => inStep.includes(member)) ? inStep : []].find(
    (some) => some.length > 1 && !isRivalled(some),
  )
  if (several) return several
  if (isSingledOut) return undefined
  if (top && (hasVersion(top) || !top.isPrivate) && !(top.version && isRivalled([top]))) return [top]
  if (published.length === 1 && !isRivalled(published)) return published
  return isPlainTaken ? undefined : carriersOf(plainVersion)
}

export function hasVersion({ version }: Member): boolean {
  return version !== undefined && !isPlaceholder(version)
}

/** The members that a package's release covers. */
export function membersOf({ context }: Project): readonly Member[] {
  return context.workspace?.released ?? []
}

/** Whether a private package's version has gone more than one release past its last tag: it is no longer tagged. */
export function hasOutgrownItsTags(member: Member, { scheme, releases }: Numbering): boolean {
  const [last] = releases
  if (!member.isPrivate || !member.version || !last || scheme.name !== 'semver') return false
  const [now, then] = [partsOf(member.version).numbers, partsOf(last.version).numbers]
  const at = now.findIndex((number, place) => number !== then[place])
  const rise = (now[at] ?? 0) - (then[at] ?? 0)
  return rise > 1 || (rise === 1 && now.slice(at + 1).some(Boolean))
}

/** Each set after those that its members need, and otherwise as in `order`. A cycle is broken where it is first entered. */
export function inDependencyOrder<T extends readonly Member[]>(
  sets: readonly T[],
  order: readonly Member[] = sets.flat(),
): T[] {
  const byPath = new Map(sets.flatMap((set) => set.map(({ path }) => [path, set] as const)))
  const entered = new Set<T>()
  const ordered: T[] = []
  // A dev-dependency gives way to a real one in the other direction.
  function waitsOnEntered({ path }: { path: string }, seen: Set<T>): boolean {
    const set = byPath.get(path)
    if (!set || seen.has(set) || ordered.includes(set)) return false
    seen.add(set)
    return entered.has(set) || set.some(({ needs }) => needs.some((need) => !need.isDev && waitsOnEntered(need, seen)))
  }
  function visit({ path }: { path: string }): void {
    const set = byPath.get(path)
    if (!set || entered.has(set)) return
    entered.add(set)
    for (const need of set.flatMap(({ needs }) => needs))
      if (!need.isDev || (need.comesFirst && !waitsOnEntered(need, new Set()))) visit(need)
    ordered.push(set)
  }
  order.forEach(visit)
  return ordered
}
