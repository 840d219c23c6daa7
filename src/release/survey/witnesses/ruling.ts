import type { PastRelease } from '../../../api/context.ts'
import { unlessBrokenAsync } from '../../../formats/source.ts'
import { isSameVersion } from '../../../ecosystems/shared/spellings.ts'
import type { Package, Repository, Ruling } from '../repository.ts'
import { declaredBy } from './statements.ts'
import { weighManifests } from './main-manifest.ts'
import { weighTags, type TagFinding } from './stray-tags.ts'
import { untaggedRelease } from './untagged.ts'

/**
 * Checks what was found against the rest of the repository. Gives a ruling under which to look again, or undefined
 * where the findings stand. A history that cannot be read is left for the plan to report.
 */
export async function nextRuling(repository: Repository): Promise<Ruling | undefined> {
  const doubted = repository.packages.filter(isInDoubt)
  return doubted.length > 0 ? unlessBrokenAsync(() => hear(repository, doubted)) : undefined
}

/** Most often the manifest names the highest tag, and nothing more need be read. */
function isInDoubt(each: Package): boolean {
  const [highest] = each.releases
  const declared = declaredBy(each)
  if (!highest) return declared !== undefined
  return declared ? !isSameVersion(declared, highest.version) : each.releases.length + each.rivals.length > 1
}

async function hear(repository: Repository, doubted: readonly Package[]): Promise<Ruling | undefined> {
  const known: Ruling = repository.ruling ?? { strays: new Set(), remarks: [] }
  const findings: (TagFinding & { path: string })[] = []
  // One at a time, as each may deepen a shallow clone.
  for (const each of doubted) {
    const finding = each.releases.length > 0 ? await weighTags(repository, each) : undefined
    if (finding) findings.push({ ...finding, path: each.path })
  }
  const strays = findings.flatMap((finding) => finding.strays.map(({ tag }) => tag))
  const remarksOf = (some: typeof findings) => some.map(({ path, problem }) => ({ path, problem }))
  if (strays.some((tag) => !known.strays.has(tag))) {
    const remarks = [...known.remarks, ...remarksOf(findings.filter((finding) => finding.strays.length > 0))]
    return { ...known, strays: new Set([...known.strays, ...strays]), remarks }
  }

  const whole = doubted.find(({ releases }) => releases.length > 0)
  const mainManifest = whole && known.mainManifest === undefined ? await weighManifests(repository, whole) : undefined
  if (mainManifest !== undefined) return { ...known, mainManifest }

  const untagged = new Map<string, PastRelease>()
  const remarks = [...known.remarks]
  for (const each of known.untagged ? [] : doubted) {
    const found = await untaggedRelease(repository, each)
    if (found) untagged.set(each.path, found.release)
    if (found) remarks.push({ path: each.path, problem: found.problem })
  }
  if (untagged.size > 0) return { ...known, untagged, remarks }
  return findings.length > 0
    ? { ...known, remarks: [...known.remarks, ...remarksOf(findings)], isFinal: true }
    : undefined
}
