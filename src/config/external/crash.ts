import { error, messageOf, ProblemError, type Problem } from '../../common/problem.ts'

export type Loose = Record<string, unknown>

export function isObject(value: unknown): value is Loose {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** A user's problems need only a message. */
export function problemsFrom(given: unknown): Problem[] {
  const text = (value: unknown) => (typeof value === 'string' ? value : undefined)
  return [given ?? []].flat().map((each: unknown) => {
    const { level, code, message, help, file, line } = isObject(each) ? each : ({ message: each } as Loose)
    return {
      level: level === 'warning' || level === 'notice' ? level : 'error',
      code: text(code) ?? 'plugin-problem',
      message: text(message) ?? 'A plugin reported a problem, and gave no message.',
      ...(typeof help === 'string' && { help }),
      ...(typeof file === 'string' && { file }),
      ...(typeof line === 'number' && { line }),
    }
  })
}

/** Runs a user's code, and turns its crash into a problem that says who failed at what. */
export async function attempt<T>(who: string, doing: string, work: () => T): Promise<Awaited<T>> {
  try {
    return await work()
  } catch (thrown) {
    // A plugin's copy of ProblemError is not ours.
    if (isObject(thrown) && Array.isArray(thrown.problems) && thrown.problems.length > 0) {
      throw new ProblemError(...problemsFrom(thrown.problems))
    }
    const stack = process.env.NEXTCUT_DEBUG && thrown instanceof Error ? thrown.stack : undefined
    const [said] = (isObject(thrown) && typeof thrown.message === 'string' ? thrown.message : messageOf(thrown)).split(
      /\n(?:Require stack:| {4}at )/,
    )
    const help = 'Mend it, or remove its section. NEXTCUT_DEBUG=1 shows where it failed.'
    throw new ProblemError(error('plugin-failed', `${who} failed ${doing}: ${stack ?? said ?? ''}`, help))
  }
}
