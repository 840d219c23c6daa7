import { ProblemError, type Problem } from '../common/problem.ts'
import { ecosystemOf, rankOf } from '../ecosystems/table.ts'
import type { Ecosystem, Manifest } from '../ecosystems/shared/manifest.ts'
import { whySetAside } from '../ecosystems/shared/set-aside.ts'
import type { Source } from '../formats/source.ts'
import { isPlaceholder, isSameVersion } from '../ecosystems/shared/spellings.ts'

export interface FoundManifest extends Manifest {
  ecosystem: Ecosystem
}

interface Main {
  /** The manifest that speaks for the project. */
  main?: FoundManifest
  name?: string
  /** The faults of a file that would have been the main manifest. */
  problems: Problem[]
}

// Where the product is in a repository with no version at its top, as opposed to its site or its tools.
const PRODUCT =
  /^(?:src|source|lib|libs|packages|crates|modules|app|core|python|js|javascript|typescript|node|rust|java|kotlin|dotnet|csharp|ruby|perl|php|dart|elixir|cpp)\//i

/** A file's manifest, or the reason why it cannot be read. */
export async function readManifest(path: string, source: Source): Promise<FoundManifest | ProblemError | undefined> {
  const ecosystem = await ecosystemOf(path)
  try {
    const manifest = ecosystem?.read(path, source)
    return ecosystem && manifest && { ...manifest, ecosystem }
  } catch (thrown) {
    if (thrown instanceof ProblemError) return thrown
    throw thrown
  }
}

/** The files among `paths` that may be manifests, the shallowest and likeliest first. */
export function candidatesIn(paths: readonly string[]): string[] {
  return paths
    .map((path) => ({ path, rank: rankOf(path) }))
    .filter(({ rank }) => rank !== -1)
    .map((it) => ({ ...it, depth: it.path.split('/').length }))
    .sort((a, b) => a.depth - b.depth || a.rank - b.rank || a.path.length - b.path.length)
    .map(({ path }) => path)
}

export function hasRealVersion<T extends Manifest>(manifest: T | undefined): manifest is T & { version: string } {
  return manifest?.version !== undefined && !isPlaceholder(manifest.version)
}

export async function findMain(source: Source): Promise<Main> {
  const usual = await findUsual(source)
  const { mainManifest: path } = source
  if (path === undefined) return usual
  const main = path === null ? undefined : await readManifest(path, source)
  if (main instanceof ProblemError) return { problems: main.problems }
  return {
    main,
    name: usual.main?.isWorkspace && path?.includes('/') ? usual.name : (main?.name ?? usual.name),
    problems: [],
  }
}

/** By the files alone. */
async function findUsual(source: Source): Promise<Main> {
  const atTop: FoundManifest[] = []
  const result = (main: FoundManifest | undefined) => {
    const named = [main, ...atTop.filter((it) => !it.isAuxiliary || !main || main.isAuxiliary)]
    return { main, name: named.find((it) => it?.name)?.name, problems: [] }
  }

  for (const path of candidatesIn(source.list().filter((path) => !path.includes('/')))) {
    const found = await readManifest(path, source)
    if (found instanceof ProblemError) {
      // Once it is mended, it may well be the main manifest.
      if (!atTop.some(hasRealVersion)) return { problems: found.problems }
    } else if (found) {
      atTop.push(found)
      if (hasRealVersion(found) && !found.isAuxiliary) return result(found)
    }
  }

  const first = atTop.find((it) => !it.isAuxiliary)
  const main = first ?? atTop.find(hasRealVersion) ?? atTop[0]
  const isSettled = main?.isWorkspace ? hasRealVersion(main) : (first ?? main?.version) !== undefined
  if (isSettled) return result(main)

  const [member, ...others] = await agreeingBelow(source)
  if (!member) return result(main)
  const name = main?.name ?? (others.length === 0 || member.ecosystem.isNamedByFirst ? member.name : undefined)
  return { main: member, name, problems: [] }
}

/** The product's manifests in the folders below, if they all carry one version. */
async function agreeingBelow(source: Source): Promise<FoundManifest[]> {
  const isProduct = (path: string) => (PRODUCT.test(path) || /^[^/]+\/[^/]+proj$/i.test(path)) && !whySetAside(path)
  const agreeing: FoundManifest[] = []
  for (const path of candidatesIn(source.list().filter(isProduct))) {
    const found = await readManifest(path, source)
    if (found instanceof ProblemError || !hasRealVersion(found) || found.isAuxiliary) continue
    if (!isSameVersion(found.version, agreeing[0]?.version ?? found.version)) return []
    agreeing.push(found)
  }
  return agreeing
}
