import type { Options } from '../../api/options.ts'
import { globMatcher } from '../../common/globs.ts'
import type { KnownRefs, RepositoryTop } from './repository.ts'

/** As in `git tag --list`, a star also matches a slash. No tag holds a colon. */
const flat = (text: string) => text.replaceAll('/', ':')

/** Tells the tags that may be releases: those that neither ignore-tags nor the witnesses rule out. */
export function countsTag({ ruling }: Pick<RepositoryTop, 'ruling'>, options: Options): (name: string) => boolean {
  const isIgnored = globMatcher((options['ignore-tags'] ?? []).flatMap((line) => line.split(/\s+/)).map(flat))
  return (name) => !ruling?.strays.has(name) && !isIgnored(flat(name))
}

export function countedTags(top: RepositoryTop): KnownRefs['tags'] {
  const { options } = top.root.context
  if (!top.ruling && !options['ignore-tags']) return top.refs.tags
  const counts = countsTag(top, options)
  return new Map([...top.refs.tags].filter(([name]) => counts(name)))
}
