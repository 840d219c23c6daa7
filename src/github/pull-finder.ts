import type { KnownPull, Lead, Pull, PullFinder } from '../changes/pulls/pull.ts'
import { batched, perOwner } from '../common/batch.ts'
import type { GitHubApi } from './api.ts'
import { inBatches, query } from './graphql.ts'
import { graphqlUrlOf, type GitHubRepository } from './repository.ts'

interface Connection<Node> {
  nodes: (Node | null)[] | null
}

interface PullNode {
  number: number
  title: string
  body: string
  mergedAt: string | null
  lastEditedAt: string | null
  authorAssociation: string
  author: { __typename: string; login: string } | null
  editor: { login: string } | null
  mergedBy: { login: string } | null
  mergeCommit: { oid: string; messageHeadline?: string } | null
  repository: { id: string }
  labels: Connection<{ name: string }> | null
}

interface IssueNode {
  number: number
  closed: boolean
  repository: { id: string }
}

const PULL = `fragment pull on PullRequest {
  number title body mergedAt lastEditedAt authorAssociation
  author { __typename login } editor { login } mergedBy { login } mergeCommit { oid } repository { id }
  labels(first: 100) { nodes { name } }
}`
const OF_COMMIT = '{ ... on Commit { associatedPullRequests(first: 5) { nodes { ...pull } } } }'
const CLOSED = '{ closingIssuesReferences(first: 50) { nodes { number closed repository { id } } } }'

/** What fits in GraphQL's Int. */
const HIGHEST_NUMBER = 2 ** 31 - 1

const nodesOf = <Node>(connection?: Connection<Node> | null) => (connection?.nodes ?? []).flatMap((it) => it ?? [])

/** A run has one, so that nothing is asked twice, and the questions of many packages share their queries. */
export function pullFinder(repository: GitHubRepository, connect: () => Promise<GitHubApi>): PullFinder {
  return (findersOf(repository).finder ??= newFinder(repository, connect))
}

const findersOf = perOwner<GitHubRepository, { finder?: PullFinder }>(() => ({}))

