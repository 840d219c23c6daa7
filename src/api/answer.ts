import { ProblemError, type Problem } from '../common/problem.ts'
import type { Phase } from './plugin.ts'

// What a user's plugin or hook returns is checked and completed before the release relies on it.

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

/** The field that a bare string stands for, whether an answer must have it, and what stands in for the rest. */
const OUTCOMES: Partial<Record<Phase, { text?: string; isNeeded?: boolean; defaults?: Loose }>> = {
  describe: { text: 'name' },
  pending: { text: 'notes', defaults: { hasMarker: false, notes: '', hints: [] } },
  version: { text: 'version', isNeeded: true, defaults: { reasons: [] } },
  notes: { text: 'notes' },
  edit: { defaults: { edits: [] } },
  confirm: { text: 'question' },
  commit: { text: 'message' },
  tag: { text: 'message' },
  followUp: { text: 'message', isNeeded: true, defaults: { edits: [] } },
}

const LISTS = 'edits hints changes reasons add remove rename encodings prerequisites notRequired writeBack uses'.split(
  ' ',
)

/** The field that a phase's answer is, where that is a bare string. */
export function textFieldOf(phase: Phase): string | undefined {
  return OUTCOMES[phase]?.text
}

/** Throws an Error that says what is wrong with the answer. */
export function checkedAnswer(phase: Phase, given: unknown): (Loose & { problems: Problem[] }) | undefined {
  const { text, isNeeded, defaults } = OUTCOMES[phase] ?? {}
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
  const requireEach = (list: string, isSound: (item: Loose) => boolean, demand: string) => {
    if (!((outcome[list] ?? []) as unknown[]).every((item) => isObject(item) && isSound(item))) throw new Error(demand)
  }
  // The build takes a file out with `remove`.
  const mayDelete = phase === 'notes' || phase === 'edit' || phase === 'followUp'
  const isEdit = (edit: Loose) => isText(edit.path) && (isText(edit.text) || (mayDelete && edit.text === null))
  requireEach('edits', isEdit, 'each edit must be { path, text }.')
  requireEach('add', isNewFile, 'each added file must be { path, text }, { path, source } or { path, make }.')
  requireEach('hints', ({ bump }) => isBump(bump), 'each hint must be { bump, reason }, with major, minor or patch.')
  requireEach('changes', isChange, 'each change must be { subject, bump, file }, with major, minor or patch.')
  if (phase === 'tag' && !((outcome.uses ?? []) as unknown[]).every(isText)) throw new Error('uses must list names.')
  const notText = ['version', 'channel', 'heldBack'].find((key) => key in outcome && !isText(outcome[key]))
  if (phase === 'pending' && notText) throw new Error(`${notText} must be text.`)
  if ('run' in outcome) throw new Error('a step must be returned as { step: { title, run } }.')
  return { ...outcome, problems }
}

const isText = (value: unknown) => typeof value === 'string'

const isBump = (value: unknown) => value === 'major' || value === 'minor' || value === 'patch'

function isChange({ subject, bump = 'patch', file = '' }: Loose): boolean {
  return isText(subject) && isBump(bump) && isText(file)
}

function isNewFile(file: Loose): boolean {
  return isText(file.path) && (isText(file.text ?? file.source) || typeof file.make === 'function')
}
