// The package's main entry. Plugins import it for its helpers alone, so the engine is loaded on demand.
import type { Result } from '../api/result.ts'
import type { RunOptions } from './run.ts'

export { error, fail, notice, warning, type Problem } from '../common/problem.ts'
export type { Edit } from '../common/files.ts'
export type { BuildContext } from '../api/build.ts'
export type {
  HistoryContext,
  NotesContext,
  PlanContext,
  ProjectContext,
  ReleaseContext,
  SetupContext,
  VersionContext,
} from '../api/context.ts'
export type { CommandContext } from '../api/plugin.ts'
export type { ReleaseSummary, Result } from '../api/result.ts'
export type { Setting } from '../api/settings.ts'
export type { PublishContext, PublishStep, Step, StepContext } from '../api/steps.ts'
export { defineBundle, definePlugin, type Bundle, type Plugin } from './define.ts'
export type { RunOptions }

/** What a release would do. Changes nothing. A failure is a result too, with its `status` and `problems`. */
export async function plan(options: RunOptions = {}): Promise<Result> {
  return (await import('./run.ts')).run('plan', options)
}

/** Makes the release, or finishes an unfinished one. A failure is a result too, with its `status` and `problems`. */
export async function release(options: RunOptions = {}): Promise<Result> {
  return (await import('./run.ts')).run('release', options)
}
