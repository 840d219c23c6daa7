import { checkedAnswer, isObject, problemsFrom, type Loose } from '../../api/answer.ts'
import type { Phase } from '../../api/plugin.ts'
import { attempt } from './crash.ts'

type Work = (...args: unknown[]) => unknown

/** A user's function, whose crash names its plugin. */
export function guarded(who: string, doing: string, owner: Loose, key: string) {
  return (...args: unknown[]) => attempt(who, doing, () => (owner[key] as Work).apply(owner, args))
}

/** A user's phase function, whose answer is checked and completed before the release relies on it. */
export function guardedPhase(who: string, plugin: Loose, phase: Phase): Work {
  return (...args) =>
    attempt(who, `in its ${phase} phase`, async () => {
      const outcome = checkedAnswer(phase, await (plugin[phase] as Work).apply(plugin, args))
      return outcome && { ...outcome, step: outcome.step ? guardedStep(who, outcome.step) : undefined }
    })
}

export function guardedFinder(who: string, plugin: Loose) {
  return (...args: unknown[]) =>
    attempt(who, 'to find files', async () => {
      const paths = await (plugin.finder as Work).apply(plugin, args)
      if (Array.isArray(paths) && paths.every((path) => typeof path === 'string')) return paths
      throw new Error('finder must return a list of paths.')
    })
}

function guardedStep(who: string, step: unknown): Loose {
  if (!isObject(step) || typeof step.run !== 'function') throw new Error('its step must be { title, run }.')
  const title = typeof step.title === 'string' ? step.title : `Run ${who}`
  const doing = `at "${title}"`
  const { access, isDone } = step
  const verify = isObject(access) && guarded(who, doing, access, 'verify')
  return {
    ...step,
    title,
    run: guarded(who, doing, step, 'run'),
    prepare: step.prepare === undefined ? undefined : guardedStep(who, step.prepare),
    isDone: isDone === undefined ? undefined : guarded(who, doing, step, 'isDone'),
    access: verify
      ? { subject: who, ...access, verify: (context: unknown) => verify(context).then(problemsFrom) }
      : undefined,
  }
}
