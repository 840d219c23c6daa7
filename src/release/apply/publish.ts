import { error, isError, problemsOf, ProblemError, type Problem } from '../../common/problem.ts'
import type { PublishContext, Published } from '../../api/steps.ts'
import type { Project } from '../project.ts'
import type { Publisher, Publishing } from '../publishing.ts'
import { Marks } from './marks.ts'
import { publishContext, type Pushed } from './publish-context.ts'

/** `in-doubt`: it began, and nothing can tell whether it took effect. `unknown`: it cannot be asked just now. */
export type StepState = 'done' | 'missing' | 'in-doubt' | 'unknown'

/** Carries a pushed release forward, a step at a time. */
export class Publication {
  readonly publishing: Publishing
  /** The release's page, once a step has told it. */
  url?: string
  private readonly project: Project
  private readonly base: PublishContext
  private readonly marks?: Marks

  constructor(project: Project, publishing: Publishing, pushed: Pushed) {
    const { remote, plugins } = project
    this.project = project
    this.publishing = publishing
    this.base = publishContext(project, publishing.context, pushed)
    if (remote && plugins.has('push') && plugins.has('tag'))
      this.marks = new Marks(remote, publishing.context.tag, pushed.commit)
  }

  async stateOf({ name, step }: Publisher): Promise<StepState> {
    if (step.isDone) {
      const answer = await step.isDone(this.context)
      if (typeof answer === 'object') this.learn(answer)
      return answer === undefined ? 'unknown' : answer ? 'done' : 'missing'
    }
    if (!this.marks) return 'unknown'
    const stage = await this.marks.stageOf(name)
    if (stage === 'done') return 'done'
    return stage === 'begun' && !step.isRepeatable ? 'in-doubt' : 'missing'
  }

  /** Runs `publishers` in order and stops at the first that fails. */
  async publish(publishers: readonly Publisher[]): Promise<void> {
    for (const publisher of publishers) {
      this.base.signal?.throwIfAborted()
      this.base.progress(publisher.step.title)
      await (publisher.step.isDone ? this.runAskable(publisher) : this.runMarked(publisher))
    }
  }

  async announce(): Promise<void> {
    for (const announcement of this.publishing.announcements) {
      this.base.progress(announcement.title)
      try {
        await announcement.run(this.context)
      } catch (thrown) {
        this.warnOf(thrown)
      }
    }
  }

  private get context(): PublishContext {
    return { ...this.base, url: this.url }
  }

  private async runAskable(publisher: Publisher): Promise<void> {
    try {
      this.learn(await publisher.step.run(this.context))
    } catch (thrown) {
      // The answer may have been lost, or another run may have got there first.
      if (this.base.signal?.aborted || (await this.stateOf(publisher).catch(() => 'unknown')) !== 'done') throw thrown
      this.warnOf(thrown, `It took effect all the same: ${publisher.step.title}.`)
    }
  }

  private async runMarked(publisher: Publisher): Promise<void> {
    const { name, step } = publisher
    const isFirst = (await this.marks?.mark(name, 'begun')) ?? true
    if (!isFirst && !step.isRepeatable && this.base.resumed !== 'asked') {
      if ((await this.stateOf(publisher)) === 'done') return
      throw new ProblemError(inDoubt(publisher, this.publishing.context.tag))
    }
    try {
      this.learn(await step.run(this.context))
    } catch (thrown) {
      if (step.isRepeatable) throw thrown
      throw new ProblemError(...problemsOf(thrown), inDoubt(publisher, this.publishing.context.tag))
    }
    const mark = () => this.marks?.mark(name, 'done')
    await mark()
      ?.catch(mark)
      .catch((thrown: unknown) => this.warnOf(thrown, `${name} is done, but a later run will not be able to tell.`))
  }

  private learn(published: Published | undefined): void {
    this.url ??= published?.url
  }

  private warnOf(thrown: unknown, help?: string): void {
    const softened = (problem: Problem): Problem =>
      isError(problem) ? { ...problem, level: 'warning', help: help ?? problem.help } : problem
    this.project.problems.push(...problemsOf(thrown).map(softened))
  }
}

export function inDoubt({ name }: Publisher, tag: string): Problem {
  return error(
    'step-in-doubt',
    `${name} began for ${tag} and did not end, and it cannot tell whether it took effect.`,
    `It is repeated only when you ask: run nextcut resume ${tag}, or set the resume input to ${tag}.`,
  )
}
