import type { Problem } from '../../common/problem.ts'
import { asVersion, type Field } from '../../formats/field.ts'
import type { Source } from '../../formats/source.ts'

/** What one file says about a package. */
export interface Manifest {
  path: string
  name?: string
  /** Absent where the version comes from elsewhere, such as the tags. */
  version?: string
  /** Where the version is written. That may be another file, to which this one points. */
  fields: Field[]
  /** It often serves a project whose real manifest is another, as a private package.json does. */
  isAuxiliary?: boolean
  /** It gathers the packages in the folders below it. */
  isWorkspace?: boolean
}

export interface Spelling {
  /** Undefined where the ecosystem has no way to write the version. */
  of(version: string): string | undefined
  /** What to do then. */
  help?: string
}

export interface Move {
  /** Ranges on it admit the new version alone, as a snapshot's must, or another snapshot would do too. */
  isPinned?: boolean
  from: string
  to: string
}

export interface Moves {
  /** By the path of the manifest, in the ecosystem's spelling. */
  versions: ReadonlyMap<string, Move>
  /** Whether a simple range that still fits moves too, given the manifests that use it. */
  raises: (users: readonly string[], namesOldVersion: boolean, range: Field) => boolean
}

export interface Ecosystem {
  /** Manifests of one language move on together after a release. */
  language: string
  /** Absent where any text will do. */
  spelling?: Spelling
  /** Its versions are fractions, so 1.01 is not 1.1, and they count on with no development suffix. */
  isDecimal?: boolean
  /** Of several manifests below the top, the first names the whole project. */
  isNamedByFirst?: boolean
  /** What a main manifest of this kind adds to the project's description. */
  description?: { isPerl: boolean }
  /** What marks a version as unreleased: `-SNAPSHOT`. */
  developmentSuffix?: string
  /** Undefined where the file describes no package. */
  read(path: string, source: Source): Manifest | undefined
  /** What must change along with these manifests: lock files, and other packages' references to them. */
  references?(stamped: readonly Manifest[], source: Source, moves: Moves): Field[] | Promise<Field[]>
  check?(manifest: Manifest, release: { version: string; tag: string; previous?: string }, source: Source): Problem[]
}

/** A manifest whose version is the first of `candidates` to hold one. Those that agree with it change too. */
export function manifestOf(path: string, name: string | undefined, ...candidates: (Field | undefined)[]): Manifest {
  const versions = candidates.flatMap((field) => asVersion(field) ?? [])
  const version = versions[0]?.value
  return { path, name, version, fields: versions.filter(({ value }) => value === version) }
}

/** For a file that is a manifest only by having a version. */
export function ifVersioned(manifest: Manifest): Manifest | undefined {
  return manifest.version === undefined ? undefined : manifest
}
