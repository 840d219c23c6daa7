import { join } from 'node:path'
import { readIfFile } from '../common/paths.ts'
import type { Checkout } from './checkout.ts'
import { items, type Git } from './git.ts'

export interface Tag {
  name: string
  /** What the ref points at: the tag object, or for a lightweight tag the commit. */
  id: string
  commit: string
}

export interface Refs {
  tags: Map<string, Tag>
  /** Each branch's tip. */
  branches: Map<string, string>
}

/** Reads the listing that `git show-ref --dereference` and `git ls-remote` share. */
export function parseRefs(listing: string): Refs {
  const refs: Refs = { tags: new Map(), branches: new Map() }
  for (const line of items(listing)) {
    const [, id = '', kind, name = '', peeled] = /^([\da-f]+)\srefs\/(tags|heads)\/([^^]+)(\^\{\})?$/.exec(line) ?? []
    if (kind === 'heads') refs.branches.set(name, id)
    if (kind === 'tags') refs.tags.set(name, { name, id: (peeled && refs.tags.get(name)?.id) || id, commit: id })
  }
  return refs
}

export async function readLocalTags(git: Git): Promise<Map<string, Tag>> {
  // for-each-ref would peel a tag of a tag only once. HEAD is listed because show-ref fails where it has nothing to show.
  return parseRefs(await git.text(['show-ref', '--head', '--tags', '--dereference'])).tags
}

/** The ref that a symbolic one names. Most clones keep that in a plain file, which spares a process. */
export async function readSymbolicRef({ git, commonDir }: Checkout, name: string): Promise<string | undefined> {
  if (!isRefName(name)) return undefined
  const inFile = /^ref: (\S+)/.exec(readIfFile(join(commonDir, name))?.toString() ?? '')?.[1]
  return inFile ?? ((await git.attempt(['symbolic-ref', '--quiet', name])).stdout.toString().trim() || undefined)
}

/** git's rules for the name of a tag or branch. */
export function isRefName(name: string): boolean {
  // eslint-disable-next-line no-control-regex
  return name !== '@' && !/^$|^[-/.]|[/.]$|\.lock(\/|$)|\/[/.]|\.\.|@\{|[\x00-\x20\x7f~^:?*[\\]/.test(name)
}
