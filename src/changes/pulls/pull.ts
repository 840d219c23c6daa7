/** A pull request, as the forge has it now. */
export interface KnownPull {
  number: number
  title: string
  body: string
  /** Someone who may not write to the repository has edited the body since the merge. */
  isBodyUnreviewed: boolean
  /** A bot's ends in `[bot]`. Absent where the account is gone. */
  author?: string
  labels: readonly string[]
  /** In ISO 8601. Absent until it is merged. */
  mergedAt?: string
}

/** What git shows is no more than a number and a title. */
export type Pull = Pick<KnownPull, 'number' | 'title'> & Partial<KnownPull>

/** A commit, with the pull request that its message names. The `sha` of one that is only proposed is empty. */
export interface Lead {
  sha: string
  number?: number
  /** What the message calls it. */
  title?: string
}

/** All that nextcut asks a forge about pull requests. */
export interface PullFinder {
  /** The pull requests that brought some commits, in their order. */
  pullsOf(leads: readonly Lead[]): Promise<(KnownPull | undefined)[]>
  /** The numbers of those that are the first of their author's to be merged. */
  firstOfTheirAuthors(pulls: readonly Pull[]): Promise<Set<number>>
  /** The repository's own issues that these have closed. */
  issuesClosedBy(pulls: readonly KnownPull[]): Promise<number[]>
}
