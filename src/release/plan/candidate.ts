import { bumpHints } from '../../changes/commits/changes.ts'
import { highestBump } from '../../common/bump.ts'
import type { Problem } from '../../common/problem.ts'
import type { KnownRefs } from '../tags.ts'
import type { Surveyed } from './history.ts'
import { decide, type Intent } from './intent.ts'
import { readPending } from './notes.ts'
import { chooseVersion, type ChosenVersion } from './version.ts'

/** A package that will be released, and as what. */
export interface Chosen extends ChosenVersion {
  surveyed: Surveyed
}

export interface Candidate {
  surveyed: Surveyed
  /** What its own commits and notes call for, or why they call for nothing. */
  verdict: Intent | Problem
  /** For when another package draws it into the release. */
  atLeastAPatch: Intent
  /** Throws where no version can follow. */
  choose(intent: Intent): Promise<Chosen>
}

export async function consider(surveyed: Surveyed, refs: KnownRefs): Promise<Candidate> {
  const {
    package: { project, numbering },
    history,
  } = surveyed
  const context = { ...project.context, history }
  const pending = await readPending(project, context)
  const bump = highestBump([...bumpHints(history.changes), ...pending.hints]) ?? 'patch'
  return {
    surveyed,
    verdict: await decide(project, { history, pending, refs }),
    atLeastAPatch: { bump, isBumpExplicit: false, reasons: [] },
    choose: async (intent) => ({
      ...(await chooseVersion(project, context, { intent, pending, refs, ...numbering })),
      surveyed,
    }),
  }
}
