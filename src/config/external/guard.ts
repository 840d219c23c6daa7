import { ProblemError } from '../../common/problem.ts'
import type { Phase } from '../../model/plugin.ts'
import { attempt, isObject, problemsFrom, type Loose } from './crash.ts'

type Work = (...args: unknown[]) => unknown

/** The field that a bare string stands for, whether an answer must have it, and what stands in for the rest. */
const OUTCOMES: Partial<Record<Phase, { text?: string; isNeeded?: boolean; defaults?: Loose }>> = {
  pending: { defaults: { hasMarker: false, notes: '', hints: [] } },
  version: { text: 'version', isNeeded: true, defaults: { reasons: [] } },
  notes: { text: 'notes' },
  edit: { defaults: { edits: [] } },
  confirm: { text: 'question' },
  commit: { text: 'message' },
  tag: { text: 'message' },
  followUp: { text: 'message', isNeeded: true, defaults: { edits: [] } },
}

const LISTS = 'edits hints reasons add remove rename encodings prerequisites notRequired writeBack'.split(' ')

/** A user's function, whose crash names its plugin. */
export function guarded(who: string, doing: string, owner: Loose, key: string) {
  return (...args: unknown[]) => attempt(who, doing, () => (owner[key] as Work).apply(owner, args))
}

/** A user's phase function, whose answer is checked and completed before the release relies on it. */
export function guardedPhase(who: string, plugin: Loose, phase: Phase): Work {
  const { text, isNeeded, defaults } = OUTCOMES[phase] ?? {}
  return (...args) =>
    attempt(who, `in its ${phase} phase`, async () => {
      const given = await (plugin[phase] as Work).apply(plugin, args)
      if (given === undefined || given === null) return undefined
      const answer = typeof given === 'string' && text ? { [text]: given } : given
      if (!isObject(answer)) throw new Error('it must return an object or nothing.')
      const problems = problemsFrom(answer.problems)
      if (text && typeof answer[text] !== 'string' && (isNeeded || answer[text] !== undefined)) {
        if (problems.length > 0) throw new ProblemError(...problems)
        throw new Error(`it must return { ${text} } as text, or nothing.`)
      }
      const outcome = {
        ...defaults,
        ...Object.fromEntries(Object.entries(answer).filter(([, value]) => value !== undefined)),
      }
      const notList = LISTS.find((key) => key in outcome && !Array.isArray(outcome[key]))
      if (notList) throw new Error(`${notList} must be a list.`)
      if (Array.isArray(outcome.edits) && !outcome.edits.every(isEdit))
        throw new Error('each edit must be { path, text }.')
      if (Array.isArray(outcome.add) && !outcome.add.every(isNewFile))
        throw new Error('each added file must be { path, text }, { path, source } or { path, make }.')
      if ('run' in outcome) throw new Error('a step must be returned as { step: { title, run } }.')
      return { ...outcome, problems, step: outcome.step ? guardedStep(who, outcome.step) : undefined }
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

function isEdit(edit: unknown): boolean {
  return isObject(edit) && typeof edit.path === 'string' && typeof edit.text === 'string'
}

function isNewFile(file: unknown): boolean {
  if (!isObject(file) || typeof file.path !== 'string') return false
  return typeof (file.text ?? file.source) === 'string' || typeof file.make === 'function'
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
