import type { LoggedCommit } from './log.ts'

/** Answers many questions of ancestry about one list of commits, by number rather than by id. */
export class Ancestry {
  private readonly positions: Map<string, number>
  private readonly parents: number[][]

  constructor(commits: readonly Pick<LoggedCommit, 'sha' | 'parents'>[]) {
    this.positions = new Map(commits.map(({ sha }, position) => [sha, position]))
    this.parents = commits.map(({ parents }) => parents.map((sha) => this.positions.get(sha) ?? -1))
  }

  /** Tells whether a listed commit is `start` or an ancestor of it. */
  reachedFrom(start: string | undefined, { firstParentsOnly = false } = {}): (sha: string) => boolean {
    const isReached = new Uint8Array(this.parents.length)
    const waiting = [this.positions.get(start ?? '') ?? -1]
    for (let position; (position = waiting.pop()) !== undefined;) {
      if (position === -1 || isReached[position]) continue
      isReached[position] = 1
      const parents = this.parents[position] ?? []
      waiting.push(...(firstParentsOnly ? parents.slice(0, 1) : parents))
    }
    return (sha) => isReached[this.positions.get(sha) ?? -1] === 1
  }
}