function newFinder(repository: GitHubRepository, connect: () => Promise<GitHubApi>): PullFinder {
  const { owner, repo } = repository
  const url = graphqlUrlOf(repository)
  let ownId: string | undefined
  // A fork's commits belong to its parent's pull requests too, and a pull request may close another project's issues.
  const isOwn = (node: { repository: { id: string } }) => node.repository.id === ownId

  /** Makes a reader of one of the repository's fields for each key. */
  function fields<Key, Node>(fieldFor: (key: Key) => string, fragment = '') {
    return remembered(connect, async (api, keys: readonly Key[]) => {
      const asked = keys.map((key, at) => `at${at}: ${fieldFor(key)}`).join('\n')
      const text = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { id\n${asked} } }`
      type Data = { repository: { id: string } & Record<`at${number}`, Node | null> }
      const data = await query<Data>(api, url, `${text}\n${fragment}`, { owner, repo })
      ownId = data.repository.id
      return keys.map((_, at) => data.repository[`at${at}`] ?? undefined)
    })
  }
  const bySha = fields<string, { associatedPullRequests?: Connection<PullNode> }>(
    (sha) => `object(oid: "${sha}") ${OF_COMMIT}`,
    PULL,
  )
  const byNumber = fields<number, PullNode>(
    (number) => `pullRequest(number: ${number}) { ...pull mergeCommit { messageHeadline } }`,
    PULL,
  )
  const closedBy = fields<number, { closingIssuesReferences: Connection<IssueNode> | null }>(
    (number) => `pullRequest(number: ${number}) ${CLOSED}`,
  )
  const counts = remembered(connect, async (api, searches: readonly string[]) => {
    const declared = searches.map((_, at) => `$at${at}: String!`).join(', ')
    const asked = searches.map((_, at) => `at${at}: search(query: $at${at}, type: ISSUE, first: 1) { issueCount }`)
    const variables = Object.fromEntries(searches.map((search, at) => [`at${at}`, search]))
    const text = `query(${declared}) { ${asked.join('\n')} }`
    const data = await query<Record<string, { issueCount: number }>>(api, url, text, variables)
    return searches.map((_, at) => data[`at${at}`]?.issueCount)
  })

  return {
    async pullsOf(leads) {
      const commits = await bySha(leads.flatMap(({ sha }) => sha || []))
      const linked = leads.map(({ sha, number = 0 }) => {
        const merged = nodesOf(commits.get(sha)?.associatedPullRequests).filter(({ mergedAt }) => mergedAt)
        const pull = firstToBring(sha, merged.filter(isOwn))
        const mayBeOwn = number > 0 && number <= HIGHEST_NUMBER && !merged.some((other) => other.number === number)
        return { pull, named: !pull && mayBeOwn ? number : undefined }
      })
      // GitHub links no commit that was cherry-picked, is in a merge queue, or has landed only this moment.
      const pulls = await byNumber(linked.flatMap(({ named }) => named ?? []))
      return leads.map((lead, at) => {
        const named = pulls.get(linked[at]?.named ?? 0)
        const pull = named && isCopyOf(lead, named) ? named : linked[at]?.pull
        return pull && known(pull)
      })
    },

    async firstOfTheirAuthors(pulls) {
      const earliest = new Map<string, Pull>()
      for (const pull of pulls.toSorted(byMerge).reverse())
        if (pull.author && !pull.author.endsWith('[bot]')) earliest.set(pull.author, pull)
      // Its authorAssociation stops saying so once a pull request is merged.
      const searchFor = ({ author = '', mergedAt }: Pull) =>
        `repo:${owner}/${repo} is:pr is:merged author:${author}${mergedAt ? ` merged:<${mergedAt}` : ''}`
      const before = await counts([...earliest.values()].map(searchFor))
      return new Set([...earliest.values()].filter((it) => before.get(searchFor(it)) === 0).map(({ number }) => number))
    },

    async issuesClosedBy(pulls) {
      const answers = await closedBy(pulls.map(({ number }) => number))
      const issues = pulls.flatMap(({ number }) => nodesOf(answers.get(number)?.closingIssuesReferences))
      return [...new Set(issues.filter((issue) => issue.closed && isOwn(issue)).map(({ number }) => number))]
    },
  }
}

/** Asks for each key once. After a failure it asks no more, so that 200 packages do not each wait for it. */
function remembered<Key, Answer>(
  connect: () => Promise<GitHubApi>,
  ask: (api: GitHubApi, keys: readonly Key[]) => Promise<Answer[]>,
): (keys: readonly Key[]) => Promise<ReadonlyMap<Key, Answer | undefined>> {
  const answers = new Map<Key, Answer | undefined>()
  let asked = Promise.resolve()
  async function askFor(keys: readonly Key[]) {
    const missing = [...new Set(keys)].filter((key) => !answers.has(key))
    if (missing.length === 0) return
    const api = await connect()
    const found = await inBatches(api, missing, (batch) => ask(api, batch))
    for (const [at, key] of missing.entries()) answers.set(key, found[at])
  }
  const load = batched((keys: Key[]) => (asked = asked.then(() => askFor(keys))))
  return async (keys) => {
    if (keys.some((key) => !answers.has(key))) await load(keys)
    return answers
  }
}

/** One that is still open comes last. */
function byMerge(a: { mergedAt?: string | null }, b: { mergedAt?: string | null }): number {
  const [first, second] = [a.mergedAt ?? 'open', b.mergedAt ?? 'open']
  return Number(first > second) - Number(first < second)
}

/** Later ones have only carried the commit from one branch to another. */
function firstToBring(sha: string, merged: readonly PullNode[]): PullNode | undefined {
  return merged.find(({ mergeCommit }) => mergeCommit?.oid === sha) ?? merged.toSorted(byMerge)[0]
}

/** A commit that ends in a merged pull request's number may only refer to it, as a later fix does. */
function isCopyOf({ sha, title = '' }: Lead, pull: PullNode): boolean {
  const { oid, messageHeadline = '' } = pull.mergeCommit ?? {}
  if (!pull.mergedAt || oid === sha || !title) return true
  // GitHub cuts a long headline short.
  const names = [pull.title, messageHeadline.replace(/ \(#\d*\)?…?$|…$/, '')].filter(Boolean)
  // A backport may have its branch in front, as in `[1.x] Add a lid`.
  return names.some((name) => [title, title.replace(/^\[[^\]]*\] */, '')].some((it) => it.startsWith(name)))
}

function known(node: PullNode): KnownPull {
  const { number, title, body, author, editor, mergedBy, mergedAt, lastEditedAt, authorAssociation } = node
  // Only its author and those who may write can edit a pull request.
  const isOutsider = !/^(?:OWNER|MEMBER|COLLABORATOR)$/.test(authorAssociation) && author?.login !== mergedBy?.login
  const isEditedSince = mergedAt !== null && lastEditedAt !== null && lastEditedAt > mergedAt
  return {
    ...{ number, title, body },
    isBodyUnreviewed: isEditedSince && isOutsider && editor?.login === author?.login,
    author: author?.__typename === 'Bot' ? `${author.login}[bot]` : author?.login,
    labels: nodesOf(node.labels).map(({ name }) => name),
    mergedAt: mergedAt ?? undefined,
  }
}
