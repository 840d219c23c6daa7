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
    const isReached = this.walk(start, firstParentsOnly)
    return (sha) => isReached[this.positions.get(sha) ?? -1] === 1
  }

  /** Makes a counter of those of `commits` that a commit does not reach. */
  counterOf(commits: readonly { sha: string }[]): (start: string | undefined) => number {
    const positions = commits.map(({ sha }) => this.positions.get(sha) ?? -1)
    return (start) => {
      const isReached = this.walk(start, false)
      let unreached = 0
      for (const position of positions) if (!isReached[position]) unreached++
      return unreached
    }
  }

  private walk(start: string | undefined, firstParentsOnly: boolean): Uint8Array {
    const isReached = new Uint8Array(this.parents.length)
    const waiting = [this.positions.get(start ?? '') ?? -1]
    for (let position; (position = waiting.pop()) !== undefined;) {
      if (position === -1 || isReached[position]) continue
      isReached[position] = 1
      const parents = this.parents[position] ?? []
      for (const parent of parents) {
        waiting.push(parent)
        if (firstParentsOnly) break
      }
    }
    return isReached
  }
}
