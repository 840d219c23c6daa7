// Turns attempts into the public result.
import type { FileDiff } from '../../api/result.ts'
import { subjectOf } from '../../changes/commits/housekeeping.ts'
import { showRawBytes } from '../../common/encoding/raw-bytes.ts'
import type { Problem } from '../../common/problem.ts'
import { diffTexts } from '../../git/diff.ts'
import type { Graph } from '../../git/graph.ts'
import { MOST_MEGABYTES } from '../../git/work-files.ts'
import { ownerIn } from '../survey/history/attribute.ts'
import type { Difference } from '../survey/history/differences.ts'
import type { Repository } from '../survey/repository.ts'
import { chooseVersions, isRefused, type Attempt } from './attempt.ts'
import { compareFollowUp } from './follow-up.ts'
import { packageThen } from './scene.ts'
import type { Released } from './timeline.ts'

/** Null stands for none. */
export type Choices = Record<'version' | 'tag' | 'subject', string | null>

/** One past release. This is public JSON: fields are added, never changed or removed. */
export interface Replay {
  tag: string
  name: string
  /** The commit that it was planned from. */
  base: string
  /** The commits that made it, oldest first. */
  commits: string[]
  /** Given the version and the date, nextcut commits the same bytes. */
  exact: boolean
  /** Each diff leads from what nextcut would have committed to what was. */
  files: FileDiff[]
  released: Choices
  /** The tag and the subject are those for the version that was released. */
  chosen: Choices
  /** Why nextcut would have chosen its version, or none. */
  reasons: string[]
  /** The subjects of the commit that opened the next version, and what differs in it. */
  followUp?: { released: string | null; chosen: string | null; files: FileDiff[] }
  /** The plan's errors and warnings. */
  problems: Problem[]
}

/** A release's folder as it was. */
export function folderOf({ past, plan }: Attempt, release: Released): string {
  return (past && plan ? packageThen(past, release) : release.package).path
}

/** Tells a release's own files, and those that it shares with the others of its commit, such as a lock file. */
export function concerns(tried: Attempt, release: Released): (file: { path: string }) => boolean {
  const ownerOf = ownerIn(tried.scene.releases.map((each) => folderOf(tried, each)))
  const folder = folderOf(tried, release)
  return ({ path }) => (ownerOf(path) ?? folder) === folder
}

export async function replaysOf(today: Repository, graph: Graph, tried: Attempt): Promise<Replay[]> {
  const { scene, past, plan, problems } = tried
  const { base, commits } = scene.made
  const choiceFor = past && plan && (await chooseVersions(past, scene))
  const diffs = await diffsOf(today, tried.differences)
  const followUp = await compareFollowUp(today, graph, tried)
  const laterDiffs = await diffsOf(today, followUp?.differences ?? [])

  const subject = plan?.commit && plan.commit.paths.length > 0 ? subjectOf(plan.commit.message) : null
  const subjects = commits.map((commit) => commit.subject)
  const likeliest = subjects.find((each) => each === subject) ?? subjects.findLast((each) => !/^Merge /.test(each))
  return scene.releases.map((release): Replay => {
    const { tag, version } = release
    const isOwn = concerns(tried, release)
    const files = diffs.filter(isOwn)
    const { version: chosen = null, reasons = [] } = choiceFor?.(release) ?? {}
    const planned = plan?.releases.find((each) => each.package.path === folderOf(tried, release))
    return {
      ...{ tag, name: release.package.name, base, commits: commits.map(({ sha }) => sha) },
      ...{ exact: files.length === 0 && !isRefused(tried), files },
      released: { version, tag, subject: likeliest ?? null },
      chosen: { version: chosen, tag: planned?.context.tag ?? null, subject },
      reasons,
      followUp: followUp && { released: followUp.released, chosen: followUp.chosen, files: laterDiffs.filter(isOwn) },
      problems,
    }
  })
}

function diffsOf({ checkout, tree }: Repository, differences: readonly Difference[]): Promise<FileDiff[]> {
  const textOf = (path: string, bytes: Buffer | undefined) => {
    if (!bytes) return undefined
    if (bytes.length > MOST_MEGABYTES * 2 ** 20) return null
    const { mark, text } = tree.decode(path, bytes)
    return text.includes('\0') ? null : mark + showRawBytes(text)
  }
  const texts = differences.map(({ path, planned, committed }) => {
    return { path, before: textOf(path, planned), after: textOf(path, committed) }
  })
  return diffTexts(checkout.git, texts)
}

export function verdictOf(replays: readonly Replay[]): string {
  const [only, second] = replays
  if (!only) return 'There is no past release to replay.'
  const aspects = ['version', 'tag', 'subject'] as const
  const same = (aspect: keyof Choices) => replays.filter((each) => each.chosen[aspect] === each.released[aspect]).length
  if (!second) {
    const choices = aspects.map((aspect) => `${same(aspect) > 0 ? 'the same' : 'another'} ${aspect}`).join(', ')
    return `nextcut ${only.exact ? 'repeats' : 'does not repeat'} ${only.tag} byte for byte: ${choices}.`
  }
  const exact = replays.filter((each) => each.exact).length
  const choices = `the same version for ${same('version')}, tag for ${same('tag')} and subject for ${same('subject')}`
  const bare = replays.filter((each) => each.exact && each.commits.length === 0).length
  const aside = bare > 0 ? ` (${bare} with no release commit)` : ''
  return `nextcut repeats ${exact} of ${replays.length} releases byte for byte${aside}, and chooses ${choices}.`
}
