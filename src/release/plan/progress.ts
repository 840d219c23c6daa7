import type { PublishContext } from '../../api/steps.ts'
import { Marks } from '../state/marks.ts'
import type { Plan, Release } from './plan.ts'
import type { Publisher } from './publishing.ts'

/** `in-doubt`: it began, and nothing can tell whether it took effect. `unknown`: it cannot be asked just now. */
type State = 'done' | 'missing' | 'in-doubt' | 'unknown'

/** Asks how far the publishers of a pushed release have got. It changes nothing. */
export class Progress {
  /** Absent under a config that pushes no tag. */
  readonly marks?: Marks
  /** The release's page, once a publisher has told it. */
  url?: string
  private readonly plan: Plan
  private readonly release: Release
  private readonly context: PublishContext

  constructor(plan: Plan, release: Release, context: PublishContext) {
    const { remote } = plan.repository
    const { plugins } = release.package
    this.plan = plan
    this.release = release
    this.context = context
    this.url = release.url
    if (remote && plugins.has('push') && plugins.has('tag'))
      this.marks = new Marks(remote, release.context.tag, context.commit)
  }

  async stateOf({ id, step }: Publisher): Promise<State> {
    if (step.runsCommands && !this.plan.repository.request.mayRunCommands) return 'unknown'
    if (step.isDone) {
      const answer = await step.isDone({ ...this.context, url: this.url })
      if (typeof answer === 'object') this.url ??= answer.url
      return answer === undefined ? 'unknown' : answer ? 'done' : 'missing'
    }
    if (!this.marks) return 'unknown'
    const stage = await this.marks.stageOf(id)
    if (stage === 'done') return 'done'
    return stage === 'begun' && !step.isRepeatable ? 'in-doubt' : 'missing'
  }

  /** One that cannot be asked is due where the user asked to resume, or where publishing stopped before it. */
  async ask(): Promise<{ due: Publisher[]; unknown: Publisher[] }> {
    const { publishers } = this.release.publishing
    const states = await Promise.all(publishers.map((publisher) => this.stateOf(publisher)))
    const first = states.findIndex(
      (state) => state !== 'done' && (state !== 'unknown' || this.plan.resumed === 'asked'),
    )
    const due = first === -1 ? [] : publishers.filter((_, at) => at >= first && states[at] !== 'done')
    return { due, unknown: publishers.filter((each, at) => states[at] === 'unknown' && !due.includes(each)) }
  }
}
