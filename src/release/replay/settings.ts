// Finds settings that would close the differences. Each is tried on the past releases before it is offered.
import { posix } from 'node:path'
import type { Options } from '../../api/options.ts'
import { escapeRegExp } from '../../common/words.ts'
import { replaceSpans } from '../../formats/field.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import { listsOtherVersions } from '../../stamp/named.ts'
import type { Difference } from '../survey/history/differences.ts'
import type { Package, Repository } from '../survey/repository.ts'
import { isSameContent } from '../survey/tree.ts'
import { attempt, isRefused, type Attempt } from './attempt.ts'
import { concerns, folderOf, type Replay } from './result.ts'
import type { Released } from './timeline.ts'

const MOST_FILES = 30

/** A line of the config. */
export interface Setting {
  /** Null for the root section. */
  section: string | null
  key: string
  value: string
}

/** A release, with what came of replaying it. */
export interface Case {
  release: Released
  tried: Attempt
  replay: Replay
}

/** An option that may close the difference in one file of a package. */
interface Guess {
  package: Package
  /** From the package's folder. */
  path: string
  key: 'files' | 'changelog'
  value: string
}

/** `cases` are newest first. */
export async function closingSettings(today: Repository, cases: readonly Case[]): Promise<Setting[]> {
  const guesses = unique(cases.flatMap((each) => fewDifferences(each).flatMap((one) => guessFor(today, each, one))))
  const proven = await provenAmong(today, cases, guesses)
  const isClosed = ({ release }: Case, path: string) =>
    proven.some((guess) => guess.package === release.package && guess.path === path)
  const patterns = cases.flatMap((each) =>
    fewDifferences(each).flatMap((one) =>
      isClosed(each, one.path) || isLeftToBuild(each, one.path) ? [] : patternFor(today, each, one),
    ),
  )
  const settings = [
    ...proven.map(({ package: each, key, value }) => ({ section: sectionOf(each), key, value })),
    ...tagFormats(cases),
    ...commitMessage(cases),
    ...followUps(cases),
    ...patterns.filter(([file], at) => patterns.findIndex(([other]) => other.value === file.value) === at).flat(),
  ]
  return settings.filter(({ value }) => !/[\r\n]/.test(value))
}

/** A release copies such a file from its build, so it needs no pattern. */
function isLeftToBuild({ tried, release }: Case, path: string): boolean {
  const { plan } = tried
  return Boolean(plan?.builds.length && plan.mayRegenerate(posix.join(folderOf(tried, release), path)))
}

function unique(guesses: readonly Guess[]): Guess[] {
  return guesses.filter((a, at) => guesses.findIndex((b) => a.package === b.package && a.path === b.path) === at)
}

function sectionOf({ member, name }: Package): string | null {
  return member ? `Package / ${name}` : null
}

/** With paths from the package's folder. */
function ownDifferences({ tried, release }: Case, differences = tried.differences): Difference[] {
  const folder = folderOf(tried, release)
  return (tried.plan ? differences : [])
    .filter(concerns(tried, release))
    .map((each) => ({ ...each, path: posix.relative(`/${folder}`, `/${each.path}`) }))
    .filter(({ path }) => !path.startsWith('../'))
}

/** Hundreds of files are the work of a command, so settings are sought only for the shallowest. */
function fewDifferences(each: Case): Difference[] {
  const depthOf = ({ path }: Difference) => path.split('/').length
  return ownDifferences(each)
    .sort((a, b) => depthOf(a) - depthOf(b))
    .slice(0, MOST_FILES)
}

function guessFor({ tree }: Repository, { release }: Case, { path, before, planned, committed }: Difference): Guess[] {
  const now = tree.bytesOf(posix.join(release.package.path, path))
  if (!now || !before || !committed) return []
  const guess = (key: Guess['key'], value: string) => [{ package: release.package, path, key, value }]
  const mentions = (bytes: Buffer, version = release.version) =>
    mentionsOf(tree.decode(path, bytes).text, version).length
  const isCurrent = mentions(now, release.package.releases[0]?.version) > 0
  // A file that has the newest version is kept up to date, if only outside the release's commits.
  if (isSameContent(before, committed)) return isCurrent || listsOtherVersions(path) ? [] : guess('files', `!${path}`)
  if (mentions(committed) <= mentions(before)) return []
  const { previous } = release
  // A changelog keeps the earlier version, where any other file loses it.
  const isKept = previous && mentions(committed, previous.version) >= Math.max(1, mentions(before, previous.version))
  if (isKept) return isSameContent(before, planned) ? guess('changelog', path) : []
  // A file that no longer has the version would refuse the next release.
  return isCurrent ? guess('files', path) : []
}

