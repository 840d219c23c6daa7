// Many questions in few GraphQL queries.
import type { GitHubApi } from './api.ts'
import { GitHubError } from './error.ts'

const BATCH = 100
const SMALLEST_BATCH = 10

interface Reply<Data> {
  data?: Data | null
  errors?: { type?: string; message: string; path?: (string | number)[] }[]
}

/** GraphQL answers 200 whatever went wrong. An error with no type is most often a query that took too long. */
const STATUSES: Record<string, number> = { RATE_LIMITED: 429, FORBIDDEN: 403, INSUFFICIENT_SCOPES: 403, NOT_FOUND: 404 }

/** Something that the repository lacks is null in the answer. Any other error throws a GitHubError. */
export async function query<Data>(api: GitHubApi, url: string, text: string, variables: object): Promise<Data> {
  const { data, errors = [] } = await api.request<Reply<Data>>(`POST ${url}`, { query: text, variables })
  const failure = errors.find(({ type, path = [] }) => type !== 'NOT_FOUND' || path.length < 2)
  if (data && !failure) return data
  const cause = new Error(failure?.message ?? 'The answer has no data.')
  throw new GitHubError(Object.assign(cause, { response: { status: STATUSES[failure?.type ?? ''] ?? 502 } }))
}

/** Asks one batch after another, as GitHub wants. It cuts a query off after ten seconds, so a failed batch is halved. */
export async function inBatches<Question, Answer>(
  api: GitHubApi,
  questions: readonly Question[],
  ask: (batch: readonly Question[]) => Promise<Answer[]>,
): Promise<Answer[]> {
  const answers: Answer[] = []
  for (let size = BATCH; answers.length < questions.length;) {
    const batch = questions.slice(answers.length, answers.length + size)
    const mayHalve = batch.length >= 2 * SMALLEST_BATCH
    try {
      answers.push(...(await (mayHalve ? ask(batch) : api.retrying(() => ask(batch)))))
    } catch (thrown) {
      if (!(mayHalve && thrown instanceof GitHubError && thrown.isInDoubt)) throw thrown
      size = Math.ceil(batch.length / 2)
    }
  }
  return answers
}
