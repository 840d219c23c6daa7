import { posix } from 'node:path'
import { isUsageError, ProblemError, type Problem } from '../common/problem.ts'
import type { Section } from '../config/assemble.ts'
import type { Outcome, Phase, PhaseFunctions, Phases } from '../api/plugin.ts'

/** In other phases a problem is most often the same for every package, and is shown once. */
const OF_ONE_PACKAGE: readonly Phase[] = ['pending', 'version', 'notes', 'edit']

/** Runs a project's plugins, a phase at a time, and gathers their problems. */
export class Plugins {
  private readonly sections: readonly Section[]
  private readonly folder: string
  private readonly problems: Problem[]
  private readonly packageName?: string

  /** `packageName` is given for one of a monorepo's packages. */
  constructor(sections: readonly Section[], folder: string, problems: Problem[], packageName?: string) {
    this.packageName = packageName
    this.sections = sections
    this.folder = folder
    this.problems = problems
  }

  /** Only the sections of these names, if any are given. */
  named(names: readonly string[] | undefined): Plugins {
    return new Plugins(
      this.sections.filter(({ name }) => names?.includes(name) ?? true),
      this.folder,
      this.problems,
      this.packageName,
    )
  }

  reportingTo(problems: Problem[]): Plugins {
    return new Plugins(this.sections, this.folder, problems, this.packageName)
  }

  has(phase: Phase): boolean {
    return this.sections.some(({ plugin }) => plugin[phase])
  }

  /** Yields each plugin's outcome in config order. One that fails does not stop the rest, so all problems show at once. */
  async *each<P extends Phase>(phase: P, context: Phases[P][0]): AsyncGenerator<Outcome<P> & { section: Section }> {
    const owner = OF_ONE_PACKAGE.includes(phase) ? this.packageName : undefined
    for (const section of this.sections) {
      const functions: PhaseFunctions<Section['settings']> = section.plugin
      try {
        const outcome = await functions[phase]?.(context, section.settings, section)
        this.report(attributed(outcome?.problems ?? [], owner), section)
        if (outcome) yield Object.assign({ section }, outcome)
      } catch (thrown) {
        if (!(thrown instanceof ProblemError)) throw thrown
        this.report(attributed(thrown.problems, owner), section)
      }
    }
  }

  async all<P extends Phase>(phase: P, context: Phases[P][0]): Promise<(Outcome<P> & { section: Section })[]> {
    const outcomes = []
    for await (const outcome of this.each(phase, context)) outcomes.push(outcome)
    return outcomes
  }

  async first<P extends Phase>(phase: P, context: Phases[P][0]): Promise<Outcome<P> | undefined> {
    for await (const outcome of this.each(phase, context)) return outcome
    return undefined
  }

  /** Every plugin's answer, each over those before it. Undefined where none answers. */
  async merged<P extends Phase>(phase: P, context: Phases[P][0]): Promise<Phases[P][1] | undefined> {
    const outcomes = await this.all(phase, context)
    return outcomes.length > 0 ? overlaid(outcomes) : undefined
  }

  /** Asks in reverse order, so that a section which the user added wins over @Auto's members. */
  last<P extends Phase>(phase: P, context: Phases[P][0]): Promise<Outcome<P> | undefined> {
    return new Plugins(this.sections.toReversed(), this.folder, this.problems, this.packageName).first(phase, context)
  }

  private report(problems: readonly Problem[], section: Section): void {
    for (const problem of problems) {
      // A section's places are already relative to the repository's root.
      const isInConfig = [section, ...section.entries].some(({ place }) => place.file && place.file === problem.file)
      if (isInConfig) this.problems.push(problem)
      else if (problem.file !== undefined)
        this.problems.push({ ...problem, file: posix.join(this.folder, problem.file) })
      else
        this.problems.push(
          isUsageError(problem) || problem.code === 'plugin-failed' ? { ...problem, ...section.place } : problem,
        )
    }
  }
}

/** Says which package each problem is about, where no file shows it. */
export function attributed(problems: readonly Problem[], name: string | undefined): Problem[] {
  return problems.map((problem) =>
    name === undefined || problem.file ? problem : { ...problem, message: `${name}: ${problem.message}` },
  )
}

/** A field that is undefined overrides nothing. */
export function overlaid<T extends object>(layers: readonly T[]): T {
  return Object.fromEntries(
    layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined),
  ) as T
}
