import { posix } from 'node:path'
import { readObjects } from '../../../git/objects.ts'
import type { PastRelease } from '../../../api/context.ts'
import { isSameVersion } from '../../../ecosystems/shared/spellings.ts'
import { compareVersions } from '../../../version/spelling.ts'
import { kindOf, type Member } from '../../../workspace/member.ts'
import { readTags } from '../refs.ts'
import type { RepositoryTop } from '../repository.ts'
import { hasVersion } from './layout.ts'
import type { Prefixed, TagIndex } from './tag-formats.ts'

/** Whose releases the tags without a package's name, such as `v1.2.3`, are. */
interface PlainTags {
  /** The members that the next such tag stands for. */
  carried: Member[]
  /** For a member that goes on with tags of its own, the plain one that last released it. */
  inherited: Map<Member, PastRelease>
}

interface Evidence {
  members: readonly Member[]
  index: TagIndex
  /** Each member's highest tag in its own name. */
  own: ReadonlyMap<Member, Prefixed>
  /** Whether the config asks for that. */
  wantsOwnTags(member: Member): boolean
  /** tag-format has a name in it, which holds for the top too. */
  namesAllTags: boolean
}

const VERSION_LINE = /(?:^[ \t]*version\s*=|"version"\s*:)\s*["']v?([^"']+)/gm
const GATHERS = /"private"\s*:\s*true|^publish\s*=\s*false|^\[(?:tool\.uv\.)?workspace\b/m

export async function readPlainTags(repository: RepositoryTop, evidence: Evidence): Promise<PlainTags> {
  const { members, index, own } = evidence
  const plain = index.highestPlain()
  if (!plain || members.length === 0) return { carried: [], inherited: new Map() }
  const top = members.find(({ path }) => path === '.')
  const below = members.filter((member) => member !== top)
  const { lastUnder, existed, wasPublished } = await readTaggedManifests(repository, evidence, plain)
  if (evidence.namesAllTags) return { carried: [], inherited: lastUnder }
  const isAt = (version: string | undefined, member: Member) =>
    version !== undefined && member.version !== undefined && isSameVersion(member.version, version)
  const hasMovedOn = (member: Member) => {
    const highest = own.get(member)
    return highest !== undefined && compareVersions(highest.version, plain.version) >= 0
  }

  // Once a package that had the plain tags gets its own, the others are about to.
  const isOver = below.some((member) => lastUnder.has(member) && hasMovedOn(member))
  const inStep = (member: Member) =>
    (top && hasVersion(top) && !top.isPrivate && isAt(top.version, member)) ||
    (isAt(plain.version, member) && members.filter((other) => isAt(plain.version, other)).length === 1)
  const onPlainTags = below.filter(
    (member) =>
      !isOver && !evidence.wantsOwnTags(member) && (lastUnder.has(member) || (!own.has(member) && inStep(member))),
  )

  // A private top that only gathers the packages was not what those tags released.
  const isOthers =
    below.some((member) => lastUnder.has(member) || (!member.ecosystem && onPlainTags.includes(member))) ||
    (own.size > 0 && !below.some(existed))
  // Nor is one that was a package then, and has handed over to those below it.
  const isRetired = top?.isPrivate === true && below.some((member) => own.has(member)) && wasPublished(top)
  const isTops =
    top &&
    !isRetired &&
    (lastUnder.has(top) || isAt(plain.version, top)
      ? own.get(top)?.version !== plain.version && !(lastUnder.has(top) && hasMovedOn(top))
      : !own.has(top) && !(top.isPrivate && isOthers))
  const carried = members.filter((member) => (member === top ? isTops : onPlainTags.includes(member)))
  return { carried, inherited: new Map([...lastUnder].filter(([member]) => !carried.includes(member))) }
}

/** A plain tag released a member if the member's manifest had its version there, and no tag of its own says so. */
async function readTaggedManifests(repository: RepositoryTop, { members, index, own }: Evidence, plain: Prefixed) {
  const tags = index.tagsUnder(plain.prefix)
  const questions = members.flatMap((member) => {
    const kind = kindOf(member)
    if (!kind || (member.version === undefined && !(member.path === '.' && member.isPrivate))) return []
    const folder = posix.join(repository.root.path, member.inheritsVersion ? '.' : member.path)
    const path = posix.join(folder, kind.manifest)
    const prefix = own.get(member)?.prefix
    // Some tools move only the packages that have changed, so one may have stayed at an earlier tag.
    return [...new Set([plain.version, (prefix === undefined ? member.version : undefined) ?? plain.version])].flatMap(
      (version) => {
        const tag = tags.get(plain.prefix + version)
        const isOwn = prefix !== undefined && index.tagsUnder(prefix).has(prefix + version)
        return tag ? [{ member, version, tag, isOwn, name: `${tag.commit}:${path}` }] : []
      },
    )
  })
  // This fetches the commits that a shallow clone lacks.
  await readTags(repository, [...new Set(questions.map(({ tag }) => tag))])
  const names = questions.map(({ name }) => name)
  const manifests = await readObjects(repository.checkout.git, names)

  const lastUnder = new Map<Member, PastRelease>()
  for (const { member, version, tag, isOwn, name } of questions) {
    const written = [...(manifests.get(name)?.content.toString() ?? '').matchAll(VERSION_LINE)]
    if (
      !isOwn &&
      member.version !== undefined &&
      !lastUnder.has(member) &&
      written.some(([, text = '']) => isSameVersion(text, version))
    )
      lastUnder.set(member, { version, tag: tag.name, commit: tag.commit })
  }
  const existed = (member: Member) => questions.some((each) => each.member === member && manifests.has(each.name))
  const wasPublished = (member: Member) =>
    questions.some((each) => {
      const text = each.member === member ? (manifests.get(each.name)?.content.toString() ?? '') : ''
      return text.search(VERSION_LINE) !== -1 && !GATHERS.test(text)
    })
  return { lastUnder, existed, wasPublished }
}
