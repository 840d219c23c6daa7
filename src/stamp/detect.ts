import { addTo } from '../common/group.ts'
import { notice, ProblemError, type Problem } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import { withoutV } from '../version/spelling.ts'
import { candidatesIn, findMain, readManifest, type FoundManifest } from './main-manifest.ts'
import { whySetAside } from '../ecosystems/shared/set-aside.ts'
import { unlessBrokenAsync, type Source } from '../formats/source.ts'
import { isPlaceholder, isSameVersion, isWorkAfter } from '../ecosystems/shared/spellings.ts'

interface Criteria {
  /** A manifest that carries one of these is the project's. */
  versions: readonly string[]
  /** Whether the main manifest is stamped even though it holds this placeholder. */
  replacesPlaceholder(placeholder: string): boolean
  isExcluded(path: string): boolean
  /** Releases do not move the main manifest, so it is judged like any other. */
  isMainIdle?: boolean
}

export interface Left {
  path: string
  reason: string
  /** The version that it carries, where that is the reason. */
  version?: string
  /** The file in which its version is written. */
  holder?: string
}

interface Detection {
  main?: FoundManifest
  chosen: FoundManifest[]
  /** The manifests at the top that have no version. */
  unversioned: FoundManifest[]
  left: Left[]
}

// What is set aside is not read, so only a file that always has a version is worth a mention.
const OFTEN_UNVERSIONED =
  /(?:\.(?:py|pm|txt|mod|..proj|props|gradle|kts|properties|php|css|clj|build|ac)|Project\.toml|[mM]anifest[\w.-]*)$/

/** Sorts the project's manifests into those to stamp and those to leave. */
export async function detect(source: Source, criteria: Criteria): Promise<Detection> {
  const { main, problems } = await findMain(source)
  const detection: Detection = { main, chosen: [], unversioned: [], left: [] }

  function judge(found: FoundManifest): void {
    const { path, version, fields } = found
    if (version === undefined) {
      if (!path.includes('/')) detection.unversioned.push(found)
      return
    }
    const reason = whyLeft(found, found === main && !criteria.isMainIdle, criteria)
    if (reason) detection.left.push({ path, reason, version, holder: fields[0]?.path })
    else detection.chosen.push(found)
  }

  if (main && !criteria.isExcluded(main.path)) judge(main)
  for (const path of candidatesIn(source.list())) {
    if (path === main?.path || criteria.isExcluded(path) || problems.some(({ file }) => file === path)) continue
    const reason = whySetAside(path)
    if (reason) {
      if (!OFTEN_UNVERSIONED.test(path)) detection.left.push({ path, reason })
      continue
    }
    const found = await readManifest(path, source)
    if (found instanceof ProblemError) detection.left.push({ path, reason: 'unreadable' })
    else if (found && found.path !== main?.path) judge(found)
  }

  const needsOthers = (found: FoundManifest) => found !== main && found.ecosystem.references !== undefined
  for (const ecosystem of new Set(detection.chosen.filter(needsOthers).map((found) => found.ecosystem))) {
    const group = detection.chosen.filter((found) => found.ecosystem === ecosystem)
    const works = (manifests: FoundManifest[]) => {
      // A move to where they are already reads all that the real one will.
      const versions = new Map(manifests.map(({ path, version = '' }) => [path, { from: version, to: version }]))
      return unlessBrokenAsync(() => ecosystem.references?.(manifests, source, { versions, raises: () => false }))
    }
    if (await works(group)) continue
    const failing = new Set<FoundManifest>()
    for (const found of group) if (found !== main && !(await works([found]))) failing.add(found)
    detection.chosen = detection.chosen.filter((found) => !failing.has(found))
    for (const { path } of failing) detection.left.push({ path, reason: 'lock file unreadable' })
  }
  return detection
}

function whyLeft({ ecosystem, version = '' }: FoundManifest, isMain: boolean, criteria: Criteria): string | undefined {
  if (isPlaceholder(version)) return isMain && criteria.replacesPlaceholder(version) ? undefined : 'placeholder'
  const isSame = (known: string) =>
    withoutV(known) === version ||
    ecosystem.spelling?.of(known) === version ||
    (!ecosystem.isDecimal && (isSameVersion(known, version) || isWorkAfter(known, version)))
  return isMain || criteria.versions.some(isSame) ? undefined : 'another version'
}

/** One notice for all that detection left, short of the files that were stamped after all. */
export function leftAlone(left: readonly Left[], stamped: ReadonlySet<string>): Problem[] {
  const groups = new Map<string, string[]>()
  for (const { path, reason, version, holder = path } of left) {
    if (stamped.has(holder)) continue
    addTo(groups, reason, version ? `${path} at ${version}` : path)
  }
  if (groups.size === 0) return []
  const parts = [...groups].map(([reason, paths]) => `${listed(paths, 'and', 3)} (${reason})`)
  return [notice('left-alone', `Left alone: ${parts.join('; ')}.`, 'To stamp one of them, name it in files.')]
}
