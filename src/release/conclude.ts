import { secretsIn } from '../api/publishers.ts'
import type { Request } from '../api/request.ts'
import { refused, type Result } from '../api/result.ts'
import { asWarning, error, isError, Problems, type Problem } from '../common/problem.ts'
import { readEvent } from '../github/event.ts'
import type { RunOutcome } from './result.ts'

/** Runs `work` with the secrets hidden. Whatever it throws becomes a problem, and the run then counts as refused. */
export async function concluded(
  given: Request,
  work: (request: Request, problems: Problems) => Promise<RunOutcome>,
): Promise<Result> {
  const problems = new Problems(given.signal)
  const secrets = new Set([...secretsIn(given.env), ...formsOf(given.token)])
  const outcome = (await work(withSecretsHidden(given, secrets), problems).catch(problems.addThrown)) ?? refused([])
  const tag = outcome.releases[0]?.tag
  if (outcome.status === 'unfinished' && tag && !problems.all.some(saysHowToFinish)) {
    const help = `Run again to finish it. If the branch has moved on by then, run nextcut resume ${tag}.`
    problems.add(error('unfinished-release', `${tag} is pushed, but not fully published.`, help))
  }

  const all = problems.all.map((problem) => ({ ...problem, message: masked(problem.message, secrets) }))
  const isSuperseded = problems.hasError && all.filter(isError).every(({ code }) => code === 'branch-moved')
  if (!isSuperseded) return resultOf(outcome, all)
  // The push that moved the branch has a run of its own.
  const isPush = readEvent(given.env)?.name === 'push'
  return resultOf({ ...outcome, status: 'superseded' }, isPush ? all.map(asWarning) : all)
}

export function resultOf({ status, releases, unchanged, steps }: RunOutcome, problems: Problem[]): Result {
  return { schema: 1, status, releases, unchanged, steps, problems }
}

function saysHowToFinish(problem: Problem): boolean {
  return problem.code.endsWith('-in-doubt') || (problem.code === 'unfinished-release' && isError(problem))
}

/** Keeps the secrets out of the log, and an action's input out of every child's environment. */
function withSecretsHidden(request: Request, secrets: Set<string>): Request {
  const { token, reporter } = request
  const isInput = ([name, value]: [string, string | undefined]) => /^INPUT_TOKEN$/i.test(name) && value === token
  function mask(secret: string) {
    if (!secret || secrets.has(secret)) return
    secrets.add(secret)
    reporter.mask?.(secret)
  }
  return {
    ...request,
    env: Object.fromEntries(Object.entries(request.env).filter((variable) => !isInput(variable))),
    reporter: { ...reporter, mask, log: (line) => reporter.log(masked(line, secrets)) },
  }
}

function formsOf(token: string | undefined): string[] {
  return token ? [token, Buffer.from(`x-access-token:${token}`).toString('base64')] : []
}

function masked(text: string, secrets: ReadonlySet<string>): string {
  return [...secrets].reduce((rest, secret) => rest.replaceAll(secret, '***'), text)
}
