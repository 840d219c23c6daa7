// What the words around a version say of it.
import { escapeRegExp } from '../common/words.ts'

/** Written for people, so a version in it is no part of what is built. */
export const isProse = (path: string): boolean =>
  /\.(?:mdx?|markdown|rst|a(?:scii)?doc|html?|org|pod|rdoc|textile|rmd)$|(?:^|\/)(?:readme|install)(?:\.txt)?$/i.test(
    path,
  )

const HISTORICAL =
  /(?:\bsince|version(?:added|changed)|deprecated|\bas of|\bprior to|\bbefore|\buntil|\b(?:new|added|introduced|removed|changed|fixed|came) in)(?: in)?(?: version)?[\s:=("'`*[{]*v?$/i

/** Whether the text before a version makes it a fact of the past, as `@since` does. */
export const datesSomething = (before: string): boolean => HISTORICAL.test(before.slice(-40))

const REQUIRED =
  /([\w@/.-]+)(?:\[[\w,-]*\])?(?:["']?(?: *[=~><]= *|: *| *= *(?:\{ *version *= *)?|, *)["']?[~^=> ]*v?|@[~^]?v?|(?<=\/[\w.-]+) v)$/

/** Whether the text before a version gives it to a package by name, as `left-pad==` does. */
export function requiresSomething(before: string): boolean {
  const name = REQUIRED.exec(before.slice(-120))?.[1]
  return name !== undefined && !/ver(?:sion|\b|_)|release|tag\b|\bre[fv]\b|current|latest|stable|default/i.test(name)
}

const lettersOf = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, '')

/** Whether a line names the project, or its scope. */
export function namesProject(line: string, project: string): boolean {
  const parts = project.replace(/\/v\d+$/, '').split('/')
  const names = project.startsWith('@') ? parts : parts.slice(-1)
  const stems = names.map((name) => lettersOf(name.replace(/[-_](?:parent|root|project|monorepo|workspace)$/, '')))
  const words = line.toLowerCase().split(/[^a-z\d]+/)
  return stems.some((stem) => (stem.length > 3 ? lettersOf(line).includes(stem) : stem && words.includes(stem)))
}

/** Whether a text has one of `names` whole: `core`, but not `core-js` or `@other/core`. */
export function namesExactly(text: string, names: readonly string[]): boolean {
  return names.some(
    (name) =>
      text.includes(name) &&
      new RegExp(`(?<![\\w@.-]|@[\\w.-]+/)${escapeRegExp(name)}(?![\\w/]|[.-][a-uw-z])`).test(text),
  )
}

/** What stands for a version to come, as a pattern for git too. The plain words count only after one that dates something. */
export const PLACEHOLDER =
  '[Xx][.][XxYy][.][XxZz]|n[.]e[.]x[.]t|[$][$]next-version[$][$]|NEXT[_-](VERSION|RELEASE)|REPLACEME|([Ss]ince|versionadded|versionchanged|[Dd]eprecated)[^A-Za-z0-9]{1,4}(NEXT|next|TBD|UNRELEASED|[Uu]nreleased)'
