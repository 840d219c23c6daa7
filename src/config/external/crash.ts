import { error, messageOf, ProblemError } from '../../common/problem.ts'
import { unlessStuck } from '../../common/stuck.ts'
import { isObject, problemsFrom } from '../../api/answer.ts'

/** Runs a user's code, and turns its crash into a problem that says who failed at what. */
export async function attempt<T>(who: string, doing: string, work: () => T): Promise<Awaited<T>> {
  try {
    return await unlessStuck(work())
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
