import { WORKSPACE_KINDS, type WorkspaceKind, type WorkspaceName } from '../ecosystems/table.ts'

/** A package of a workspace, as its manifest describes it. */
export interface Member {
  readonly name: string
  /** What its tags call it, where that is neither its name nor its folder. */
  readonly tagName?: string
  /** From the workspace's folder; `.` for a package at its top. */
  readonly path: string
  /** Absent for a package that only the config names. */
  readonly ecosystem?: WorkspaceName
  readonly version?: string
  /** Its version is written once for several members, so they can only move together. */
  readonly inheritsVersion?: boolean
  readonly isPrivate?: boolean
  readonly needs: readonly Need[]
}

/** One member's dependency on another. */
export interface Need {
  /** The other member's path. */
  readonly path: string
  /** It does not reach the package's users. */
  readonly isDev: boolean
  /** Though it is only for development, the other member has to be published first. */
  readonly comesFirst?: boolean
  /** Whether the range, as the package's users have it, admits this version. */
  fits(version: string): boolean
}

export function kindOf({ ecosystem }: Member): WorkspaceKind | undefined {
  return WORKSPACE_KINDS.find(({ name }) => name === ecosystem)
}

/** The one major version that the member's folder holds, as Go's `v3/` does. */
export function majorOf(member: Member): number | undefined {
  return kindOf(member)?.onlyMajor?.(member.path)
}
