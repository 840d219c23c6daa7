import type { PastRelease, PlanContext } from '../../api/context.ts'
import { threeNumbersOf } from '../../ecosystems/shared/numbers.ts'
import { isPlaceholder, isSameVersion, isWorkAfter, partsOf } from '../../ecosystems/shared/spellings.ts'
import { ecosystemOf } from '../../ecosystems/table.ts'
import type { Field } from '../../formats/field.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'
import { twinsIn } from '../../stamp/companions.ts'
import { declarationsIn, isVersionFile, likelyFiles, textToSearch, type Declaration } from '../../stamp/declarations.ts'
import { compareVersions } from '../../version/spelling.ts'

export interface Declared {
  /** Shown to follow the releases. */
  proven: Field[]
  /** They hold the last version, and nothing says why. */
  likely: Field[]
}

/** Anything may be at one of these by chance. */
const COMMON = /^(?:0\.0\.1|0\.1|1\.0|2\.0)(?:\.0)?$/

/** A `1.2` names a line of releases, and not 1.2.0. */
const isAsLong = (version: string, value: string) => partsOf(value).numbers.length >= partsOf(version).numbers.length

/** The project's version where it is declared outside its manifests, judged by what stood there at the last two tags. */
export async function findDeclared(context: PlanContext, source: Source, isExcluded: (path: string) => boolean) {
  const { history, name: project, version } = context
  const { last, lastStable, releases } = history
  const declared: Declared = { proven: [], likely: [] }
  if (!last) return declared
  const releaseAt = (value: string) =>
    [last, lastStable].find((it) => it && isSameVersion(it.version, value) && isAsLong(it.version, value))
  const nextPatch = threeNumbersOf(last.version).map((number, at) => number + Number(at === 2))

  async function heldAt(release: PastRelease | undefined, { path, name }: Declaration): Promise<string | undefined> {
    if (!release) return undefined
    const text = (await history.readAtLastRelease(path, release)) ?? ''
    return declarationsIn(path, text, project).find((it) => it.name === name)?.value
  }

  async function judge(found: Declaration, last: PastRelease): Promise<void> {
    const { path, value, isGoConstant } = found
    const own = releaseAt(value)
    if (own) {
      // It names only stable releases.
      if (context.prerelease && own !== last) return
      const before = releases[releases.indexOf(own) + 1]
      const old = await heldAt(before, found)
      // What was there before its release came is another thing's version.
      const signs = [isVersionFile(path), !COMMON.test(value)].filter(Boolean).length - Number(old === value)
      const hasFollowed = before && old && isSameVersion(old, before.version)
      // Nobody declares the last release's number anew by chance.
      const isNew = before && old === undefined && !COMMON.test(value)
      if (hasFollowed || isNew || (isGoConstant && signs > 0 && old !== value)) declared.proven.push(found)
      else if (signs > 0) declared.likely.push(found)
    } else if (compareVersions(value, last.version) > 0 && !isPlaceholder(value)) {
      const isNext = isWorkAfter(last.version, value) || (isGoConstant && value === nextPatch.join('.'))
      const held = await heldAt(last, found)
      // The last prerelease left it in work.
      if (context.prerelease && last !== lastStable && held === value) return
      if ((isGoConstant && isNext) || isSameVersion(held ?? '', last.version)) declared.proven.push(found)
      else if (isNext) declared.likely.push(found)
    }
  }

  const candidates: Declaration[] = []
  for (const path of likelyFiles(source, project).filter((it) => !isExcluded(it))) {
    const text = textToSearch(path, source)
    const found = declarationsIn(path, text, project).filter(({ value }) => !isSameVersion(value, version))
    const twins = isVersionFile(path) && found.length === 0 ? twinsIn(path, text, last.version) : []
    if (found.length + twins.length === 0) continue
    // A manifest has rules of its own.
    const ecosystem = await ecosystemOf(path)
    if (unlessBroken(() => ecosystem?.read(path, source))?.version !== undefined) continue
    candidates.push(...found)
    if (threeNumbersOf(version).join() === threeNumbersOf(last.version).join()) continue
    if (releases.length > 1 && !COMMON.test(last.version)) declared.proven.push(...twins)
    else declared.likely.push(...twins)
  }
  // A shallow clone fetches the commits that it lacks.
  const earlier = [last, lastStable].flatMap((it) => (it && releases[releases.indexOf(it) + 1]) ?? [])
  if (candidates.length > 0) await history.commitsOf(earlier)
  // Side by side, so that git is asked once for all.
  await Promise.all(candidates.map((each) => judge(each, last)))
  return declared
}
