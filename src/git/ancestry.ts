import type { LoggedCommit } from './log.ts'

/** Answers many questions of ancestry about one list of commits, by number rather than by id. */
export class Ancestry {
  private readonly positions: Map<string, number>
  /** -1 for a parent that is not listed. */
  private readonly firstParents: Int32Array
  private readonly mergedParents: (number[] | undefined)[]

  constructor(commits: readonly Pick<LoggedCommit, 'sha' | 'parents'>[]) {
    this.positions = new Map(commits.map(({ sha }, position) => [sha, position]))
    this.firstParents = Int32Array.from(commits, ({ parents }) => this.positionOf(parents[0]))
    this.mergedParents = commits.map(({ parents }) =>
      parents.length > 1 ? parents.slice(1).map((sha) => this.positionOf(sha)) : undefined,
    )
  }

  /** Tells whether a listed commit is `start` or an ancestor of it. */
  reachedFrom(start: string | undefined, { firstParentsOnly = false } = {}): (sha: string) => boolean {
    const isReached = this.walk(start, firstParentsOnly)
    return (sha) => isReached[this.positionOf(sha)] === 1
  }

  /** Makes a counter of those of `commits` that a commit does not reach. */
  counterOf(commits: readonly { sha: string }[]): (start: string | undefined) => number {
    const positions = Int32Array.from(commits, ({ sha }) => this.positionOf(sha))
    return (start) => {
      const isReached = this.walk(start, false)
      let unreached = positions.length
      for (let at = 0; at < positions.length; at++) unreached -= isReached[positions[at] ?? -1] ?? 0
      return unreached
    }
  }

  private positionOf(sha: string | undefined): number {
    return this.positions.get(sha ?? '') ?? -1
  }

  private walk(start: string | undefined, firstParentsOnly: boolean): Uint8Array {
    const isReached = new Uint8Array(this.firstParents.length)
    const waiting = [this.positionOf(start)]
    for (let tip; (tip = waiting.pop()) !== undefined;) {
      for (let at = tip; at !== -1 && !isReached[at]; at = this.firstParents[at] ?? -1) {
        isReached[at] = 1
        const merged = this.mergedParents[at]
        if (merged && !firstParentsOnly) waiting.push(...merged)
      }
    }
    return isReached
  }
}
