// Which changelogs the project's releases write, whatever their names and places.
import { posix } from 'node:path'
import type { HistoryContext } from '../../api/context.ts'
import { findChangelogs, isProse, mayBeChangelog } from '../../changelog/find.ts'
import type { Changelog } from '../../changelog/read.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import { stableReleases } from '../../stamp/models.ts'
import { locateChangelog, openChangelog } from './locate.ts'
import { entryOf } from './past.ts'

const MOST_CANDIDATES = 20

/** The changelog that is named, else the one with the last release's entry, else the likeliest. */
export async function livingChangelog(context: HistoryContext, filename: string | undefined) {
  const usual = locateChangelog(context, filename)
  const { history, options, files, workspace } = context
  const isChosen = (options.changelog ?? filename) !== undefined || usual?.marker?.kind === 'token'
  if (isChosen || !history.last || (usual && hasLastRelease(usual, context))) return usual

  const members = (workspace?.members ?? []).map(({ path }) => folderOf(path, context))
  const isOwn = (path: string) => !members.some((folder) => folder !== '' && path.startsWith(`${folder}/`))
  const firstAlive = (paths: readonly string[]) =>
    paths
      .slice(0, MOST_CANDIDATES)
      .map((path) => openChangelog(context, path))
      .find((changelog) => followsReleases(changelog, context))
  const prose = files.list().filter((path) => isProse(path) && isOwn(path))
  const byName = [...findChangelogs(prose), ...prose.filter(mayBeChangelog), ...besideSoleMember(context)]
  const named = firstAlive([...new Set(byName), ...atWorkspaceTop(context)])
  if (named ?? workspace?.writersOf ?? prose.every((path) => path === usual?.path)) return named ?? usual
  // A changelog keeps the release before, where a guide that names the version and its date loses it.
  const before = history.releases[history.releases.indexOf(history.last) + 1]?.version
  const names = (text = '') => before !== undefined && mentionsOf(text, before).length > 0
  const kept = (await history.linesChangedBy(history.last)).filter(
    ({ path, removed }) => prose.includes(path) && (!removed.some(names) || names(files.read(path))),
  )
  const changed = new Set(kept.map(({ path }) => path))
  return firstAlive(prose.filter((path) => changed.has(path))) ?? usual
}

/** Where several members share one release, as under Lerna, each may keep a changelog of its own as well. */
export function membersChangelogs(context: HistoryContext, main: Changelog | undefined) {
  const { workspace, history } = context
  const released = workspace?.released ?? []
  if (released.length < 2 || !history.last) return []
  const recent = [history.last, ...stableReleases(history)]
  return released.flatMap(({ name, path: member }) => {
    const folder = folderOf(member, context)
    const changelog = changelogsIn(folder, context)
      .filter((path) => folder !== '' && path !== main?.path)
      .map((path) => openChangelog(context, path))
      // A member that did not change may have no entry for the last release.
      .find((each) => recent.some((release) => entryOf(each, release) === each.releases[0] && each.releases[0]))
    return changelog ? { name, folder, changelog } : []
  })
}

function hasLastRelease(changelog: Changelog, { history }: HistoryContext): boolean {
  return [history.last, history.lastStable].some((release) => entryOf(changelog, release))
}

/** Another project's changelog may have one of these versions by chance, but hardly two, nor the last on top. */
function followsReleases(changelog: Changelog, context: HistoryContext): boolean {
  const { last, lastStable, releases } = context.history
  const entry = entryOf(changelog, last) ?? entryOf(changelog, lastStable)
  // The next release's entry may be written already.
  if (!entry || changelog.releases.indexOf(entry) > 1) return false
  const matches = releases.slice(0, MOST_CANDIDATES).filter((release) => entryOf(changelog, release)).length
  return matches >= Math.min(2, releases.length, changelog.releases.length)
}

/** From the project's folder. Empty for that folder itself. */
function folderOf(member: string, { workspace }: HistoryContext): string {
  const top = workspace?.path ?? '.'
  const own = workspace?.released.length === 1 && top !== '.' ? (workspace.released[0]?.path ?? '.') : '.'
  return posix.relative(`/${own}`, `/${member}`)
}

function changelogsIn(folder: string, { files }: HistoryContext): string[] {
  const inside = files.list().flatMap((path) => (path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : []))
  return findChangelogs(inside).map((path) => `${folder}/${path}`)
}

function besideSoleMember(context: HistoryContext): string[] {
  const [only, second] = context.workspace?.released ?? []
  return only && !second ? changelogsIn(folderOf(only.path, context), context) : []
}

/** The top's changelog is a member's where no other could claim its entries. */
function atWorkspaceTop({ workspace, files, history: { last }, name }: HistoryContext): string[] {
  if (!workspace || workspace.path === '.' || !last) return []
  const others = workspace.members.filter((member) => !workspace.released.includes(member))
  const hasPlainTags = last.tag.replace(/^v/, '') === last.version
  const isRival = ({ path, version, isPrivate }: (typeof others)[number]) =>
    !isPrivate && (path === '.' || (version === last.version && !hasPlainTags))
  if (others.some(isRival) || workspace.writersOf?.(`${workspace.path}/CHANGELOG.md`).some((it) => it !== name))
    return []
  const start = `${workspace.path}/`
  const paths = files.list('repository').flatMap((path) => (path.startsWith(start) ? path.slice(start.length) : []))
  return findChangelogs(paths).map((path) => start + path)
}
