// Finds the packages that no workspace file lists, by the tags that name their folders or their manifests.
import { posix } from 'node:path'
import { addTo } from '../../../common/group.ts'
import { whySetAside } from '../../../ecosystems/shared/set-aside.ts'
import { isSameVersion } from '../../../ecosystems/shared/spellings.ts'
import { rankOf } from '../../../ecosystems/table.ts'
import { Source } from '../../../formats/source.ts'
import { findMain, hasRealVersion, type FoundManifest } from '../../../stamp/main-manifest.ts'
import { compareCores, isAtOrJustAfter } from '../../../version/steps.ts'
import type { Member } from '../../../workspace/member.ts'
import { countedTags } from '../counted-tags.ts'
import type { RepositoryTop } from '../repository.ts'
import { namesOf, ownTags, PLAIN, stemOf, TagIndex } from './tag-formats.ts'
import { withTagNames } from './tag-names.ts'

interface Folder {
  member: Member
  manifest?: FoundManifest
}

interface Tagged extends Folder {
  stem: string
}

const DEEPEST = 5
/** A top that only gathers packages still has a few files of other kinds. */
const STRAY_SHARE = 0.05
/** Source files that may hold a version, and make no package of their folder. */
const MODULE = /\.(?:pm|rb)$|(?<!(?:^|\/)setup)\.py$/
/** What the top of a repository holds when it only gathers packages. */
const HOUSEKEEPING =
  /^(?:\.|(?:docs?|scripts?|hack|ci|tests?|examples?|changelog\.d)\/)|\.md$|^(?:[A-Z][^./]*|[^/]+\.(?:md|rst|txt|ya?ml|json5?|toml|ini|lock|sh))$/

/** The members that the workspace files list, by the names in their tags, and those that only the tags show. */
export async function membersByTags(top: RepositoryTop, listed: readonly Member[]) {
  const tags = [...countedTags(top).values()]
  if (tags.every(({ name }) => /^v?\d/.test(name))) return { listed, tagged: [] }
  const index = new TagIndex(tags)
  const known = withTagNames(listed, index, top.root.context.path)
  return { listed: known, tagged: await membersBeyond(top, known, index) }
}

/** The top is among them if it has releases of its own. */
async function membersBeyond(top: RepositoryTop, known: readonly Member[], index: TagIndex): Promise<Member[]> {
  const { context } = top.root
  const inRepository = (member: Member) => ({ ...member, path: posix.join(context.path, member.path) })
  const claimed = new Set(known.map(inRepository).flatMap(namesOf))
  const prefixes = new Map<string, string[]>()
  for (const prefix of index.prefixes()) {
    const stem = stemOf(prefix)
    if (stem && !claimed.has(stem)) addTo(prefixes, stem, prefix)
  }
  // The project's own name is the top's, if the top says that it is at such a tag.
  const whole: Member = { name: context.name, path: '.', needs: [], version: context.declaredVersion }
  const ownStems = namesOf(whole).filter((stem) => prefixes.has(stem))
  const plain = index.highestPlain()?.version
  const hasPlainOwner =
    !plain || known.length === 0 || known.some(({ version = '' }) => isAtOrJustAfter(version, plain))
  if (ownStems.length === prefixes.size && hasPlainOwner) return []

  const carries = (version: string, stem: string) =>
    prefixes.get(stem)?.some((prefix) => isAtOrJustAfter(version, index.highestUnder([prefix])?.version ?? '')) ?? false
  const { main } = await findMain(new Source(context))
  const topManifest = main?.path.includes('/') ? undefined : main
  const found = (await foldersOf(top, new Set(prefixes.keys()))).filter(
    ({ member }) => !known.some(({ path }) => path === member.path),
  )
  const asMembers = found.map(({ member, manifest }) => (manifest ? member : { ...member, isPrivate: true }))
  const renamed = withTagNames([...asMembers, ...known], index, context.path)
  const folders = found.map((it, at) => ({ ...it, member: { ...it.member, tagName: renamed[at]?.tagName } }))
  const byStem = new Map<string, Folder[]>()
  for (const folder of folders)
    for (const name of new Set(namesOf(inRepository(folder.member)))) addTo(byStem, name, folder)

  // Where the top's tags start at the number at which others end, those were the top's own, under an earlier name.
  const topStarts = [...PLAIN, ...ownStems.flatMap((stem) => prefixes.get(stem) ?? [])].flatMap(
    (prefix) => index.lowestUnder(prefix) ?? [],
  )
  const wasTop = (stem: string) => hasRealVersion(topManifest) && topStarts.some((start) => carries(start, stem))

  const matched = [...prefixes.keys()].flatMap((stem): Tagged[] => {
    if (ownStems.includes(stem) && topManifest) return []
    const named = (byStem.get(stem) ?? []).filter(({ member }) =>
      member.version ? carries(member.version, stem) : !wasTop(stem),
    )
    const weight = ({ member, manifest }: Folder) =>
      (member.version ? 4 : 0) + (manifest ? 2 : 0) + Number(inRepository(member).path === stem)
    const [best, next] = named.sort((a, b) => weight(b) - weight(a))
    return best && (!next || weight(next) < weight(best)) ? [{ ...reactorOf(best, folders, stem), stem }] : []
  })
  const hasOtherReleases = known.length > 0 || plain !== undefined || (topManifest && ownStems.length > 0)
  const tagged = believable(matched, Boolean(hasOtherReleases), ownStems)
  const isTopAtPlain = plain !== undefined && hasRealVersion(topManifest) && isAtOrJustAfter(topManifest.version, plain)
  const hasOthers = known.length > 0 ? !hasPlainOwner : tagged.length > 0 && !hasRealVersion(topManifest)
  const plainOwner = plain && hasOthers && !isTopAtPlain ? onlyOneAt(plain, folders, tagged) : []
  const topMember = { ...whole, version: topManifest?.version }
  const besideKnown =
    isTopAtPlain && known.every(({ path }) => path !== '.') && ownTags(known, index, context.path).size > 0
      ? [topMember]
      : []
  if (tagged.length + plainOwner.length === 0) return besideKnown

  const members = [
    ...new Map(
      [...siblingsOf(tagged, folders), ...plainOwner, ...tagged].map((it) => [it.member.path, it.member]),
    ).values(),
  ]
  if (known.length > 0) return [...besideKnown, ...members]
  if (plainOwner.length > 0 || !hasOtherReleases || members.some(({ name }) => name === whole.name)) return members
  return onlyGathers(context.files.list(), members, topManifest, plain) ? members : [topMember, ...members]
}

