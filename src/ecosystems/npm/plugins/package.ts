import { posix } from 'node:path'
import { globMatcher } from '../../../common/globs.ts'
import { fail } from '../../../common/problem.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import { releasedFolders } from '../../../plugins/publish/registry/step.ts'
import { SEMVER } from '../../shared/spellings.ts'

export const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'] as const
export type Manager = (typeof MANAGERS)[number]

export type Section = 'dependencies' | 'optionalDependencies' | 'devDependencies' | 'peerDependencies'

interface Engine {
  name?: string
  version?: string
}

export interface PackageJson
  extends
    Partial<Record<Section, Record<string, string | undefined>>>,
    Partial<Record<'main' | 'module' | 'exports' | 'types' | 'typings' | 'typesVersions' | 'files', unknown>> {
  name?: string
  version?: string
  private?: boolean
  repository?: string | { url?: string } | null
  scripts?: Record<string, string | undefined>
  publishConfig?: Record<string, unknown>
  bin?: string | Record<string, unknown> | null
  peerDependenciesMeta?: Record<string, { optional?: boolean } | undefined>
  packageManager?: unknown
  devEngines?: { packageManager?: Engine | Engine[] }
}

export interface NpmPackage {
  name: string
  /** The release's version, as npm has it. */
  version: string
  /** From the project's folder. */
  path: string
  manifest: PackageJson
}

/** The packages that a release covers, each after those that it needs. */
export function packagesOf(release: ReleaseContext): NpmPackage[] {
  const { files, version } = release
  const spelled = SEMVER.of(version)?.replace(/\+.*/, '')
  return releasedFolders(release, 'npm').flatMap((path) => {
    const file = posix.join(path, 'package.json')
    const text = files.read(file)
    if (text === undefined) return []
    const manifest = parseManifest(text, file)
    if (!manifest.name && !manifest.private) fail('npm-package', `${file} has no name.`, 'Give it one.', { file })
    if (spelled === undefined) fail('npm-package', `npm has no spelling of ${version}.`, SEMVER.help ?? '', { file })
    return { name: manifest.name ?? path, version: spelled, path, manifest }
  })
}

export function parseManifest(text: string, file: string): PackageJson {
  try {
    return { ...(JSON.parse(text.replace(/^\uFEFF/, '')) as PackageJson) }
  } catch {
    return fail('npm-package', `${file} is not valid JSON.`, 'Mend it.', { file })
  }
}

export function hasItsVersion({ version }: NpmPackage, manifest: PackageJson): boolean {
  return manifest.version?.replace(/^v|\+.*/g, '') === version
}

/** Whether `files` lets in a path, or something below it. */
export function mayBePacked({ files }: PackageJson): (path: string) => boolean {
  if (!Array.isArray(files)) return () => true
  const globs = files.map((each) => String(each).replace(/(?<=^!?)\.?\/|\/$/g, ''))
  const isNamed = globMatcher(globs.flatMap((glob) => [glob, `${glob}/**`]))
  return (path) => isNamed(path) || globs.some((glob) => glob.startsWith(`${path}/`))
}

/** A text under `publishConfig`. */
export function publishSetting({ publishConfig }: PackageJson, key: string): string | undefined {
  const value = publishConfig?.[key]
  return typeof value === 'string' ? value : undefined
}
