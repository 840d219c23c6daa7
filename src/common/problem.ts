/** Something the user should know. An `error` refuses the release. */
export interface Problem {
  level: 'error' | 'warning' | 'notice'
  /** Stable and kebab-case; each is listed in docs/problems.md. */
  code: string
  /** What is wrong. */
  message: string
  /** How to mend it. */
  help?: string
  /** Relative to the repository's root. */
  file?: string
  line?: number
}

/**
 * Where a run's problems go, each once. Code that can go on adds its problem here, so that all show at once. Code that
 * cannot throws a ProblemError, and whoever catches that adds it here.
 */
export class Problems {
  private readonly byText = new Map<string, Problem>()
  private readonly signal?: AbortSignal

  /** Once `signal` has stopped the run, that is the cause of whatever is thrown. */
  constructor(signal?: AbortSignal) {
    this.signal = signal
  }

  get all(): Problem[] {
    return [...this.byText.values()]
  }

  get hasError(): boolean {
    return this.all.some(isError)
  }

  add(...problems: Problem[]): void {
    for (const problem of problems) this.byText.set(JSON.stringify(problem), problem)
  }

  readonly addThrown = (thrown: unknown): undefined => {
    if (this.signal?.aborted) this.add(error('interrupted', 'The run was stopped.', 'Run again when you are ready.'))
    else this.add(...problemsOf(thrown))
  }
}

export type Place = Pick<Problem, 'file' | 'line'>

export function error(code: string, message: string, help: string, place?: Place): Problem {
  return { level: 'error', code, message, help, ...place }
}

export function warning(code: string, message: string, help?: string, place?: Place): Problem {
  return { level: 'warning', code, message, ...(help && { help }), ...place }
}

export function notice(code: string, message: string, help?: string, place?: Place): Problem {
  return { level: 'notice', code, message, ...(help && { help }), ...place }
}

/** Carries problems out of code that cannot go on. */
export class ProblemError extends Error {
  readonly problems: Problem[]

  constructor(...problems: Problem[]) {
    super(problems.map((problem) => problem.message).join('\n'))
    this.problems = problems
  }
}

export function fail(code: string, message: string, help: string, place?: Place): never {
  throw new ProblemError(error(code, message, help, place))
}

export function isError(problem: Problem): boolean {
  return problem.level === 'error'
}

/** For a failure that need not stop the run. */
export function asWarning(problem: Problem): Problem {
  return isError(problem) ? { ...problem, level: 'warning' } : problem
}

/** Bad usage and bad config have an exit code of their own. */
export function isUsageError(problem: Problem): boolean {
  return isError(problem) && (problem.code === 'bad-option' || problem.code.startsWith('config-'))
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}

/** Turns anything thrown into problems, so that users never get a stack trace. */
export function problemsOf(thrown: unknown): Problem[] {
  if (thrown instanceof ProblemError) return thrown.problems
  const { code, syscall } = (thrown ?? {}) as NodeJS.ErrnoException
  if (syscall && (code === 'ENOSPC' || code === 'EDQUOT'))
    return [error('disk-full', `The disk is full: ${messageOf(thrown)}`, 'Free some space, then run again.')]
  if (syscall && (code === 'EACCES' || code === 'EPERM' || code === 'EROFS')) {
    const help = 'Give this user the right to read and write it, then run again.'
    return [error('access-denied', `The system refused access to a file: ${messageOf(thrown)}`, help)]
  }
  const detail = process.env.NEXTCUT_DEBUG && thrown instanceof Error ? thrown.stack : undefined
  const help = 'If the cause is not plain, run again with NEXTCUT_DEBUG=1 and report the output as a bug.'
  return [error('unexpected', detail ?? messageOf(thrown), help)]
}