/** Where the top has no version, the plain tags may be those of one package among the others. */
function onlyOneAt(version: string, folders: readonly Folder[], tagged: readonly Folder[]): Folder[] {
  const found = folders.filter(
    ({ member, manifest }) =>
      isSameVersion(member.version ?? '', version) &&
      !manifest?.isAuxiliary &&
      !tagged.some((it) => it.member === member),
  )
  return found.length === 1 ? found : []
}

/** Whether the top has no product of its own. A manifest that has stayed below the plain tags describes none. */
function onlyGathers(paths: readonly string[], members: readonly Member[], manifest?: FoundManifest, plain?: string) {
  if (manifest && (!hasRealVersion(manifest) || !plain || compareCores(manifest.version, plain) >= 0)) return false
  const files = paths.filter((file) => !HOUSEKEEPING.test(file))
  const own = files.filter((file) => !members.some(({ path }) => file.startsWith(`${path}/`)))
  return own.length <= files.length * STRAY_SHARE
}

/** A Maven module that has no version of its own is released with the others below its parent, whose tags name it. */
function reactorOf(folder: Folder, folders: readonly Folder[], stem: string): Folder {
  const isPom = (it?: Folder) => it?.manifest?.path === 'pom.xml'
  const parent = folders.find(({ member }) => member.path === posix.dirname(folder.member.path))
  const isNamedAlike = stem.endsWith(posix.basename(parent?.member.path ?? '/'))
  if (!parent || !isPom(parent) || !isPom(folder) || folder.member.version || !isNamedAlike) return folder
  return { ...parent, member: { ...parent.member, tagName: stem } }
}

/** A folder's name in a tag may be chance. Its manifest bears the tag out, or else several folders are tagged alike. */
function believable(matched: readonly Tagged[], hasOtherReleases: boolean, ownStems: readonly string[]): Tagged[] {
  const areSeveral = (some: readonly Tagged[]) => new Set(some.map(({ member }) => member.path)).size > 1
  const borneOut = matched.filter(({ manifest }) => manifest)
  const isBeside = ({ member }: Tagged) =>
    borneOut.some((other) => posix.dirname(other.member.path) === posix.dirname(member.path))
  const candidates = hasOtherReleases
    ? borneOut
    : borneOut.length * 2 > matched.length
      ? matched.filter(isBeside)
      : matched
  if (areSeveral(candidates)) return [...candidates]
  return candidates.filter(
    ({ member, manifest, stem }) =>
      !ownStems.includes(stem) && (member.version !== undefined || (manifest && stem === member.path)),
  )
}

/** A package with no tag yet lies beside the others, and has the same kind of manifest. */
function siblingsOf(tagged: readonly Folder[], folders: readonly Folder[]): Folder[] {
  const placeOf = ({ member, manifest }: Folder) =>
    manifest && !manifest.isAuxiliary ? `${posix.dirname(member.path)} ${rankOf(manifest.path)}` : undefined
  // Where the top has many kinds of folder, one package among them makes no pattern.
  const places = tagged.flatMap((folder) => placeOf(folder) ?? [])
  const isPattern = (place: string) => !place.startsWith('. ') || places.indexOf(place) < places.lastIndexOf(place)
  const patterns = new Set(places.filter(isPattern))
  return folders.filter((folder) => patterns.has(placeOf(folder) ?? '') && !whySetAside(`${folder.member.path}/`))
}

/** The folders that hold a manifest, and those that one of `stems` names. */
async function foldersOf({ root, tree }: RepositoryTop, stems: ReadonlySet<string>): Promise<Folder[]> {
  const hasManifest = new Map<string, boolean>()
  for (const file of root.context.files.list()) {
    const parts = file.split('/').slice(0, -1)
    if (parts[0]?.startsWith('.')) continue
    if (parts.length > 0 && parts.length <= DEEPEST && rankOf(file) !== -1 && !MODULE.test(file))
      hasManifest.set(parts.join('/'), true)
    for (const [at, name] of parts.slice(0, DEEPEST).entries()) {
      const path = parts.slice(0, at + 1).join('/')
      if ((stems.has(name) || stems.has(path)) && !hasManifest.has(path)) hasManifest.set(path, false)
    }
  }
  const wanted = [...hasManifest].filter(([path]) => stems.has(path) || !whySetAside(path))
  return Promise.all(
    wanted.map(async ([path, isRead]): Promise<Folder> => {
      const folder = posix.join(root.path, path)
      const found = isRead ? await findMain(new Source({ files: tree.view(folder), path: folder })) : undefined
      const manifest = found?.main
      // A Go module is known by its folder, as its name need not be the only one.
      const name = (stems.has(path) ? undefined : found?.name) ?? (stems.has(path) ? path : posix.basename(path))
      return {
        manifest,
        member: { name, path, needs: [], ...(hasRealVersion(manifest) && { version: manifest.version }) },
      }
    }),
  )
}
