import { error, type Problem } from '../common/problem.ts'
import { complaintOf, type GitOutput } from './git.ts'
import { isDenied, type Remote } from './remote.ts'

const PROTECTED = 'Set mode to pr or to tag, or give the token of a GitHub App that may bypass the rule.'
const RESTRICTED_TAG =
  'If a deleted immutable release once had this tag, the name is spent: choose a higher version with release-as. Otherwise a ruleset protects the tag: give the token of a GitHub App that may bypass it.'
const WORKFLOWS_RIGHT =
  "an App token with the permission workflows: write, or a personal token with the workflow scope; the workflow's own token never has that right."
const SAVED_TOKEN =
  "The token that actions/checkout saved was not used: to push with it, give it as nextcut's token input."

/** Why the remote turned a push down. `tagged` is the commit, where only tags on it were pushed. */
export function pushProblem(remote: Remote, output: GitOutput, tagged?: string): Problem {
  const problem = explain(remote, output, tagged)
  const isAboutRights = problem.code !== 'push-failed'
  return isAboutRights && remote.replacesSavedToken
    ? { ...problem, help: `${problem.help ?? ''} ${SAVED_TOKEN}` }
    : problem
}

function explain(remote: Remote, output: GitOutput, tagged: string | undefined): Problem {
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
  // GitHub words several refusals as GH013, so the narrower ones come first.
  if (complaint.includes('to create or update workflow')) {
    const help = tagged
      ? `GitHub takes a tag only if some branch has its workflow files. Push one yourself (git push origin ${tagged}:refs/heads/to-release), run again, and delete it. Or give ${WORKFLOWS_RIGHT}`
      : `Give ${WORKFLOWS_RIGHT}`
    return error('no-permission', message, help)
  }
  if (/GH006|GH013|protected branch/i.test(complaint)) {
    const isOnlyTags = refusals.length > 0 && refusals.every((refusal) => refusal.startsWith('refs/tags/'))
    const isBranchNamed = /(failed|found) for refs\/heads\//.test(complaint)
    const isAboutTags = !isBranchNamed && (isOnlyTags || complaint.includes('found for refs/tags/'))
    return error('protected-branch', message, isAboutTags ? RESTRICTED_TAG : PROTECTED)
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