/** Those that make their file right in some release, and wrong in none. */
async function provenAmong(today: Repository, cases: readonly Case[], guesses: readonly Guess[]): Promise<Guess[]> {
  if (guesses.length === 0) return []
  today.request.reporter.progress('Trying settings')
  const ownOf = (release: Released) => guesses.filter((guess) => guess.package === release.package)
  const more = (release: Released): Options => {
    const { files = [], changelog } = release.package.context.options
    const values = (key: Guess['key']) => ownOf(release).flatMap((guess) => (guess.key === key ? guess.value : []))
    return { files: [...files, ...values('files')], changelog: values('changelog')[0] ?? changelog }
  }
  const trials = new Map<Attempt, Attempt>()
  for (const tried of new Set(cases.map((each) => each.tried)))
    if (tried.past && tried.plan) trials.set(tried, await attempt(today, tried.scene, { past: tried.past, more }))

  return guesses.filter(({ package: owner, path, key }) => {
    const effects = cases.flatMap((each) => {
      const trial = trials.get(each.tried)
      if (!trial || each.release.package !== owner) return []
      const [was, is] = [each.tried, trial].map(({ differences }) =>
        ownDifferences(each, differences).find((one) => one.path === path),
      )
      const file = posix.join(folderOf(each.tried, each.release), path)
      const isBlamed = trial.problems.some((problem) => problem.level === 'error' && problem.file === file)
      if (!trial.plan || (isBlamed && !isRefused(each.tried)) || (is && (!was || spoils(was, is)))) return 'opens'
      if (key === 'changelog' && abandonsLivingFile(each.tried, trial)) return 'opens'
      // The words of hand-written notes stay different, but the entry is in the right file.
      const isWritten = key === 'changelog' && is && !isSameContent(is.before, is.planned)
      return was && (!is || isWritten) ? 'closes' : []
    })
    return effects.includes('closes') && !effects.includes('opens')
  })
}

/** Whether a trial no longer writes a file that the release did change. */
function abandonsLivingFile({ plan }: Attempt, { differences }: Attempt): boolean {
  const wasWritten = (path: string) => plan?.writes.some((write) => write.path === path)
  return differences.some(({ path, before, planned }) => isSameContent(before, planned) && wasWritten(path))
}

/** Whether a trial has changed a line that was right. */
function spoils(was: Difference, is: Difference): boolean {
  const linesOf = (bytes?: Buffer) => new Set(bytes?.toString('latin1').split('\n'))
  const [committed, tried] = [linesOf(was.committed), linesOf(is.planned)]
  return [...linesOf(was.planned)].some((line) => committed.has(line) && !tried.has(line))
}

/** For a file in which only some mentions of the version move, or in which it had fallen behind. */
function patternFor({ tree }: Repository, { release }: Case, difference: Difference): [Setting, ...Setting[]][] {
  const { path, planned, committed } = difference
  const now = tree.bytesOf(posix.join(release.package.path, path))
  if (release.package.member || !now || !planned || !committed || listsOtherVersions(path)) return []
  const [from = '', to = '', present = ''] = [planned, committed, now].map((bytes) => tree.decode(path, bytes).text)
  const known = new Set(from.split(/\r?\n/))
  const lines = [...new Set(to.split(/\r?\n/))].filter((line) => !known.has(line))
  const patterns = lines.flatMap((line) => {
    const [span, another] = line.length > 200 ? [] : mentionsOf(line, release.version)
    if (!span || another) return []
    return `^${escapeRegExp(line.slice(0, span.start))}(\\d\\S*)${escapeRegExp(line.slice(span.end))}$`
  })
  if (patterns.length === 0 || patterns.length > 3) return []
  const placesIn = (text: string, pattern: string) =>
    [...text.matchAll(new RegExp(pattern, 'dgm'))].map(({ indices }) => {
      const [start = 0, end = 0] = indices?.[1] ?? []
      return { start, end, text: release.version }
    })
  const stamped = patterns.reduce((text, pattern) => replaceSpans(text, placesIn(text, pattern)), from)
  if (stamped !== to || patterns.some((pattern) => placesIn(present, pattern).length !== 1)) return []
  const section = `Stamp / ${path.replace(/[^\w.-]+/g, '-')}`
  return [[{ section, key: 'file', value: path }, ...patterns.map((value) => ({ section, key: 'pattern', value }))]]
}

/** `text` as a format in which %v stands for the version. */
function formatOf(text: string, version: string): string {
  const escaped = text.replaceAll('%', '%%')
  const spans = mentionsOf(escaped, version).map((span) => ({ ...span, text: '%v' }))
  return replaceSpans(escaped, spans)
}

/** Only a package's newest release tells, since the form may have changed. */
function tagFormats(cases: readonly Case[]): Setting[] {
  return cases.flatMap(({ release, replay }, at) => {
    const isNewest = cases.findIndex((other) => other.release.package === release.package) === at
    if (!isNewest || replay.chosen.tag === null || replay.chosen.tag === release.tag) return []
    return { section: sectionOf(release.package), key: 'tag_format', value: release.package.tagFormat }
  })
}

/** The newest release's subject, where it suits more releases than nextcut's own. */
function commitMessage(cases: readonly Case[]): Setting[] {
  const committed = cases.filter(({ replay }) => replay.released.subject !== null && replay.chosen.subject !== null)
  const formats = committed.map(({ release, replay }) => formatOf(replay.released.subject ?? '', release.version))
  const [value] = formats
  if (value === undefined || committed.some(({ release }) => release.package.member)) return []
  const suited = formats.filter((format) => format === value).length
  const right = committed.filter(({ replay }) => replay.released.subject === replay.chosen.subject).length
  const [newest] = committed
  // One subject alone may be true of that release only.
  const isUsual = suited > 1 && newest?.replay.released.subject !== newest?.replay.chosen.subject
  return isUsual && suited > right ? [{ section: 'Git::Commit', key: 'commit_msg', value }] : []
}

function followUps(cases: readonly Case[]): Setting[] {
  const all = cases.flatMap(({ replay }) => replay.followUp ?? [])
  const isNeverMade = all.length > 1 && all.every(({ released }) => released === null)
  return isNeverMade ? [{ section: '@Auto', key: 'Stamp.bump_after_release', value: 'false' }] : []
}
