import { ProblemError } from '../../common/problem.ts'
import { pushProblem } from '../../git/push.ts'
import type { Remote } from '../../git/remote.ts'

type Stage = 'begun' | 'done'

/** Remembers on the remote how far a step got, for a step that cannot ask its own service. */
export class Marks {
  private readonly remote: Remote
  private readonly prefix: string
  private readonly commit: string
  private known?: Promise<Set<string>>

  constructor(remote: Remote, tag: string, commit: string) {
    this.remote = remote
    this.prefix = `refs/nextcut/${tag}/`
    this.commit = commit
  }

  async stageOf(step: string): Promise<Stage | undefined> {
    const refs = await (this.known ??= this.remote.refsUnder(this.prefix))
    return (['done', 'begun'] as const).find((stage) => refs.has(this.refOf(step, stage)))
  }

  /** Resolves to false where the mark was there already, so of several racing runs one gets true. */
  async mark(step: string, stage: Stage): Promise<boolean> {
    const ref = this.refOf(step, stage)
    const output = await this.remote.push([`${this.commit}:${ref}`], ['--no-verify'])
    this.known = undefined
    if (output.code === 0) return /^\*\t/m.test(output.stdout.toString())
    if ((await this.remote.refsUnder(this.prefix)).has(ref)) return false
    throw new ProblemError(pushProblem(this.remote, output))
  }

  private refOf(step: string, stage: Stage): string {
    const safe = step
      .replaceAll('::', '-')
      .replace(/[^\w-]/gu, (character) => `%${character.codePointAt(0)?.toString(16) ?? ''}`)
    return `${this.prefix}${safe}/${stage}`
  }
}
