// A release pull request's commit says in its message what it proposes, so that git holds the state.

const PROPOSES = 'Nextcut-Proposes: '
const TREE = 'Nextcut-Tree: '

/** The tree's id shows later whether someone has amended the commit. */
export function proposalMessage(message: string, tags: readonly string[], tree: string): string {
  return `${message}\n\n${tags.map((tag) => `${PROPOSES}${tag}\n`).join('')}${TREE}${tree}`
}

export function readProposal(message: string): { tags: string[]; tree?: string } | undefined {
  if (!message.includes(PROPOSES)) return undefined
  const lines = message.split('\n').map((line) => line.trim())
  const values = (key: string) => lines.filter((line) => line.startsWith(key)).map((line) => line.slice(key.length))
  const tags = values(PROPOSES)
  return tags.length > 0 ? { tags, tree: values(TREE).at(-1) } : undefined
}
