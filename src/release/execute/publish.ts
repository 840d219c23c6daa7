import type { Asset, PublishContext } from '../../api/steps.ts'
import { asWarning, error, problemsOf, ProblemError, type Problem } from '../../common/problem.ts'
import { pushProblem } from '../../git/push.ts'
import type { Tag } from '../../git/refs.ts'
import type { Release } from '../plan/plan.ts'
import { Progress } from '../plan/progress.ts'
import type { Publisher } from '../plan/publishing.ts'
import { askingContext, stepContext } from '../plan/step-context.ts'
import type { Execution } from './execution.ts'

/** Carries a pushed release forward, a publisher at a time. */
export class Publication {
  private readonly execution: Execution
  private readonly release: Release
  private readonly base: PublishContext
  private readonly progress: Progress

  constructor(execution: Execution, release: Release, commit: string, assets: ReadonlyMap<Release, readonly Asset[]>) {
    const { plan, problems, since } = execution
    const step = stepContext(plan, release.context, problems, since)
    const asking = askingContext(plan, release.context, step, { commit, assets: assets.get(release) ?? [] })
    this.execution = execution
    this.release = release
    this.base = { ...asking, ...tagMoving(execution, commit) }
    this.progress = new Progress(plan, release, this.base)
  }

  get url(): string | undefined {
    return this.progress.url
  }

  /** Stops at the first publisher that fails. */
  async run(mayAnnounce: boolean): Promise<void> {
    const { plan } = this.execution
    // The plan's answers came before the released files were in the work tree.
    const isStale = plan.resumed && (plan.repository.isElsewhere || plan.steps.length + plan.writes.length > 0)
    const wasDue = plan.releases.some(({ due }) => due.length > 0)
    const { due } = isStale && wasDue ? await this.progress.ask() : this.release
    for (const publisher of due) {
      this.base.signal?.throwIfAborted()
      this.base.progress(publisher.step.title)
      await (publisher.step.isDone ? this.runAskable(publisher) : this.runMarked(publisher))
    }
    if (!mayAnnounce || (plan.resumed && due.length === 0)) return
    for (const announcement of this.release.publishing.announcements) {
      this.base.progress(announcement.title)
      try {
        await announcement.run({ ...this.base, url: this.url })
      } catch (thrown) {
        this.warnOf(thrown)
      }
    }
  }

  private async runStep({ step }: Publisher): Promise<void> {
    const published = await step.run({ ...this.base, url: this.url })
    this.progress.url ??= published?.url
  }

  private async runAskable(publisher: Publisher): Promise<void> {
    try {
      await this.runStep(publisher)
    } catch (thrown) {
      // The answer may have been lost, or another run may have got there first.
      if (this.base.signal?.aborted || (await this.progress.stateOf(publisher).catch(() => 'unknown')) !== 'done')
        throw thrown
      this.warnOf(thrown, `It took effect all the same: ${publisher.step.title}.`)
    }
  }

  private async runMarked(publisher: Publisher): Promise<void> {
    const { id, name, step } = publisher
    const { marks } = this.progress
    const isFirst = (await marks?.mark(id, 'begun')) ?? true
    if (!isFirst && !step.isRepeatable && this.base.resumed !== 'asked') {
      if ((await this.progress.stateOf(publisher)) === 'done') return
      throw new ProblemError(inDoubt(name, this.release.context.tag))
    }
    try {
      await this.runStep(publisher)
    } catch (thrown) {
      if (step.isRepeatable) throw thrown
      throw new ProblemError(...problemsOf(thrown), inDoubt(name, this.release.context.tag))
    }
    const mark = () => marks?.mark(id, 'done')
    await mark()
      ?.catch(mark)
      .catch((thrown: unknown) => this.warnOf(thrown, `${name} is done, but a later run will not be able to tell.`))
  }

  private warnOf(thrown: unknown, help?: string): void {
    this.execution.problems.add(...problemsOf(thrown).map((each) => asWarning({ ...each, help: help ?? each.help })))
  }
}

/** A tag is moved only from where `remoteTags` last saw it. */
function tagMoving({ plan }: Execution, commit: string): Pick<PublishContext, 'remoteTags' | 'moveTags'> {
  const { remote, checkout } = plan.repository
  let seen = new Map<string, Tag>()
  return {
    async remoteTags() {
      seen = (await remote?.refs())?.tags ?? seen
      return new Map([...seen.values()].map((tag) => [tag.name, tag.commit]))
    },
    async moveTags(names) {
      if (!remote) return
      const leases = names.map((name) => `--force-with-lease=refs/tags/${name}:${seen.get(name)?.id ?? ''}`)
      const refspecs = names.map((name) => `${commit}:refs/tags/${name}`)
      const output = await remote.push(refspecs, leases)
      if (output.code !== 0) throw new ProblemError(pushProblem(remote, output))
      // A clone whose own copy is behind would refuse its next `git fetch --tags`.
      const input = names.map((name) => `update refs/tags/${name} ${commit}\n`).join('')
      await checkout.git.attempt(['update-ref', '--stdin'], { input })
    },
  }
}

function inDoubt(name: string, tag: string): Problem {
  const message = `${name} began for ${tag} and did not end, and it cannot tell whether it took effect.`
  const help = `It is repeated only when you ask: run nextcut resume ${tag}, or set the resume input to ${tag}.`
  return error('step-in-doubt', message, help)
}
