import type { Files } from '../../common/files.ts'
import type { Field } from '../../formats/field.ts'
import type { Link } from './link.ts'
import type { Dialect } from './range.ts'
import type { Ecosystem, Manifest } from './manifest.ts'

/** A member as one ecosystem sees it. `path` is its manifest's. */
export interface MemberManifest extends Manifest {
  isPrivate: boolean
  inheritsVersion?: boolean
}

/** One ecosystem's packages, the top's own among them. */
export interface Workspace {
  ecosystem: Ecosystem
  /** Absent where any version will do. */
  dialect?: Dialect
  /** Publishing a package looks in the registry for each of its dev-dependencies that has a range. */
  resolvesDevRanges?: boolean
  packages: MemberManifest[]
  links(): Link[]
  /** Where no manifest holds a version: the places that follow the release of the package at `path`. */
  follow?(path: string, version: string, previous?: string): Field[]
}

/** Makes `text`, the manifest in a folder of the project, fit for use outside the workspace. Undefined where it is. */
export type RangeResolver = (
  project: { files: Files; path: string; workspace?: { path: string } },
  folder: string,
  text: string,
) => Promise<string | undefined>
