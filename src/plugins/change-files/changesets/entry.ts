// A changelog's entry, as changesets words it and Prettier then lays it out.
import { namedIn } from '../../../changes/pulls/in-git.ts'
import type { KnownPull } from '../../../changes/pulls/pull.ts'
import type { AddingCommit } from '../../../git/added.ts'
import { profileUrl } from '../../../github/repository.ts'
import { endedLike, item } from '../tool.ts'
import { laidOut, type Lists } from './layout.ts'
import type { Changeset, Move } from './steps.ts'

export interface Wording {
  commitOf(changeset: Changeset): AddingCommit | undefined
  /** What GitHub has said of its pull request. */
  pullOf?(changeset: Changeset): KnownPull | undefined
  /** The logins that past entries thank, by commit. */
  thanked?: ReadonlyMap<string, string>
  /** Set where Prettier lays the changelog out. */
  lists?: Lists
  isRough?: boolean
  /** Set where one item names all updated dependencies, after these words. */
  updatesLead?: string
  /** Items have no commit's id before them, and with `github` one link after their first line. */
  isCompact?: boolean
  /** Set for the form of @changesets/changelog-github. */
  github?: { server: string; repository: string; thanks: boolean; linksIssues: boolean }
}

/** How a changelog's newest items begin and end. Undefined where it has none. */
export function formShownBy(
  changelog: string,
): { hasLinks: boolean; isCompact: boolean; updatesLead?: string } | undefined {
  const items = changelog.match(/^- (?!Updated? dependencies).*/gm)?.slice(0, 10) ?? []
  const isUsual = (pattern: RegExp) => items.filter((it) => pattern.test(it)).length * 2 > items.length
  if (items.length === 0) return undefined
  if (isUsual(/^- \[(?:#\d|`[\da-f]{7}`)/)) return { hasLinks: true, isCompact: false }
  const updatesLead = /^- (Updated? dependencies:? )`/.exec(
    /^- Updated? dependencies.*/m.exec(changelog)?.[0] ?? '',
  )?.[1]
  return {
    updatesLead,
    hasLinks: isUsual(/ \(\[(?:#\d+|`[\da-f]{7}`)\]\(\S+\)\)\s*$/),
    isCompact: !isUsual(/^- [\da-f]{7}: /),
  }
}

/** The notes of one package. `updates` are its dependencies that move. */
export function notesFor(name: string, changesets: readonly Changeset[], updates: readonly Move[], wording: Wording) {
  const behind = changesets.filter(({ steps }) => updates.some((move) => steps.has(move.package.name)))
  return (['Major', 'Minor', 'Patch'] as const)
    .flatMap((title) => {
      const own = changesets.filter(({ steps }) => steps.get(name) === title.toLowerCase())
      const items = own.map((each, at) => {
        const text = (wording.github ? linkedItem : plainItem)(each, wording)
        const isLoose = wording.github !== undefined && at < own.length - 1
        // With no formatter, even a blank line is indented.
        return wording.lists ? item(laidOut(text, isLoose, wording.lists)) : item(text).replace(/\n(?=\n)/g, '\n  ')
      })
      const last = title === 'Patch' && updates.length > 0 ? updateItems(behind, updates, wording) : []
      const all = [...items, ...last]
      const isApart = (text: string, at: number) =>
        text.includes('\n\n') ||
        (wording.github && at < items.length && (at < items.length - 1 || !text.includes('\n')))
      const list = all.map((text, at) => (isApart(text, at) ? `${text}\n` : text)).join('\n')
      return all.length > 0 ? `### ${title} Changes\n\n${list.trimEnd()}` : []
    })
    .join('\n\n')
}

function plainItem(changeset: Changeset, wording: Wording): string {
  const commit = wording.commitOf(changeset)
  return commit && !wording.isCompact ? `${commit.sha.slice(0, 7)}: ${changeset.note}` : changeset.note
}

const loginIn = (email: string) => /^(?:\d+\+)?([\w-]+(?:\[bot\])?)@users\.noreply\./.exec(email)?.[1]

/** A note may have named someone else, so most of the author's last entries must agree. */
function loginOf(commit: AddingCommit, { thanked }: Wording): string | undefined {
  const others = commit.byAuthor()
  const last = others.flatMap(({ sha }) => thanked?.get(sha) ?? []).slice(0, 5)
  const usual = last.find((login) => last.filter((it) => it === login).length * 2 > last.length)
  // An app's address need not have the name that its pull requests have.
  if (usual?.endsWith('[bot]')) return usual
  return loginIn(commit.email) ?? usual ?? others.map(({ email }) => loginIn(email)).find(Boolean)
}

/** What GitHub or else git shows of the pull request and the author, under what the note says of them. */
export function creditsOf(changeset: Changeset, wording: Wording) {
  const commit = wording.commitOf(changeset)
  const given = { pull: [] as string[], commit: [] as string[], users: [] as string[] }
  const taking = (list: string[]) => (_: string, value: string) => (list.push(value), '')
  const note = changeset.note
    .replace(/^\s*(?:pr|pull|pull\s+request):\s*#?(\d+)/im, taking(given.pull))
    .replace(/^\s*commit:\s*(\S+)/im, taking(given.commit))
    .replace(/^\s*(?:author|user):\s*@?(\S+)/gim, taking(given.users))
    .trim()
  // A note that names its own pull request or commit was added by another one.
  const known = given.pull.length + given.commit.length === 0 ? commit : undefined
  const found = wording.pullOf?.(changeset)
  const login = found?.author ?? (known && loginOf(known, wording))
  const users = given.users.length > 0 || !login ? given.users : [login]
  const pull = given.pull[0] ? Number(given.pull[0]) : (found ?? namedIn(known?.landedAs ?? ''))?.number
  return { note, pull, sha: given.commit[0] ?? known?.sha, users }
}

function linkedItem(changeset: Changeset, wording: Wording): string {
  const { server = '', repository = '', thanks, linksIssues } = wording.github ?? {}
  const { note, pull, sha, users } = creditsOf(changeset, wording)
  const pullLink = pull && `[#${pull}](${server}/${repository}/pull/${pull})`
  if (wording.isCompact) {
    const link = pullLink ?? (sha && commitLink(sha, wording))
    return link ? note.replace(/$/m, () => ` (${link})`) : note
  }
  const links = [
    pullLink,
    sha && commitLink(sha, wording),
    thanks &&
      users.length > 0 &&
      `Thanks ${users.map((user) => `[@${user.replace('[bot]', '')}](${profileUrl(server, user)})`).join(', ')}!`,
  ].filter(Boolean)
  const text = note.replace(/\[[^\]\n]*\]\([^)\n]*\)|\B#([1-9]\d*)\b/g, (whole, issue?: string) =>
    issue && linksIssues ? `[#${issue}](${server}/${repository}/issues/${issue})` : whole,
  )
  return links.length > 0 ? `${links.join(' ')} - ${text}` : text
}

function commitLink(sha: string, { github }: Wording): string {
  return `[\`${sha.slice(0, 7)}\`](${github?.server ?? ''}/${github?.repository ?? ''}/commit/${sha})`
}

function updateItems(behind: readonly Changeset[], updates: readonly Move[], wording: Wording): string[] {
  if (wording.updatesLead)
    return [item(wording.updatesLead + updates.map((move) => `\`${move.package.name}@${move.to}\``).join(', '))]
  const shas = behind.map((each) => wording.commitOf(each)?.sha)
  const names = updates.map((move) => `- ${move.package.name}@${move.to}`)
  const heads = wording.github
    ? [`Updated dependencies [${shas.flatMap((sha) => (sha ? commitLink(sha, wording) : [])).join(', ')}]:`]
    : shas.map((sha) => `Updated dependencies${sha ? ` [${sha.slice(0, 7)}]` : ''}`)
  const last = heads.pop()
  return last === undefined
    ? names.map((it) => (wording.isRough ? `  ${it}` : it))
    : [...heads, [last, ...names].join('\n')].map((text) => item(text))
}

/** The changelog with a new entry above its first release. A missing one is begun with the package's name. */
export function withEntry(
  text: string | undefined,
  name: string,
  version: string,
  notes: string,
  isTight = false,
): string {
  const entry = `## ${version}\n${notes && `${isTight ? '' : '\n'}${notes}\n`}`
  if (!text?.trim()) return `# ${name}\n\n${entry}`
  const at = text.search(/^#{1,6}[ \t]+\[?v?\d+\.\d/m)
  if (at !== -1) return text.slice(0, at) + endedLike(text, `${entry}\n`) + text.slice(at)
  const [title = ''] = /^#[^#].*(?:\r?\n|$)\s*/.exec(text) ?? []
  const [above, below] = [title && title.trimEnd() + endedLike(text, '\n\n'), text.slice(title.length)]
  return above + endedLike(text, below ? `${entry}\n` : entry) + below
}
