import { error, isError, problemsOf, type Problem } from '../common/problem.ts'
import { readEvent } from '../github/event.ts'
import type { Request } from '../api/request.ts'
import { refused, type Result } from '../api/result.ts'

/** A run counts as refused until `work` says otherwise, and whatever it throws becomes a problem. */
export async function concluded(
  given: Request,
  work: (request: Request, result: Result) => Promise<void>,
): Promise<Result> {
  const request = withPasswordMasked(withTokenHidden(withPlanCopied(given)))
  const result = refused([])
  try {
    await work(request, result)
  } catch (thrown) {
    const stopped = error('interrupted', 'The run was stopped.', 'Run again when you are ready.')
    result.problems.push(...(request.signal?.aborted ? [stopped] : problemsOf(thrown)))
  }
  const tag = result.releases[0]?.tag
  if (result.status === 'unfinished' && tag && !result.problems.some(saysHowToFinish)) {
    const help = `Run again to finish it. If the branch has moved on by then, run nextcut resume ${tag}.`
    result.problems.push(error('unfinished-release', `${tag} is pushed, but not fully published.`, help))
  }

  const unique = new Map(result.problems.map((problem) => [JSON.stringify(problem), problem]))
  const problems = [...unique.values()].map((problem) => ({
    ...problem,
    message: masked(problem.message, given.token),
  }))
  const errors = problems.filter(isError)
  if (errors.length === 0 || errors.some(({ code }) => code !== 'branch-moved')) return { ...result, problems }
  const level: Problem['level'] = readEvent(request.env)?.name === 'push' ? 'warning' : 'error'
  return {
    ...result,
    status: 'superseded',
    problems: problems.map((each) => (isError(each) ? { ...each, level } : each)),
  }
}

function saysHowToFinish(problem: Problem): boolean {
  return problem.code.endsWith('-in-doubt') || (problem.code === 'unfinished-release' && isError(problem))
}

/** The result goes on changing, so a reporter that keeps the plan would take later problems for ones it had shown. */
function withPlanCopied(request: Request): Request {
  const { reporter } = request
  return { ...request, reporter: { ...reporter, planned: (plan) => reporter.planned?.(structuredClone(plan)) } }
}

/** Keeps the token out of every child's environment, and out of the log. */
function withTokenHidden(request: Request): Request {
  const { token, reporter } = request
  if (!token) return request
  const isSource = ([name, value]: [string, string | undefined]) =>
    /^(GITHUB|GH|INPUT)_TOKEN$/i.test(name) && value === token
  return {
    ...request,
    env: Object.fromEntries(Object.entries(request.env).filter((variable) => !isSource(variable))),
    reporter: { ...reporter, log: (line) => reporter.log(masked(line, token)) },
  }
}

/** The project's own commands may need it, so it stays in their environment. */
function withPasswordMasked(request: Request): Request {
  const {
    env: { PAUSE_PASSWORD: password },
    reporter,
  } = request
  if (!password) return request
  return { ...request, reporter: { ...reporter, log: (line) => reporter.log(line.replaceAll(password, '***')) } }
}

function masked(text: string, token: string | undefined): string {
  if (!token) return text
  return text.replaceAll(token, '***').replaceAll(Buffer.from(`x-access-token:${token}`).toString('base64'), '***')
}

export function settle(result: Result, status: Result['status']): void {
  if (!result.problems.some(isError)) result.status = status
}
