// Asks GitHub, and says what is missing where it cannot be asked.
import type { RetellContext } from '../../api/context.ts'
import type { Change } from '../../changes/change.ts'
import { pullsBehind } from '../../changes/pulls/changes.ts'
import { overridesIn } from '../../changes/pulls/overrides.ts'
import type { Pull, PullFinder } from '../../changes/pulls/pull.ts'
import { notesNeedForge, stepsNeedForge } from '../../changes/pulls/rules.ts'
import { error, notice, warning, type Problem } from '../../common/problem.ts'
import { GitHubError } from '../../github/error.ts'
import { pullFinder } from '../../github/pull-finder.ts'
import type { Settings, SetUp } from './set-up.ts'

interface LookedUp {
  pulls: ReadonlyMap<string, Pull>
  /** Set where GitHub has answered. */
  finder?: PullFinder
  unreadStep?: Problem
  problems: Problem[]
}

const MISSING = 'the notes have only the titles that git shows, with no labels, authors or overrides'
const BY_HAND = 'Or choose the step with bump.'

const unread = (message: string, help: string) => error('unread-step', message, `${help} ${BY_HAND}`)

export async function lookUp(context: RetellContext, settings: Settings, setUp: SetUp): Promise<LookedUp> {
  const { github } = context
  const { rules, unfollowed } = setUp
  const unreadStep = unfollowed ? unread(unfollowed, 'Name the labels with major, minor and patch.') : undefined
  if (!github?.api || !settings.ask) {
    const [cause, help] = !settings.ask
      ? ['ask is false', 'Leave ask out.']
      : github
        ? ['There is no token', 'Set GITHUB_TOKEN or GH_TOKEN; for the action, the token input.']
        : ['The remote is not a GitHub repository', 'Set GITHUB_REPOSITORY to owner/name.']
    const report = notesNeedForge(rules) ? warning : notice
    return {
      pulls: await pullsBehind(context),
      unreadStep: stepsNeedForge(rules)
        ? unread('Labels decide the step, and they could not be read.', help)
        : unreadStep,
      problems: settings.ask || report === warning ? [report('pulls-unread', `${cause}, so ${MISSING}.`, help)] : [],
    }
  }

  const finder = pullFinder(github.repository, github.api)
  try {
    const pulls = await pullsBehind(context, finder)
    return { pulls, finder, unreadStep, problems: [...pulls.values()].flatMap(unreviewed) }
  } catch (thrown) {
    if (!(thrown instanceof GitHubError)) throw thrown
    const { message, help = '' } = thrown.toProblem('show the pull requests', 'pull-requests: read')
    return {
      pulls: await pullsBehind(context),
      // Even where no label gives a step, a title or an override may.
      unreadStep: unread('The pull requests decide the step, and they could not be read.', help),
      problems: [warning('pulls-unread', `${message.replace(/\.$/, '')}. So ${MISSING}.`, help)],
    }
  }
}

function unreviewed({ number, body = '', isBodyUnreviewed }: Pull): Problem[] {
  if (!isBodyUnreviewed || overridesIn(body).length === 0) return []
  const message = `The author of pull request #${number} has edited its description since the merge, so its commit override is passed over.`
  return [warning('override-ignored', message, 'To accept it, edit the description yourself.')]
}

/** Marks the changes of first-time contributors. No step depends on that, so a failure is only a warning. */
export async function withFirsts(
  changes: Change[],
  pulls: LookedUp['pulls'],
  finder: PullFinder | undefined,
): Promise<{ changes: Change[]; problems?: Problem[] }> {
  try {
    const firsts = await finder?.firstOfTheirAuthors(changes.flatMap(({ sha, pull }) => (pull && pulls.get(sha)) ?? []))
    const marked = ({ pull }: Change) => pull && { ...pull, isFirst: firsts?.has(pull.number) }
    return { changes: changes.map((change) => ({ ...change, pull: marked(change) })) }
  } catch (thrown) {
    if (!(thrown instanceof GitHubError)) throw thrown
    const { message, help } = thrown.toProblem('show who contributes for the first time', 'pull-requests: read')
    return { changes, problems: [warning('pulls-unread', message, help)] }
  }
}
