// A release pull request's commit says in its message what it proposes, so that git holds the state.

export interface Proposal {
  tags: string[]
  /** The commit's tree, which shows later whether someone has amended it. */
  tree?: string
  /** The commit that it was planned on. A rebase gives it another parent, and no newer notes. */
  base?: string
  /** The branch that it is for. */
  branch?: string
}

export const PROPOSAL_BRANCH_PREFIX = 'nextcut/release-'

export function proposalMessage(message: string, { tags, tree, base, branch }: Required<Proposal>): string {
  const trailers = [...tags.map((tag) => `Proposes: ${tag}`), `Branch: ${branch}`, `Base: ${base}`, `Tree: ${tree}`]
  return `${message}\n\n${trailers.map((line) => `Nextcut-${line}`).join('\n')}`
}

export function readProposal(message: string): Proposal | undefined {
  if (!message.includes('Nextcut-Proposes: ')) return undefined
  const values = (key: string) =>
    Array.from(message.matchAll(new RegExp(`^[ \\t]*Nextcut-${key}: (\\S+)`, 'gm')), ([, value = '']) => value)
  const id = (key: string) => values(key).findLast((value) => /^[\da-f]{40,}$/.test(value))
  const tags = values('Proposes')
  return tags.length > 0 ? { tags, tree: id('Tree'), base: id('Base'), branch: values('Branch').at(-1) } : undefined
}
