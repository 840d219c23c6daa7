// What a package's files say its last release was.
import { ProblemError } from '../../../common/problem.ts'
import { unlessBroken } from '../../../formats/source.ts'
import { whySetAside } from '../../../ecosystems/shared/set-aside.ts'
import { locateChangelog } from '../../../plugins/changelog/locate.ts'
import { sourcesOf } from '../../../plugins/stamp/own-files.ts'
import { candidatesIn, readManifest, type FoundManifest } from '../../../stamp/main-manifest.ts'
import { readDeclared } from '../../../version/spelling.ts'
import type { Project } from '../repository.ts'

/** The version in the main manifest, unless it is a placeholder. */
export function declaredBy({ context: { declaredVersion } }: Project): string | undefined {
  return readDeclared(declaredVersion) && declaredVersion
}

export function changelogOf({ context }: Project) {
  return unlessBroken(() => locateChangelog(context, undefined))
}

export function newestEntryOf(project: Project): string | undefined {
  return changelogOf(project)?.ownReleases[0]?.version
}

/** The manifests that are at most `depth` folders down, the likeliest first. */
export async function manifestsOf({ context }: Project, depth: number): Promise<FoundManifest[]> {
  const { detected } = sourcesOf(context)
  const paths = candidatesIn(detected.list()).filter(
    (path) => path.split('/').length <= depth + 1 && !whySetAside(path),
  )
  const read = await Promise.all(paths.map((path) => readManifest(path, detected)))
  return read.flatMap((found) => (found instanceof ProblemError ? [] : (found ?? [])))
}
