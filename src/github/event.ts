import { readFileSync } from 'node:fs'
import type { Env } from '../common/env.ts'

/** In a commit's message, these keep its push from starting workflows. */
export const SKIP_MARKERS = /[ \t]*\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|\n*^skip-checks: ?true$/gim

export interface PullRequest {
  number: number
  title: string
  baseBranch: string
  headSha: string
}

/** The GitHub Actions event that started this run. */
export interface WorkflowEvent {
  name: string
  /** A pull request or merge queue event, from which nothing is ever released. */
  isPreview: boolean
  /** The branch that a release lands on: for a preview, the base. Absent for a tag. */
  branch?: string
  defaultBranch?: string
  /** The repository is private or internal. */
  isPrivate?: boolean
  pullRequest?: PullRequest
}

interface Payload {
  repository?: { default_branch?: string; private?: boolean }
  pull_request?: { number: number; title?: string; base?: { ref?: string }; head?: { sha?: string } }
  merge_group?: { base_ref?: string }
}

export function readEvent(env: Env): WorkflowEvent | undefined {
  const name = env.GITHUB_EVENT_NAME
  if (!name) return undefined
  const { repository, pull_request: pull, merge_group: group } = readPayload(env.GITHUB_EVENT_PATH)
  const isPreview = name.startsWith('pull_request') || name === 'merge_group'
  const base = pull?.base?.ref ?? branchOf(group?.base_ref) ?? (env.GITHUB_BASE_REF || undefined)
  const branch = isPreview ? base : branchOf(env.GITHUB_REF)
  return {
    name,
    isPreview,
    branch,
    defaultBranch: repository?.default_branch,
    isPrivate: repository?.private,
    pullRequest:
      isPreview && pull
        ? { number: pull.number, title: pull.title ?? '', baseBranch: branch ?? '', headSha: pull.head?.sha ?? '' }
        : undefined,
  }
}

function readPayload(path: string | undefined): Payload {
  try {
    return path ? (JSON.parse(readFileSync(path, 'utf8')) as Payload) : {}
  } catch {
    // A container may inherit the variable without the file; the event's name is enough to stay safe.
    return {}
  }
}

function branchOf(ref: string | undefined): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1]
}
