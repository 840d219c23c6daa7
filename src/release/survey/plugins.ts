import { posix } from 'node:path'
import type { Outcome, Phase, PhaseFunctions, Phases } from '../../api/plugin.ts'
import { isUsageError, ProblemError, type Problem, type Problems } from '../../common/problem.ts'
import type { Section } from '../../config/assemble.ts'

/** In other phases a problem is most often the same for every package, and is shown once. */
const OF_ONE_PACKAGE: readonly Phase[] = ['pending', 'notes', 'edit']

export type Answer<P extends Phase> = Outcome<P> & { section: Section }

/** Runs a project's plugins, a phase at a time. */
export class Plugins {
  readonly sections: readonly Section[]
  private readonly folder: string
  private readonly packageName?: string

  /** `packageName` is given where there are other packages. */
  constructor(sections: readonly Section[], folder: string, packageName?: string) {
    this.sections = sections
    this.folder = folder
    this.packageName = packageName
  }

  only(isWanted: (section: Section) => boolean): Plugins {
    return new Plugins(this.sections.filter(isWanted), this.folder, this.packageName)
  }

  reversed(): Plugins {
    return new Plugins(this.sections.toReversed(), this.folder, this.packageName)
  }

  has(phase: Phase): boolean {
    return this.sections.some(({ plugin }) => plugin[phase])
  }

  /** Yields each plugin's answer in config order. One that fails does not stop the rest, so all problems show at once. */
  async *each<P extends Phase>(phase: P, context: Phases[P][0], problems: Problems): AsyncGenerator<Answer<P>> {
    const owner = OF_ONE_PACKAGE.includes(phase) ? this.packageName : undefined
    for (const section of this.sections) {
      const functions: PhaseFunctions<Section['settings']> = section.plugin
      const report = (found: readonly Problem[]) =>
        problems.add(...attributed(found, owner).map((problem) => this.placed(problem, section)))
      try {
        const outcome = await functions[phase]?.(context, section.settings, section)
        report(outcome?.problems ?? [])
        if (outcome) yield Object.assign({ section }, outcome)
      } catch (thrown) {
        if (!(thrown instanceof ProblemError)) throw thrown
        report(thrown.problems)
      }
    }
  }

  async all<P extends Phase>(phase: P, context: Phases[P][0], problems: Problems): Promise<Answer<P>[]> {
    const answers = []
    for await (const answer of this.each(phase, context, problems)) answers.push(answer)
    return answers
  }

  async first<P extends Phase>(phase: P, context: Phases[P][0], problems: Problems): Promise<Answer<P> | undefined> {
    for await (const answer of this.each(phase, context, problems)) return answer
    return undefined
  }

  /** Every plugin's answer, each over those before it. Undefined where none answers. */
  async merged<P extends Phase>(phase: P, context: Phases[P][0], problems: Problems) {
    const answers = await this.all(phase, context, problems)
    return answers.length > 0 ? overlaid<Phases[P][1]>(answers) : undefined
  }

  private placed(problem: Problem, section: Section): Problem {
    // A section's places are already relative to the repository's root.
    if ([section, ...section.entries].some(({ place }) => place.file && place.file === problem.file)) return problem
    if (problem.file !== undefined) return { ...problem, file: posix.join(this.folder, problem.file) }
    return isUsageError(problem) || problem.code === 'plugin-failed' ? { ...problem, ...section.place } : problem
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
