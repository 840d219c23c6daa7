// The files that are compared from tag to tag, though no release's own commit may have touched them.
import { posix } from 'node:path'
import type { PlanContext } from '../../api/context.ts'
import { whySetAside } from '../../ecosystems/shared/set-aside.ts'
import { rankOf } from '../../ecosystems/table.ts'
import type { Source } from '../../formats/source.ts'
import { sitesAmong } from '../../stamp/built.ts'
import { textToSearch } from '../../stamp/declarations.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import { signsOfVersions } from '../../stamp/models.ts'
import { listsOtherVersions } from '../../stamp/named.ts'
import { isProse, namesExactly } from '../../stamp/wording.ts'

const MOST_FILES = 300
const MOST_CHARACTERS = 5_000_000
/** Such a file is about one release, so it is written anew for the next. */
const OF_ONE_RELEASE = /change(?:log|s)|release[-_]?notes|whats[-_]?new|(?:^|\/)(?:news|history|announce\w*)\b/i

const depthOf = (path: string) => path.replace(/^(?:\.\.\/)+/, '').split('/').length

export const isOutside = (path: string): boolean => path.startsWith('../')

/** What a member of a workspace is called outside its folder. */
export const namesOf = ({ name, path }: PlanContext): string[] => [name, path]

/** `source` has the files as they are before the release. Each of the `sites` is a list of generated pages. */
export async function candidatesFor(context: PlanContext, source: Source) {
  const { history, workspace } = context
  const versions = [history.last, history.lastStable].flatMap((release) => release?.version ?? [])
  const signs = new RegExp(signsOfVersions(versions))
  const members = new Set(workspace?.members.map(({ path }) => posix.join(context.path, workspace.path, path)))
  // The ranges between members follow rules of their own, since locks keep a copy of them. Cargo's does not.
  const isOfMember = (path: string) =>
    rankOf(path) !== -1 && !path.endsWith('Cargo.toml') && members.has(posix.join(context.path, path, '..'))
  const isShared = (path: string) => (isProse(path) || /\.(?:json|ya?ml|toml)$/.test(path)) && !isOfMember(path)

  const found = (await history.filesNearLastVersion())
    .filter((path) => !isOutside(path) || (workspace && isShared(path)))
    .filter((path) => !listsOtherVersions(path) && !OF_ONE_RELEASE.test(path) && whySetAside(path) !== 'vendored')
    .sort((a, b) => depthOf(a) - depthOf(b))
  const sites = sitesAmong(found.filter((path) => !isOutside(path)))
  const pages = new Set(sites.flat())
  const own = found.filter((path) => !isOutside(path) && !pages.has(path)).slice(0, MOST_FILES)
  const around = found.filter(isOutside).slice(0, MOST_FILES)
  const namesIt = (text: string) => versions.some((it) => text.includes(it)) && namesExactly(text, namesOf(context))
  const namesLine = (path: string) =>
    versions.some((it) => mentionsOf(textToSearch(path, source), it.split('.', 2).join('.')).length > 0)
  const paths = [
    // It may name only a line of releases, as in `~> 1.2`.
    ...source.list().filter((path) => /^readme(?:\.\w+)?$/i.test(path) && namesLine(path)),
    // An action's bundle holds no version.
    ...source
      .list()
      .filter((path) => /^dist\/(?:[^/]+\/)?index\.js$/.test(path))
      .slice(0, 3),
    ...own.filter((path) => signs.test(textToSearch(path, source))),
    ...around.filter((path) => namesIt(textToSearch(path, source))),
  ]
  let room = MOST_CHARACTERS
  return { sites, paths: paths.filter((path) => (room -= textToSearch(path, source).length) >= 0) }
}
