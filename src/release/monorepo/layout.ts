import { isPlaceholder, isSameVersion } from '../../stamp/spellings.ts'
import type { Member } from '../../workspace/member.ts'

export interface Evidence {
  members: readonly Member[]
  /** What the config says. */
  versioning: 'auto' | 'independent' | 'shared'
  /** Some member has tags in its own name, or tag-format asks for them. */
  hasNamedTags: boolean
  /** The highest version in tags that name no package. */
  plainVersion?: string
  /** The user named packages, in the config or for this run. */
  isSingledOut: boolean
}

/** The members that one tag stands for, or undefined where each package has tags of its own. */
export function sharingMembers({
  members,
  versioning,
  hasNamedTags,
  plainVersion,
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
  const several = [...sharing, published.every((member) => inStep.includes(member)) ? inStep : []].find(
    (some) => some.length > 1,
  )
  if (several) return several
  if (isSingledOut) return undefined
  if (top && (hasVersion(top) || !top.isPrivate)) return [top]
  return published.length === 1 ? published : undefined
}

export function hasVersion({ version }: Member): boolean {
  return version !== undefined && !isPlaceholder(version)
}

/** Each member after those that it needs. A cycle is broken where it is first entered. */
export function inDependencyOrder(members: readonly Member[]): Member[] {
  const byPath = new Map(members.map((member) => [member.path, member]))
  const entered = new Set<Member>()
  const ordered: Member[] = []
  function visit(member: Member | undefined): void {
    if (!member || entered.has(member)) return
    entered.add(member)
    for (const need of member.needs) if (!need.isDev) visit(byPath.get(need.path))
    ordered.push(member)
  }
  members.forEach(visit)
  return ordered
}
