import type { Env } from './env.ts'

/**
 * The event under which none of the project's code may run, if this is one. These two hold the repository's secrets
 * while the checkout may be a stranger's.
 */
export function untrustedEvent({ GITHUB_EVENT_NAME: event }: Env, mayRunCommands = false): string | undefined {
  return event === 'pull_request_target' || (event === 'workflow_run' && !mayRunCommands) ? event : undefined
}
