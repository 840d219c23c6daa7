import { error, type Problem } from '../common/problem.ts'
import { complaintOf, type GitOutput } from './git.ts'
import { isDenied, type Remote } from './remote.ts'

const PROTECTED = 'Set mode to pr or to tag, or give the token of a GitHub App that may bypass the rule.'

/** Why the remote turned a push down. */
export function pushProblem(remote: Remote, output: GitOutput): Problem {
  const refusals = [...output.stdout.toString().matchAll(/^!\t[^\t]*:(\S+)\t(.*)$/gm)]
    .filter(([line]) => !/atomic (push|transaction) failed/.test(line))
    .map(([, ref = '', why = '']) => `${ref} ${why}`)
  const complaint = [...refusals, complaintOf(output)].join('\n')
  const message = `${remote.name} refused the push: ${complaint}`

  if (complaint.includes('verified signatures')) {
    return error(
      'protected-branch',
      message,
      'Let git sign, or set mode to pr with verified-commit, which has GitHub sign.',
    )
  }
  if (/GH006|GH013|protected branch/i.test(complaint)) return error('protected-branch', message, PROTECTED)
  if (complaint.includes('to create or update workflow')) {
    const help = "Give an App token or personal token that may write workflows; the workflow's own token never can."
    return error('no-permission', message, help)
  }
  if (isDenied(complaint)) {
    const help = 'Give a token that may push; in a workflow, set "permissions: contents: write".'
    return error('no-permission', message, help)
  }
  if (refusals.length === 0) {
    const help = 'Mend what git, or a pre-push hook, reports, then run again.'
    return error('push-failed', `The push to ${remote.name} failed: ${complaint}`, help)
  }
  return error('push-failed', message, 'Mend what the remote reports, then run again.')
}

/** Asks for the right to push, and sends nothing. */
export async function checkPushRights(remote: Remote, head: string): Promise<Problem[]> {
  // A name that no branch has, so that only the right to push is in question.
  const output = await remote.push([`${head}:refs/heads/nextcut-probe-${head}`], ['--dry-run', '--no-verify'])
  return output.code === 0 ? [] : [pushProblem(remote, output)]
}
