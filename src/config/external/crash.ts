import { fail, messageOf, ProblemError } from '../../common/problem.ts'
import { unlessStuck } from '../../common/stuck.ts'
import { isObject, problemsFrom } from '../../api/answer.ts'

/** Runs a user's code, and turns its crash into a problem that says who failed at what. */
export async function attempt<T>(who: string, doing: string, work: () => T): Promise<Awaited<T>> {
  try {
    return await unlessStuck(work())
  } catch (thrown) {
    // A plugin may throw the ProblemError of another copy of nextcut, which `instanceof` would miss.
    if (isObject(thrown) && Array.isArray(thrown.problems) && thrown.problems.length > 0) {
      throw new ProblemError(...problemsFrom(thrown.problems))
    }
    const stack = process.env.NEXTCUT_DEBUG && thrown instanceof Error ? thrown.stack : undefined
    const message = isObject(thrown) && typeof thrown.message === 'string' ? thrown.message : messageOf(thrown)
    const [said = ''] = message.split(/\n(?:Require stack:| {4}at )/)
    const help = 'Mend it, or remove its section. NEXTCUT_DEBUG=1 shows where it failed.'
    fail('plugin-failed', `${who} failed ${doing}: ${stack ?? said}`, help)
  }
}
